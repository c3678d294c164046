/** Least squares with absorbed effects and trends, its standard errors and its bootstrap. */
package org.isotherm.panel.regression;
