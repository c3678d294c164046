/** Finds the reference data for tests. */
package org.isotherm.testing;
