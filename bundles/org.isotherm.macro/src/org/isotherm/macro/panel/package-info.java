/** A table laid out by country and calendar year, so that lags follow the calendar. */
package org.isotherm.macro.panel;
