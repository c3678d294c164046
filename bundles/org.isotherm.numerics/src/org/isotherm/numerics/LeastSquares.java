package org.isotherm.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * Least squares by a QR decomposition that takes the columns in order and drops each one that is a linear combination
 * of those before it. Library decompositions pivot by size instead, so they would drop another column than Stata does.
 */
public final class LeastSquares {
    /** A column is dropped when less than this share of its length is new. */
    public static final double COLLINEARITY = 1e-9;

    private final List<double[]> q = new ArrayList<>();
    private final List<double[]> r = new ArrayList<>();
    private final int[] position;

    /** Decomposes the regressors, given as columns. The arrays are not changed. */
    public LeastSquares(List<double[]> columns) {
        this(columns, (_, length) -> COLLINEARITY * length);
    }

    /** Drops a column unless more than its floor is new in its length. */
    public LeastSquares(List<double[]> columns, double[] floors) {
        this(columns, (column, _) -> floors[column]);
    }

    private LeastSquares(List<double[]> columns, ToDoubleBiFunction<Integer, Double> floor) {
        position = new int[columns.size()];
        for (int j = 0; j < position.length; j++) {
            double[] rest = columns.get(j).clone();
            double length = Vectors.norm(rest);
            double[] loadings = new double[q.size() + 1];
            project(rest, loadings);
            double left = Vectors.norm(rest);
            if (left < 0.01 * length) {
                // Cancellation has cost digits; a second pass restores orthogonality.
                project(rest, loadings);
                left = Vectors.norm(rest);
            }
            position[j] = left > floor.applyAsDouble(j, length) ? q.size() : -1;
            if (position[j] >= 0) {
                loadings[q.size()] = left;
                q.add(Vectors.scaled(rest, 1 / left));
                r.add(loadings);
            }
        }
    }

    /** The coefficient of a dropped column is 0. */
    public record Fit(double[] coefficients, double[] residuals) {}

    /** The number of columns kept. */
    public int rank() {
        return q.size();
    }

    public boolean kept(int column) {
        return position[column] >= 0;
    }

    public Fit fit(double[] outcome) {
        double[] residuals = outcome.clone();
        double[] solved = new double[rank()];
        project(residuals, solved);
        for (int j = rank() - 1; j >= 0; j--) {
            double[] column = r.get(j);
            solved[j] /= column[j];
            for (int i = 0; i < j; i++) {
                solved[i] -= column[i] * solved[j];
            }
        }
        double[] coefficients = new double[position.length];
        Arrays.setAll(coefficients, j -> kept(j) ? solved[position[j]] : 0);
        return new Fit(coefficients, residuals);
    }

    /** The weight of each row in a kept column's coefficient: that column of X (X'X)⁻¹. */
    public double[] influence(int column) {
        int first = position[column];
        double[] row = new double[rank()];
        double[] weights = new double[q.get(first).length];
        for (int j = first; j < rank(); j++) {
            double sum = j == first ? 1 : 0;
            for (int i = first; i < j; i++) {
                sum -= r.get(j)[i] * row[i];
            }
            row[j] = sum / r.get(j)[j];
            Vectors.addScaled(weights, row[j], q.get(j));
        }
        return weights;
    }

    private void project(double[] vector, double[] loadings) {
        for (int i = 0; i < q.size(); i++) {
            double loading = Vectors.dot(q.get(i), vector);
            Vectors.addScaled(vector, -loading, q.get(i));
            loadings[i] += loading;
        }
    }
}
