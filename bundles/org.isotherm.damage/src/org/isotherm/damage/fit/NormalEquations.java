package org.isotherm.damage.fit;

import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** Solves normal equations, whatever the scale of their numbers. */
final class NormalEquations {
    private NormalEquations() {}

    /** Empty when the matrix is singular to working precision. */
    static Optional<DecompositionSolver> of(double[][] matrix) {
        try {
            return Optional.of(new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0).getSolver());
        } catch (NonPositiveDefiniteMatrixException _) {
            return Optional.empty();
        }
    }

    static double[] solve(DecompositionSolver solver, double[] rightSide) {
        return solver.solve(new ArrayRealVector(rightSide, false)).toArray();
    }
}
