/** What a regression implies: the response to one variable, and the growth of countries under warming. */
package org.isotherm.panel.projection;
