package org.isotherm.panel.regression;

import java.util.Arrays;
import java.util.List;
import org.isotherm.numerics.BartlettKernel;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/**
 * Least squares on a sample from which the effects have been removed.
 *
 * @param columns the regressors and last the outcome, weighted and without the effects
 * @param squares of a few rows that have the same cross products as the sample
 */
record Within(
        List<double[]> columns,
        LeastSquares squares,
        double[] coefficients,
        double totalSquares,
        double outcomeSquares) {
    private static final double COLLINEARITY = 1e-7;
    private static final int LEAST_BLOCK = 2048;

    /** The weights become their roots. */
    static Within of(Sample sample, double[] weights, int mostDirect, Workers workers, Progress progress) {
        double[] roots = weights;
        for (int row = 0; row < roots.length; row++) {
            roots[row] = Math.sqrt(weights[row]);
        }
        Absorber absorber = new Absorber(sample, roots, mostDirect, workers);
        int count = sample.regressors().size();
        double[] total = new double[1];
        double[] floors = new double[count + 1];
        List<double[]> columns = workers.map(count + 1, place -> {
            progress.checkCancelled();
            double[] column = sample.column(place);
            for (int row = 0; row < column.length; row++) {
                column[row] *= roots[row];
            }
            double length = Vectors.norm(column);
            if (!Double.isFinite(length)) {
                throw new InputException("The values or weights of the regression are too large to square.");
            }
            floors[place] = COLLINEARITY * length;
            if (place == count) {
                total[0] = aroundMean(column, roots);
            }
            absorber.remove(column, length, progress);
            return column;
        });
        List<double[]> few = compressed(columns, workers, progress);
        LeastSquares squares = new LeastSquares(few.subList(0, count), floors);
        return new Within(
                columns,
                squares,
                squares.fit(few.get(count)).coefficients(),
                total[0],
                Vectors.dot(few.get(count), few.get(count)));
    }

    private static double aroundMean(double[] column, double[] roots) {
        double mean = Vectors.dot(column, roots) / Vectors.dot(roots, roots);
        double sum = 0;
        for (int row = 0; row < column.length; row++) {
            double gap = column[row] - mean * roots[row];
            sum += gap * gap;
        }
        return sum;
    }

    /**
     * The triangles of QR decompositions of blocks of rows, one under another. A block fits in the processor's cache.
     */
    private static List<double[]> compressed(List<double[]> columns, Workers workers, Progress progress) {
        int width = columns.size();
        int rows = columns.getFirst().length;
        int size = Math.max(LEAST_BLOCK, 8 * width);
        if (rows <= size) {
            return columns;
        }
        int blocks = (rows + size - 1) / size;
        double[][] stacked = new double[width][blocks * width];
        workers.forEach(blocks, block -> {
            progress.checkCancelled();
            double[][] rest = columns.stream()
                    .map(column -> Arrays.copyOfRange(column, block * size, Math.min(rows, (block + 1) * size)))
                    .toArray(double[][]::new);
            for (int i = 0; i < width; i++) {
                double length = Vectors.norm(rest[i]);
                stacked[i][block * width + i] = length;
                for (int j = i + 1; length > 0 && j < width; j++) {
                    double loading = Vectors.dot(rest[i], rest[j]) / length;
                    stacked[j][block * width + i] = loading;
                    Vectors.addScaled(rest[j], -loading / length, rest[i]);
                }
            }
        });
        return List.of(stacked);
    }

    /** Uses up the outcome's column. */
    double[] takeResiduals() {
        double[] residuals = columns.get(coefficients.length);
        Vectors.addCombination(residuals, Vectors.scaled(coefficients, -1), columns);
        return residuals;
    }

    /** (X'X)⁻¹ of these kept columns. */
    double[][] inverse(int[] kept) {
        return BartlettKernel.covariances(
                Arrays.stream(kept).mapToObj(squares::influence).toList(), 0);
    }
}
