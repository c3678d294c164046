package org.isotherm.numerics;

/** Conventions for the quantiles of a sample. Both interpolate linearly between sorted values. */
public enum Quantiles {
    /** The r-th of n values sits at (r - 1) / (n - 1), as in R and NumPy. */
    LINEAR,
    /** The r-th of n values sits at (r - 0.5) / n, as in MATLAB. */
    MIDPOINT;

    /** The values must be sorted, and there must be at least one. */
    public double of(double[] sorted, double probability) {
        int last = sorted.length - 1;
        double position =
                Math.max(0, Math.min(last, this == LINEAR ? probability * last : probability * sorted.length - 0.5));
        int below = (int) position;
        return below == last ? sorted[last] : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }
}
