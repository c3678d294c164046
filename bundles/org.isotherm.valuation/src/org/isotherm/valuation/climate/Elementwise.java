package org.isotherm.valuation.climate;

/**
 * Exponentials and logarithms of whole arrays, good to 1e-13. The JIT compiler turns these short loops of rational
 * functions into vector instructions, which it cannot do with the library's functions.
 */
final class Elementwise {
    /** The Padé approximation of degree 6 to exp(-x) is exact to rounding up to here. */
    private static final double REACH = 0.6;

    /** Up to here, so are four terms of the Taylor series. */
    private static final double TAYLOR_REACH = 1e-4;

    /** Up to here, so are five terms of the series of the inverse hyperbolic tangent. */
    private static final double TANGENT_REACH = 0.03;

    private Elementwise() {}

    /** (1 - exp(-x)) / x within reach. */
    private static double nearMean(double x) {
        double square = x * x;
        double odd = 1 + square * (1.0 / 33 + square * (1.0 / 7920));
        return odd / (1 + square * (5.0 / 44 + square * (1.0 / 792 + square * (1.0 / 665280))) + 0.5 * x * odd);
    }

    /**
     * Writes (1 - exp(-x)) / x, for x = factor times each rate.
     *
     * @param fastest no rate is larger, and none is negative
     */
    static void meanDecay(double[] rates, double factor, double fastest, double[] means) {
        if (factor * fastest < TAYLOR_REACH) {
            for (int i = 0; i < means.length; i++) {
                double x = factor * rates[i];
                means[i] = 1 - x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24)));
            }
            return;
        }
        int halvings = Math.max(0, Math.getExponent(factor * fastest / REACH) + 1);
        double scale = Math.scalb(factor, -halvings);
        for (int i = 0; i < means.length; i++) {
            means[i] = nearMean(scale * rates[i]);
        }
        for (int done = 0; done < halvings; done++) {
            doubleSpan(rates, Math.scalb(scale, done - 1), means);
        }
    }

    private static void doubleSpan(double[] rates, double halfFactor, double[] means) {
        for (int i = 0; i < means.length; i++) {
            means[i] *= 1 - halfFactor * rates[i] * means[i];
        }
    }

    /** Writes exp(-x), for x from -9.6 to 9.6. */
    static void decay(double[] x, double[] left) {
        for (int i = 0; i < left.length; i++) {
            left[i] = nearMean(x[i] / 16);
        }
        for (int i = 0; i < left.length; i++) {
            double root = 1 - x[i] / 16 * left[i];
            root *= root;
            root *= root;
            root *= root;
            left[i] = root * root;
        }
    }

    /** Turns the logarithms of some numbers into those of their successors, which are mostly close to them. */
    static void updateLogs(double[] before, double[] after, double[] scratch, double[] logs) {
        for (int i = 0; i < logs.length; i++) {
            scratch[i] = (after[i] - before[i]) / (after[i] + before[i]);
        }
        for (int i = 0; i < logs.length; i++) {
            double q = scratch[i] * scratch[i];
            logs[i] += scratch[i] * (2 + q * (2.0 / 3 + q * (2.0 / 5 + q * (2.0 / 7 + q * (2.0 / 9)))));
        }
        for (int i = 0; i < logs.length; i++) {
            if (Math.abs(scratch[i]) > TANGENT_REACH) {
                logs[i] = Math.log(after[i]);
            }
        }
    }
}
