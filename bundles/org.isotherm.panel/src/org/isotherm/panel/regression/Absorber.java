package org.isotherm.panel.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.numerics.Cholesky;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/**
 * Removes effects and trends from weighted columns. The main effect goes exactly, level by level. The others are solved
 * for directly if they have few levels, and otherwise by conjugate gradients.
 */
final class Absorber {
    static final int MOST_DIRECT = 1000;

    private static final double REDUNDANT = 1e-9;
    private static final double TOLERANCE = 1e-12;
    private static final int MOST_ITERATIONS = 20_000;
    /** The parts of the work depend on the rows alone, so that the number of threads cannot change a sum. */
    private static final int MOST_PARTS = 8;

    private static final int LEAST_ROWS_OF_PART = 50_000;

    private final LevelTrends main;
    private final Dummies others;
    private final double[] levelWeights;
    private final Optional<Cholesky> direct;

    Absorber(Sample sample, double[] roots, int mostDirect, Workers workers) {
        main = new LevelTrends(sample, roots);
        others = new Dummies(sample.otherEffects(), roots);
        levelWeights = new double[others.count()];
        others.addProducts(roots, 0, roots.length, levelWeights);
        boolean few = others.count() <= mostDirect;
        int parts = Math.min(MOST_PARTS, 1 + roots.length / LEAST_ROWS_OF_PART);
        List<double[][]> products = workers.map(parts, part -> {
            int first = (int) ((long) main.levels() * part / parts);
            int end = (int) ((long) main.levels() * (part + 1) / parts);
            IntStream.range(first, end).forEach(main::prepare);
            return few ? others.products(main, first, end) : new double[0][];
        });
        double[][] sum = products.getFirst();
        products.stream()
                .skip(1)
                .forEach(part ->
                        IntStream.range(0, sum.length).forEach(row -> Vectors.addScaled(sum[row], 1, part[row])));
        direct = few ? Optional.of(new Cholesky(sum, Vectors.scaled(levelWeights, REDUNDANT))) : Optional.empty();
    }

    /**
     * Takes these values of the other effects, and then the main one, out of a column. Gives its products with the
     * dummies.
     */
    private double[] sweep(double[] values, double[] column) {
        double[] sums = new double[others.count()];
        for (int level = 0; level < main.levels(); level++) {
            int from = main.start(level);
            int to = main.start(level + 1);
            if (values.length > 0) {
                others.subtract(values, from, to, column);
            }
            main.remove(level, column);
            others.addProducts(column, from, to, sums);
        }
        return sums;
    }

    /** In place. {@code length} is the column's norm. */
    void remove(double[] column, double length, Progress progress) {
        double[] sums = sweep(new double[0], column);
        if (direct.isEmpty()) {
            iterate(column, sums, length, progress);
            return;
        }
        sums = sweep(direct.get().solve(sums), column);
        if (Math.sqrt(Vectors.dot(sums, means(sums))) > TOLERANCE * length) {
            // This removes the rounding error of the first solution.
            sweep(direct.get().solve(sums), column);
        }
    }

    private double[] means(double[] sums) {
        return IntStream.range(0, sums.length)
                .mapToDouble(level -> levelWeights[level] > 0 ? sums[level] / levelWeights[level] : 0)
                .toArray();
    }

    private void iterate(double[] column, double[] sums, double length, Progress progress) {
        double[] direction = new double[sums.length];
        double[] change = new double[column.length];
        double earlier = 1;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            progress.checkCancelled();
            double[] means = means(sums);
            double left = Vectors.dot(sums, means);
            if (Math.sqrt(left) <= TOLERANCE * length) {
                return;
            }
            Vectors.addScaled(means, left / earlier, direction);
            direction = means;
            earlier = left;
            Arrays.fill(change, 0);
            sweep(direction, change);
            Vectors.addScaled(column, left / Vectors.dot(change, change), change);
            Arrays.fill(sums, 0);
            others.addProducts(column, 0, column.length, sums);
        }
        throw new SolveException("The effects could not be removed in " + MOST_ITERATIONS
                + " iterations. Their levels hardly overlap, so use fewer effects.");
    }
}
