package org.isotherm.health.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isotherm.data.NumberColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/** Pr(y = 1) = F(constant + x′β), fitted as an ordered model whose one cut point is minus the constant. */
public record BinaryModel(Link link, Workers workers) implements Regression {
    @Override
    public Fit fit(NumberColumn outcome, Design design, Progress progress) {
        Fit fit = ordered().fit(categories(outcome), design, progress);
        int size = fit.estimates().length;
        double[][] map = new double[size][size];
        for (int j = 0; j < size; j++) {
            map[j][(j + size - 1) % size] = j == 0 ? -1 : 1;
        }
        double[][] covariance = Covariances.transformed(map, fit.covariance());
        return new Fit(
                Stream.concat(Stream.of(CONSTANT), design.names().stream()).toList(),
                Arrays.stream(map)
                        .mapToDouble(row -> Vectors.dot(row, fit.estimates()))
                        .toArray(),
                covariance,
                covariance,
                fit.logLikelihood(),
                fit.observations(),
                fit.explained());
    }

    @Override
    public double[][] scores(NumberColumn outcome, Design design, double[] coefficients) {
        int slopes = coefficients.length - 1;
        double[] cutLast = Arrays.copyOfRange(coefficients, 1, slopes + 2);
        cutLast[slopes] = -coefficients[0];
        double[][] scores = ordered().scores(categories(outcome), design, cutLast);
        return Stream.concat(Stream.of(Vectors.scaled(scores[slopes], -1)), Arrays.stream(scores, 0, slopes))
                .toArray(double[][]::new);
    }

    private OrderedModel ordered() {
        return new OrderedModel(link, List.of("0", "1"), workers);
    }

    private static NumberColumn categories(NumberColumn outcome) {
        Arrays.stream(outcome.values())
                .filter(value -> value != 0 && value != 1)
                .findFirst()
                .ifPresent(value -> {
                    throw new InputException("The outcome '" + outcome.name() + "' must be 0 or 1, but holds "
                                    + Numbers.exact(value) + ".")
                            .withSubject(Subject.ofColumn(outcome.name()));
                });
        return new NumberColumn(
                outcome.name(),
                Arrays.stream(outcome.values()).map(value -> value + 1).toArray());
    }
}
