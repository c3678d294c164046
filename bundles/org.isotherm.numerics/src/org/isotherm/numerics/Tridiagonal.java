package org.isotherm.numerics;

/** Tridiagonal systems by the Thomas algorithm, which does not pivot and so needs a dominant diagonal. */
public final class Tridiagonal {
    private Tridiagonal() {}

    /**
     * Solves below[i] x[i-1] + diagonal[i] x[i] + above[i] x[i+1] = right[i]. The solution replaces {@code right}, and
     * {@code above} is overwritten.
     */
    public static void solve(double[] below, double[] diagonal, double[] above, double[] right) {
        double factor = 0;
        double carried = 0;
        for (int i = 0; i < right.length; i++) {
            double pivot = 1 / (diagonal[i] - below[i] * factor);
            factor = above[i] * pivot;
            carried = (right[i] - below[i] * carried) * pivot;
            above[i] = factor;
            right[i] = carried;
        }
        for (int i = right.length - 2; i >= 0; i--) {
            right[i] -= above[i] * right[i + 1];
        }
    }
}
