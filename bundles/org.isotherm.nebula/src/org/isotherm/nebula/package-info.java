/** Draws the workbench's charts on Nebula's XYGraph. */
package org.isotherm.nebula;
