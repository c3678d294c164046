/** Descriptions of figures, which say what to show and not how to draw it. */
package org.isotherm.results.figure;
