package org.isotherm.numerics;

import java.util.Arrays;

/**
 * The factor L of cross products X'X = L L', taking the columns of X in order and dropping each that adds too little.
 */
public final class Cholesky {
    private final double[][] factor;

    /**
     * Reads only the lower triangle.
     *
     * @param floors a column is dropped unless its sum of squares, less what the columns before it explain, exceeds its
     *     floor
     */
    public Cholesky(double[][] products, double[] floors) {
        factor = new double[products.length][];
        for (int i = 0; i < factor.length; i++) {
            double[] row = Arrays.copyOf(products[i], i + 1);
            for (int j = 0; j < i; j++) {
                row[j] = substitute(j, row);
                row[i] -= row[j] * row[j];
            }
            row[i] = row[i] > floors[i] ? Math.sqrt(row[i]) : 0;
            factor[i] = row;
        }
    }

    private double substitute(int column, double[] values) {
        double rest = values[column];
        for (int j = 0; j < column; j++) {
            rest -= factor[column][j] * values[j];
        }
        return kept(column) ? rest / factor[column][column] : 0;
    }

    public boolean kept(int column) {
        return factor[column][column] > 0;
    }

    /** An entry of L on or below the diagonal. */
    public double entry(int row, int column) {
        return factor[row][column];
    }

    /** Solves X'X b = right for as many of the first columns as it has entries. A dropped column gets 0. */
    public double[] solve(double[] right) {
        double[] solution = right.clone();
        for (int i = 0; i < solution.length; i++) {
            solution[i] = substitute(i, solution);
        }
        for (int i = solution.length - 1; i >= 0; i--) {
            solution[i] = kept(i) ? solution[i] / factor[i][i] : 0;
            for (int j = 0; j < i; j++) {
                solution[j] -= factor[i][j] * solution[i];
            }
        }
        return solution;
    }
}
