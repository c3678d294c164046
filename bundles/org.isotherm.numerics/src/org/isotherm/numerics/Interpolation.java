package org.isotherm.numerics;

import java.util.Arrays;

/**
 * A function that is linear between its points and flat beyond both ends.
 *
 * @param x at least one, in ascending order
 */
public record Interpolation(double[] x, double[] y) {
    public double at(double place) {
        int found = Arrays.binarySearch(x, place);
        if (found >= 0) {
            return y[found];
        }
        int after = -found - 1;
        if (after == 0 || after == x.length) {
            return y[Math.min(after, x.length - 1)];
        }
        double share = (place - x[after - 1]) / (x[after] - x[after - 1]);
        return y[after - 1] + share * (y[after] - y[after - 1]);
    }
}
