/** Draws figure descriptions with JFreeChart. */
package org.isotherm.results.chart;
