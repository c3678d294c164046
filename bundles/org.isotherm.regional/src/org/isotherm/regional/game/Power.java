package org.isotherm.regional.game;

/**
 * Raises numbers to one exponent. A sweep asks for nearly the powers that the last one did, so a {@link Memo} keeps one
 * exact power, and those near it come from the binomial series. That is exact to rounding, and several times faster.
 */
final class Power {
    // The first term left out is then below 1e-16.
    private static final double SERIES_REACH = 0.005;

    private final double exponent;
    private final double reach;
    private final double c2;
    private final double c3;
    private final double c4;
    private final double c5;
    private final double c6;

    /** The last power that was computed in full at one place. */
    static final class Memo {
        private double inverseBase;
        private double power;
    }

    Power(double exponent) {
        this.exponent = exponent;
        reach = SERIES_REACH / Math.max(1, exponent);
        c2 = exponent * (exponent - 1) / 2;
        c3 = c2 * (exponent - 2) / 3;
        c4 = c3 * (exponent - 3) / 4;
        c5 = c4 * (exponent - 4) / 5;
        c6 = c5 * (exponent - 5) / 6;
    }

    /** For a positive exponent. It is faster than {@link Math#pow}, and exact to a few units in the last place. */
    static double of(double base, double exponent) {
        return base > 0 ? Math.exp(exponent * Math.log(base)) : 0;
    }

    double of(double base, Memo memo) {
        double d = base * memo.inverseBase - 1;
        if (Math.abs(d) < reach) {
            double square = d * d;
            return memo.power + memo.power * d * (exponent + c2 * d + square * (c3 + c4 * d + square * (c5 + c6 * d)));
        }
        memo.inverseBase = 1 / base;
        memo.power = of(base, exponent);
        return memo.power;
    }
}
