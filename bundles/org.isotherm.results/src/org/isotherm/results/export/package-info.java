/** Writes figures as SVG, PDF and PNG, and the HTML report. */
package org.isotherm.results.export;
