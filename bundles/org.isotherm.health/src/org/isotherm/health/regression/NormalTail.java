package org.isotherm.health.regression;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The upper tail of the standard normal distribution, from Taylor series of the Mills ratio around tabulated points.
 * The library's error function fills the table; it is too slow to call for every row.
 */
final class NormalTail {
    private static final int POINTS_PER_UNIT = 16;
    private static final int LIMIT = 37;
    private static final int TERMS = 9;
    private static final double[][] SERIES = IntStream.rangeClosed(0, LIMIT * POINTS_PER_UNIT)
            .mapToObj(point -> series((double) point / POINTS_PER_UNIT))
            .toArray(double[][]::new);

    private NormalTail() {}

    // The ratio M = tail / density obeys M' = x M - 1, which gives each coefficient from the two before it.
    private static double[] series(double x) {
        double[] terms = new double[TERMS];
        terms[0] = Erf.erfc(x / Math.sqrt(2)) / 2 / density(x);
        terms[1] = x * terms[0] - 1;
        for (int n = 2; n < TERMS; n++) {
            terms[n] = (x * terms[n - 1] + terms[n - 2]) / n;
        }
        return terms;
    }

    static double density(double x) {
        return Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }

    /** Pr(Z > x), given the density at x. */
    static double above(double x, double density) {
        double size = Math.abs(x);
        double tail = 0;
        if (!(size > LIMIT)) {
            int point = (int) (size * POINTS_PER_UNIT + 0.5);
            double offset = size - (double) point / POINTS_PER_UNIT;
            for (int n = TERMS - 1; n >= 0; n--) {
                tail = tail * offset + SERIES[point][n];
            }
            tail *= density;
        }
        return x < 0 ? 1 - tail : tail;
    }
}
