/** Reads survey panels in long, RAND and raw HRS layouts. */
package org.isotherm.health.panel;
