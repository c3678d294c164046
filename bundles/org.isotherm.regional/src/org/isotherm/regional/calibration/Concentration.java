package org.isotherm.regional.calibration;

import java.util.Arrays;
import org.isotherm.numerics.Checks;

/** The concentration parameter: one over the area of the cells that hold at least the mean population. */
public final class Concentration {
    // So that rounding cannot put the cells of a uniform grid below their own mean.
    private static final double SLACK = 1e-12;

    private Concentration() {}

    /** The cells have equal areas and cover the region, empty ones included; its area is in 100,000 km². */
    public static double of(double[] cells, double area) {
        new Checks()
                .positive("area", area)
                .that(
                        Arrays.stream(cells).allMatch(Domain.NON_NEGATIVE::contains),
                        "No cell of a population grid may be negative or missing; write 0 for an empty one.")
                .that(Arrays.stream(cells).anyMatch(cell -> cell > 0), "Nobody lives in the population grid.")
                .orThrow();
        double mean = Arrays.stream(cells).map(cell -> cell / cells.length).sum();
        long crowded =
                Arrays.stream(cells).filter(cell -> cell >= mean * (1 - SLACK)).count();
        return (double) cells.length / crowded / area;
    }
}
