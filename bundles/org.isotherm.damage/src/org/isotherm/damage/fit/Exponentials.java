package org.isotherm.damage.fit;

import java.util.Arrays;

/**
 * Computes exp(c x) for one array x and many c. Where c x varies little, as it does between quantiles of gamma, a
 * Taylor series about the middle is as exact as the library's function, and compiles to vector instructions.
 */
final class Exponentials {
    /** Within this distance the first term that the series lacks is below 1e-16. */
    private static final double REACH = 0.1;

    private final double[] x;
    private final double middle;
    private final double radius;

    Exponentials(double[] x) {
        this.x = x;
        double least = x[0];
        double most = x[0];
        for (double value : x) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        middle = (least + most) / 2;
        radius = (most - least) / 2;
    }

    /** Fills the array and returns it. */
    double[] of(double factor, double[] values) {
        if (Math.abs(factor) * radius > REACH) {
            Arrays.setAll(values, i -> Math.exp(factor * x[i]));
            return values;
        }
        // Several loops, because the JIT compiler vectorises only loops with short bodies.
        double[] from = x;
        double centre = middle;
        for (int i = 0; i < values.length; i++) {
            double t = factor * (from[i] - centre);
            values[i] = 1.0 / 120 + t * (1.0 / 720 + t * (1.0 / 5040 + t * (1.0 / 40320 + t * (1.0 / 362880))));
        }
        for (int i = 0; i < values.length; i++) {
            double t = factor * (from[i] - centre);
            values[i] = 1.0 / 2 + t * (1.0 / 6 + t * (1.0 / 24 + t * values[i]));
        }
        double atMiddle = Math.exp(factor * centre);
        for (int i = 0; i < values.length; i++) {
            double t = factor * (from[i] - centre);
            values[i] = atMiddle * (1 + t * (1 + t * values[i]));
        }
        return values;
    }
}
