/** Emissions and other forcing from 1750 to 2300: a background SSP, perhaps with a user's own gases. */
package org.isotherm.valuation.emissions;
