package org.isotherm.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Minimisation in one dimension, by Brent's method. */
public final class ScalarSearch {
    private static final int MOST_EVALUATIONS = 1000;
    // A smooth minimum cannot be placed more exactly than the square root of the machine precision.
    private static final double MINIMUM_PRECISION = 1.5e-8;

    private ScalarSearch() {}

    /**
     * Refines the lowest point of the ascending {@code scan} between its neighbours. {@code values} are the function's
     * values on the scan, and need only be accurate enough to rank the points.
     */
    public static double minimum(DoubleUnaryOperator function, double[] scan, double[] values, double tolerance) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < scan.length; i++) {
            if (values[i] < least) {
                best = i;
                least = values[i];
            }
        }
        double low = scan[Math.max(best - 1, 0)];
        double high = scan[Math.min(best + 1, scan.length - 1)];
        if (low == high) {
            return low;
        }
        UnivariateFunction objective = function::applyAsDouble;
        return new BrentOptimizer(MINIMUM_PRECISION, tolerance)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(objective),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high, scan[best]))
                .getPoint();
    }
}
