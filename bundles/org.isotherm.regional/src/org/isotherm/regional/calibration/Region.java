package org.isotherm.regional.calibration;

import java.util.EnumSet;
import java.util.Set;

/** A region and its parameters, which are checked once it is part of a {@link Calibration}. */
public record Region(String name, Values<RegionParameter> values) {
    private static final Set<RegionParameter> EXTENSIVE = EnumSet.of(
            RegionParameter.POPULATION_2005,
            RegionParameter.POPULATION_2015,
            RegionParameter.POPULATION_2025,
            RegionParameter.CAPITAL_2005,
            RegionParameter.OUTPUT_2005,
            RegionParameter.AEROSOLS_1990,
            RegionParameter.NATURAL_AEROSOLS);

    public static Region blank(String name) {
        return new Region(name, Values.of(RegionParameter.class, _ -> Values.BLANK));
    }

    public double get(RegionParameter parameter) {
        return values.get(parameter);
    }

    public Region with(RegionParameter parameter, double value) {
        return new Region(name, values.with(parameter, value));
    }

    /** A part with this share of the people, the economy and the land. */
    public Region part(String partName, double share) {
        return new Region(
                partName,
                Values.of(
                                RegionParameter.class,
                                parameter -> EXTENSIVE.contains(parameter) ? get(parameter) * share : get(parameter))
                        .with(RegionParameter.CONCENTRATION, get(RegionParameter.CONCENTRATION) / share));
    }
}
