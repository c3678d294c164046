package org.isotherm.numerics;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Mends a covariance that was clustered in two ways, as Cameron, Gelbach and Miller (2011) propose. */
public final class Eigenvalues {
    private Eigenvalues() {}

    /** The symmetric matrix with its negative eigenvalues set to 0; empty if it has none. */
    public static Optional<double[][]> withoutNegative(double[][] matrix) {
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix));
        if (Arrays.stream(eigen.getRealEigenvalues()).noneMatch(value -> value < 0)) {
            return Optional.empty();
        }
        return Optional.of(eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(eigen.getRealEigenvalues())
                        .map(value -> Math.max(0, value))
                        .toArray()))
                .multiply(eigen.getVT())
                .getData());
    }
}
