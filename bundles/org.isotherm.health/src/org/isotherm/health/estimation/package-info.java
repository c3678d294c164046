/** Estimates the processes of health and survival from a survey panel. */
package org.isotherm.health.estimation;
