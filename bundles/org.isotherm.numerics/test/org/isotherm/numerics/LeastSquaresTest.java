package org.isotherm.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    private static final double[] ONE = {1, 1, 1, 1};
    private static final double[] X = {0, 1, 2, 3};
    private static final double[] Y = {1, 3, 2, 5};

    @Test
    void fitsALine() {
        LeastSquares.Fit fit = new LeastSquares(List.of(ONE, X)).fit(Y);
        assertArrayEquals(new double[] {1.1, 1.1}, fit.coefficients(), 1e-14);
        assertArrayEquals(new double[] {-0.1, 0.8, -1.3, 0.6}, fit.residuals(), 1e-14);
    }

    @Test
    void dropsTheLaterOfCollinearColumns() {
        LeastSquares design = new LeastSquares(List.of(ONE, X, new double[] {2, 5, 8, 11}, new double[4]));
        assertEquals(2, design.rank());
        assertFalse(design.kept(2));
        assertArrayEquals(new double[] {1.1, 1.1, 0, 0}, design.fit(Y).coefficients(), 1e-14);
    }

    @Test
    void influenceWeightsGiveTheCoefficient() {
        LeastSquares design = new LeastSquares(List.of(ONE, X));
        assertArrayEquals(new double[] {0.7, 0.4, 0.1, -0.2}, design.influence(0), 1e-14);
        assertArrayEquals(new double[] {-0.3, -0.1, 0.1, 0.3}, design.influence(1), 1e-14);
    }

    @Test
    void kernelIncludesItsLastLag() {
        double[] scores = {1, 0, 2};
        assertEquals(5, BartlettKernel.covariance(scores, scores, 1), 1e-15);
        assertEquals(5 + 4.0 / 3, BartlettKernel.covariance(scores, scores, 2), 1e-15);
    }
}
