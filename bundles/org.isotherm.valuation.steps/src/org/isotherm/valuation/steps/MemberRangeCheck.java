package org.isotherm.valuation.steps;

import java.util.stream.IntStream;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Range;
import org.isotherm.numerics.Numbers;
import org.isotherm.valuation.climate.MemberParameter;
import org.isotherm.valuation.climate.Members;
import org.isotherm.valuation.steps.model.ClimateEnsemble;

/** Rejects a user's climate members whose parameters lie far outside any fit to CMIP6 or to observations. */
final class MemberRangeCheck {
    private MemberRangeCheck() {}

    static void validate(ClimateEnsemble step, Members members) {
        for (MemberParameter parameter : MemberParameter.values()) {
            Range range = getPlausibleRange(parameter);
            double[] values = members.get(parameter);
            IntStream.range(0, values.length)
                    .filter(row -> !range.contains(values[row]))
                    .findFirst()
                    .ifPresent(row -> Plausibility.rejectUnlessConfirmed(
                            step,
                            parameter.column(),
                            "In row " + (row + 1) + " of '" + step.getMembers() + "', '" + parameter.column() + "' is "
                                    + Numbers.exact(values[row]) + ", but plausible values are " + range.inWords()
                                    + ". Check the unit of the column."));
        }
    }

    private static Range getPlausibleRange(MemberParameter parameter) {
        return switch (parameter) {
            case CLIMATE_SENSITIVITY -> new Range(0.5, true, 20, true);
            case CAPACITY1 -> new Range(0.5, true, 50, true);
            case CAPACITY2 -> new Range(1, true, 300, true);
            case CAPACITY3 -> new Range(5, true, 3000, true);
            case TRANSFER2 -> new Range(0.1, true, 30, true);
            case TRANSFER3 -> new Range(0.05, true, 10, true);
            case EFFICACY -> new Range(0.05, true, 5, true);
            case IIRF_0 -> new Range(10, true, 60, true);
            case IIRF_UPTAKE -> new Range(-0.02, true, 0.1, true);
            case IIRF_TEMPERATURE -> new Range(-10, true, 20, true);
            case CO2_SCALE -> new Range(0.5, true, 2, true);
            case CH4_SCALE, N2O_SCALE, AEROSOL_SCALE, OTHER_SCALE -> new Range(-1, true, 5, true);
        };
    }
}
