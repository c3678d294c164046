package org.isotherm.damage.fit;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.DecompositionSolver;

/** The normal equations of a region's curve in the powers of T from {@code first} to {@code last}. */
record Polynomial(int first, int last, DecompositionSolver solver, double[][] inverse) {
    /** The moments are the sums of T to the powers 0 to 4. Empty when the temperatures cannot tell the terms apart. */
    static Optional<Polynomial> of(double[] moments, int first, int last, double ridge) {
        int size = last - first + 1;
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(moments, 2 * first + i, matrix[i], 0, size);
            matrix[i][i] += ridge;
        }
        return NormalEquations.of(matrix)
                .map(solver ->
                        new Polynomial(first, last, solver, solver.getInverse().getData()));
    }

    int terms() {
        return last - first + 1;
    }

    /** From the sums of z times 1, T and T² to the coefficients of those three; a term that it lacks gets 0. */
    double[] solve(double... products) {
        double[] coefficients = new double[3];
        System.arraycopy(
                NormalEquations.solve(solver, Arrays.copyOfRange(products, first, last + 1)),
                0,
                coefficients,
                first,
                terms());
        return coefficients;
    }

    /** The covariance of the coefficients of two powers, given the variance of the residuals. */
    double covariance(int power, int otherPower, double variance) {
        return otherPower > last ? 0 : variance * inverse[power - first][otherPower - first] + 0.0;
    }
}
