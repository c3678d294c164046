package org.isotherm.valuation.climate;

/** What a run of the climate model can keep. */
public enum ClimateVariable {
    /** Of the surface, in °C above 1750. */
    TEMPERATURE,
    /** In ppm. */
    CO2,
    /** In ppb. */
    CH4,
    /** In ppb. */
    N2O,
    /** Of the year just ended, in W/m². */
    FORCING
}
