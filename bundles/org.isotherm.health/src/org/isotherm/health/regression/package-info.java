/** Linear, binary and ordered regressions with clustered errors. */
package org.isotherm.health.regression;
