package org.isotherm.numerics;

import java.util.stream.DoubleStream;

/** The central band that holds a share of some draws, interpolated as in R. */
public record Percentiles(double lower, double upper) {
    public static Percentiles of(DoubleStream draws, Confidence level) {
        double[] sorted = draws.sorted().toArray();
        double tail = (1 - level.percent() / 100) / 2;
        return new Percentiles(Quantiles.LINEAR.of(sorted, tail), Quantiles.LINEAR.of(sorted, 1 - tail));
    }
}
