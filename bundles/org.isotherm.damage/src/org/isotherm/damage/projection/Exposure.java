package org.isotherm.damage.projection;

import java.util.Arrays;

/** A region's income per head, and its weight in totals, in each year of a projection. */
public record Exposure(double[] income, double[] weight) {
    /** An income that grows by a steady percentage from the first year, with a weight of 1. */
    public static Exposure growing(double firstIncome, double percentPerYear, double[] years) {
        return new Exposure(
                Arrays.stream(years)
                        .map(year -> firstIncome * Math.pow(1 + percentPerYear / 100, year - years[0]))
                        .toArray(),
                Arrays.stream(years).map(_ -> 1).toArray());
    }
}
