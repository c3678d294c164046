package org.isotherm.health.demography;

import java.util.Arrays;
import java.util.Optional;
import org.isotherm.numerics.Vectors;

/** Square matrices of a few rows, for which a library's set-up would cost more than the arithmetic. */
final class SmallMatrices {
    private static final int MOST_STEPS = 100;
    private static final double CONVERGED = 1e-13;

    private SmallMatrices() {}

    /** The row vector times the matrix. */
    static double[] times(double[] row, double[][] matrix) {
        double[] product = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            Vectors.addScaled(product, row[i], matrix[i]);
        }
        return product;
    }

    /** The principal square root by the Denman-Beavers iteration, if that converges. */
    static Optional<double[][]> squareRoot(double[][] matrix) {
        double[][] root = copy(matrix);
        double[][] inverseRoot = identity(matrix.length);
        for (int step = 0; step < MOST_STEPS; step++) {
            double[][] inverse = inverse(root);
            double change = moveHalfWay(root, inverse(inverseRoot));
            moveHalfWay(inverseRoot, inverse);
            if (change < CONVERGED) {
                return Optional.of(root);
            }
        }
        return Optional.empty();
    }

    private static double moveHalfWay(double[][] matrix, double[][] target) {
        double largest = 0;
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                double move = (target[i][j] - matrix[i][j]) / 2;
                matrix[i][j] += move;
                largest = Math.max(largest, Math.abs(move));
            }
        }
        return largest;
    }

    /** Gauss-Jordan with row pivoting. A singular matrix gives entries that are not finite. */
    private static double[][] inverse(double[][] matrix) {
        double[][] left = copy(matrix);
        double[][] right = identity(matrix.length);
        for (int column = 0; column < left.length; column++) {
            int pivot = column;
            for (int row = column + 1; row < left.length; row++) {
                pivot = Math.abs(left[row][column]) > Math.abs(left[pivot][column]) ? row : pivot;
            }
            double scale = 1 / left[pivot][column];
            for (double[][] side : new double[][][] {left, right}) {
                double[] scaled = Vectors.scaled(side[pivot], scale);
                side[pivot] = side[column];
                side[column] = scaled;
            }
            for (int row = 0; row < left.length; row++) {
                if (row != column) {
                    Vectors.addScaled(right[row], -left[row][column], right[column]);
                    Vectors.addScaled(left[row], -left[row][column], left[column]);
                }
            }
        }
        return right;
    }

    private static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        Arrays.setAll(copy, i -> matrix[i].clone());
        return copy;
    }

    private static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }
}
