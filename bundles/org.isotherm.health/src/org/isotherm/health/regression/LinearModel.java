package org.isotherm.health.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.NumberColumn;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;

/** Least squares with a constant, which is the first term. The error variance is divided by n − k. */
public final class LinearModel implements Regression {
    @Override
    public Fit fit(NumberColumn outcome, Design design, Progress progress) {
        int size = design.columns().size() + 1;
        double count = design.observations();
        double[] values = outcome.values();
        new Checks()
                .that(
                        count > size,
                        "There are " + Numbers.exact(count) + " observations for " + size
                                + " coefficients. More are needed.")
                .that(
                        values.length == design.rows() && Double.isFinite(Vectors.norm(values)),
                        "Column '" + outcome.name() + "' needs a finite number in every row.")
                .that(
                        Arrays.stream(values).anyMatch(value -> value != values[0]),
                        "The outcome '" + outcome.name()
                                + "' is constant in the rows used, so there is nothing to explain.")
                .orThrow();
        LeastSquares decomposition = design.decompose();
        LeastSquares.Fit solved = decomposition.fit(design.weighted(values));
        double squares = Vectors.dot(solved.residuals(), solved.residuals());
        double[][] influence = new double[size][];
        double[][] bread = new double[size][size];
        for (int j = 0; j < size; j++) {
            progress.report((double) j / size);
            influence[j] = decomposition.influence(j);
            for (int i = 0; i <= j; i++) {
                bread[i][j] = Vectors.dot(influence[i], influence[j]);
                bread[j][i] = bread[i][j];
            }
        }
        return new Fit(
                Stream.concat(Stream.of(CONSTANT), design.names().stream()).toList(),
                solved.coefficients(),
                Arrays.stream(bread)
                        .map(row -> Vectors.scaled(row, squares / (count - size)))
                        .toArray(double[][]::new),
                bread,
                -count / 2 * (Math.log(2 * Math.PI * squares / count) + 1),
                count,
                1 - squares / design.variation(values));
    }

    @Override
    public double[][] scores(NumberColumn outcome, Design design, double[] coefficients) {
        double[] residuals = outcome.values().clone();
        for (int j = 1; j < coefficients.length; j++) {
            Vectors.addScaled(
                    residuals, -coefficients[j], design.columns().get(j - 1).values());
        }
        Arrays.setAll(residuals, row -> design.weight(row) * (residuals[row] - coefficients[0]));
        return Stream.concat(
                        Stream.of(residuals),
                        design.columns().stream()
                                .map(column -> IntStream.range(0, residuals.length)
                                        .mapToDouble(row -> residuals[row] * column.values()[row])
                                        .toArray()))
                .toArray(double[][]::new);
    }
}
