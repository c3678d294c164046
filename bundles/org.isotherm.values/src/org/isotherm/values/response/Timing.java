package org.isotherm.values.response;

/** How lags and moving averages of temperature are evaluated along a warming path. */
public enum Timing {
    /** They follow the path. */
    BY_YEAR,
    /** Every past temperature is replaced by the current one, as in Burke, Hsiang and Miguel. */
    AT_ONCE
}
