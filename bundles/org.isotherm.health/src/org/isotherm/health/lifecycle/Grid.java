package org.isotherm.health.lifecycle;

import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;

/** So many points up to a highest value. The lowest is the savings floor, or zero. */
public record Grid(int points, double top) {
    public static final int MOST_POINTS = 20_000;

    /** For the methods that solve the Euler equation. */
    public static final Grid DEFAULT = new Grid(500, 40);

    public Grid {
        new Checks()
                .between("The points of a grid", points, 2, MOST_POINTS)
                .positive("The top of a grid", top)
                .orThrow();
    }

    public double[] uniform(double bottom) {
        return IntStream.range(0, points)
                .mapToDouble(j -> bottom + (top - bottom) * j / (points - 1))
                .toArray();
    }

    /** Denser near the bottom, where policies bend. */
    double[] quadratic(double bottom) {
        return IntStream.range(0, points)
                .mapToDouble(j -> j / (points - 1.0))
                .map(share -> bottom + (top - bottom) * share * share)
                .toArray();
    }

    /** The lower end of the interval that holds x, or of the nearest one. */
    static int interval(double[] nodes, double x) {
        int low = 0;
        int high = nodes.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (nodes[middle] <= x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
