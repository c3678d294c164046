/** The terms of a regression as users write them, and the regressors that they stand for. */
package org.isotherm.panel.terms;
