/** The steps of panel regressions, response curves and country projections. */
package org.isotherm.panel.steps;
