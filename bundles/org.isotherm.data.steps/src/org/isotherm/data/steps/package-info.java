/** The dataset step, which reads a table and prepares it. */
package org.isotherm.data.steps;
