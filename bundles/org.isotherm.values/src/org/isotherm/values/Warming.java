package org.isotherm.values;

import java.util.Arrays;

/**
 * The global warming of one run of a climate model.
 *
 * @param degrees °C in each calendar year from 1750 to 2300
 */
public record Warming(double[] degrees) {
    public static final int FIRST_YEAR = 1750;
    public static final int LAST_YEAR = 2300;
    public static final int YEARS = LAST_YEAR - FIRST_YEAR + 1;

    public Warming {
        if (degrees.length != YEARS) {
            throw new IllegalArgumentException("Warming needs one value for each year from 1750 to 2300.");
        }
    }

    public double at(int year) {
        return degrees[year - FIRST_YEAR];
    }

    /** The mean of these years, both included. */
    public double mean(int first, int last) {
        double sum = 0;
        for (int year = first; year <= last; year++) {
            sum += at(year);
        }
        return sum / (last - first + 1);
    }

    public Warming above(Baseline baseline) {
        double zero = mean(baseline.first(), baseline.last());
        double[] moved = new double[YEARS];
        for (int t = 0; t < YEARS; t++) {
            moved[t] = degrees[t] - zero;
        }
        return new Warming(moved);
    }

    /** A copy of the years of the {@link EconomicScenario}, from 2020. */
    public double[] valuedYears() {
        return Arrays.copyOfRange(degrees, EconomicScenario.FIRST_YEAR - FIRST_YEAR, YEARS);
    }
}
