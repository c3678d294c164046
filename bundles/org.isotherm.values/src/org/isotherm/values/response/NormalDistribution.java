package org.isotherm.values.response;

import java.util.stream.IntStream;

/**
 * The standard normal distribution function, by cubic Hermite interpolation with an absolute error below 1e-12. A
 * valuation of bins evaluates it some 10^8 times, for which an iterative error function is too slow.
 */
final class NormalDistribution {
    private static final int NODES_PER_UNIT = 256;
    private static final int MAX_ARGUMENT = 10;
    private static final int TERM_COUNT = 200;
    private static final double[] DENSITIES = IntStream.rangeClosed(0, MAX_ARGUMENT * NODES_PER_UNIT)
            .mapToDouble(node -> (double) node / NODES_PER_UNIT)
            .map(x -> Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI))
            .toArray();
    private static final double[] TAILS = IntStream.range(0, DENSITIES.length)
            .mapToDouble(NormalDistribution::computeTail)
            .toArray();

    private NormalDistribution() {}

    /** Uses the Taylor series near 0, and Laplace's continued fraction beyond 2. */
    private static double computeTail(int node) {
        double x = (double) node / NODES_PER_UNIT;
        double value = x;
        for (int n = TERM_COUNT; n > 0; n--) {
            value = x + (x < 2 ? value * x * x / (2 * n + 1) : n / value);
        }
        return x < 2 ? 0.5 - DENSITIES[node] * value : DENSITIES[node] / value;
    }

    static double computeCumulative(double x) {
        if (Math.abs(x) >= MAX_ARGUMENT) {
            return x < 0 ? 0 : 1;
        }
        double position = Math.abs(x) * NODES_PER_UNIT;
        int node = (int) position;
        double s = position - node;
        double tail = TAILS[node]
                + s * s * (3 - 2 * s) * (TAILS[node + 1] - TAILS[node])
                - s * (1 - s) * ((1 - s) * DENSITIES[node] - s * DENSITIES[node + 1]) / NODES_PER_UNIT;
        return x < 0 ? tail : 1 - tail;
    }
}
