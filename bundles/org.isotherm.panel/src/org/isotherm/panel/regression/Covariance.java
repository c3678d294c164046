package org.isotherm.panel.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.isotherm.numerics.BartlettKernel;
import org.isotherm.numerics.Eigenvalues;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/**
 * The covariance of a regression's coefficients, with the small-sample factors of fixest.
 *
 * @param parameters K, which counts effects and trends
 * @param repaired whether negative eigenvalues of a two-way covariance were set to 0
 */
public record Covariance(RealMatrix matrix, int parameters, int degreesOfFreedom, boolean repaired) {
    /** {@code inverse} is that of the cross products of the columns. */
    static Covariance of(
            Sample sample, List<double[]> columns, double[][] inverse, double[] residuals, Workers workers) {
        Function<Grouping, List<double[]>> scores = grouping -> {
            List<double[]> sums = workers.map(columns.size(), column -> grouping.sums(columns.get(column), residuals));
            return Arrays.stream(inverse)
                    .map(row -> {
                        double[] score = new double[grouping.count()];
                        Vectors.addCombination(score, row, sums);
                        return score;
                    })
                    .toList();
        };
        Errors errors = sample.specification().errors();
        int rows = sample.size();
        int parameters = parameters(sample, columns.size());
        if (rows <= parameters) {
            throw new InputException(
                    rows + " rows are too few for " + parameters + " coefficients, effects and trends.");
        }
        double factor = (rows - 1.0) / (rows - parameters);
        return switch (errors) {
            case Errors.Clustered(var _, boolean countsAll) ->
                clustered(
                        sample.clusters(),
                        countsAll,
                        grouping -> products(scores.apply(grouping), 0).scalarMultiply(factor),
                        parameters);
            case Errors.DriscollKraay(OptionalInt lags) -> {
                Grouping years = sample.years();
                int yearCount = (int)
                        Arrays.stream(years.sizes()).filter(size -> size > 0).count();
                if (yearCount < 2) {
                    throw new InputException("Driscoll-Kraay errors need at least two years.")
                            .withSubject(Subject.ofParameter("errors"));
                }
                int lagCount = lags.orElse((int) Math.sqrt(Math.sqrt(yearCount)));
                yield new Covariance(
                        products(scores.apply(years), lagCount).scalarMultiply(factor * correction(yearCount)),
                        parameters,
                        yearCount - 1,
                        false);
            }
            case Errors.Robust() ->
                ofIndependentRows(
                        products(
                                        scores.apply(new Grouping(
                                                IntStream.range(0, rows).toArray(), rows)),
                                        0)
                                .scalarMultiply(rows),
                        rows,
                        parameters);
            case Errors.Classical() ->
                ofIndependentRows(
                        MatrixUtils.createRealMatrix(inverse).scalarMultiply(Vectors.dot(residuals, residuals)),
                        rows,
                        parameters);
        };
    }

    private static Covariance ofIndependentRows(RealMatrix unscaled, int rowCount, int parameterCount) {
        int degreesOfFreedom = rowCount - parameterCount;
        return new Covariance(unscaled.scalarMultiply(1.0 / degreesOfFreedom), parameterCount, degreesOfFreedom, false);
    }

    private static int parameters(Sample sample, int coefficients) {
        boolean skipsNested =
                sample.specification().errors() instanceof Errors.Clustered clustered && !clustered.countsAll();
        int degree = sample.specification().trend().degree();
        return coefficients
                + 1
                + (degree == 0 ? 0 : degree * sample.effects().getFirst().count())
                + sample.effects().stream()
                        .filter(effect ->
                                !skipsNested || sample.clusters().stream().noneMatch(effect::isNestedIn))
                        .mapToInt(effect -> effect.count() - 1)
                        .sum();
    }

    private static Covariance clustered(
            List<Grouping> clusters, boolean countsAll, Function<Grouping, RealMatrix> sandwich, int parameters) {
        int fewest = clusters.stream().mapToInt(Grouping::count).min().orElseThrow();
        if (fewest < 2) {
            throw new InputException("The sample has only one cluster, and clustered errors need many.")
                    .withSubject(Subject.ofParameter("clusters"));
        }
        Function<Grouping, RealMatrix> corrected =
                grouping -> sandwich.apply(grouping).scalarMultiply(correction(countsAll ? grouping.count() : fewest));
        RealMatrix matrix = corrected.apply(clusters.get(0));
        if (clusters.size() == 1) {
            return new Covariance(matrix, parameters, fewest - 1, false);
        }
        matrix = matrix.add(corrected.apply(clusters.get(1)))
                .subtract(corrected.apply(clusters.get(0).by(clusters.get(1))));
        Optional<RealMatrix> repaired =
                Eigenvalues.withoutNegative(matrix.getData()).map(MatrixUtils::createRealMatrix);
        return new Covariance(repaired.orElse(matrix), parameters, fewest - 1, repaired.isPresent());
    }

    private static double correction(int groups) {
        return groups / (groups - 1.0);
    }

    private static RealMatrix products(List<double[]> scores, int lags) {
        return MatrixUtils.createRealMatrix(BartlettKernel.covariances(scores, lags));
    }

    /** The standard error of a sum of the coefficients with these weights. */
    public double error(double[] weights) {
        return Math.sqrt(Math.max(0, Vectors.dot(weights, matrix.operate(weights))));
    }
}
