package org.isotherm.valuation.climate;

import java.util.EnumSet;
import java.util.Locale;

/** The parameters in which the members of an ensemble differ. */
public enum MemberParameter {
    CLIMATE_SENSITIVITY,
    CAPACITY1,
    CAPACITY2,
    CAPACITY3,
    TRANSFER2,
    TRANSFER3,
    EFFICACY,
    IIRF_0,
    IIRF_UPTAKE,
    IIRF_TEMPERATURE,
    CO2_SCALE,
    CH4_SCALE,
    N2O_SCALE,
    AEROSOL_SCALE,
    OTHER_SCALE;

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean mustBePositive() {
        return EnumSet.range(CLIMATE_SENSITIVITY, EFFICACY).contains(this) || this == CO2_SCALE;
    }
}
