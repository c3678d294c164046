package org.isotherm.results.figure;

import java.util.Arrays;

/** Makes the bars of a sample's distribution. */
public final class Histogram {
    private Histogram() {}

    /** Equal bins over the finite values, with the percent of those values in each. */
    public static Series of(String name, double[] sample) {
        double[] values = Arrays.stream(sample).filter(Double::isFinite).toArray();
        double lowest = Arrays.stream(values).min().orElse(0);
        double span = Arrays.stream(values).max().orElse(0) - lowest;
        int bins = span > 0 ? (int) Math.min(60, Math.ceil(2 * Math.cbrt(values.length))) : 1;
        double[] centres = new double[bins];
        Arrays.setAll(centres, bin -> lowest + (bin + 0.5) * span / bins);
        double[] shares = new double[bins];
        for (double value : values) {
            shares[span > 0 ? Math.min(bins - 1, (int) ((value - lowest) / span * bins)) : 0] += 100.0 / values.length;
        }
        return Series.line(name, centres, shares).styled(Series.Style.BARS);
    }
}
