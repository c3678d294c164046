package org.isotherm.health.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.estimation.Samples.Row;
import org.isotherm.health.panel.Observation;
import org.isotherm.health.regression.Design;
import org.isotherm.health.regression.Fit;
import org.isotherm.health.regression.Regression;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/** One of the three regressions with its sample, as columns. */
record Equation(String name, Regression regression, Table columns) {
    static Equation of(
            String name, Regression regression, List<Row> rows, String outcome, ToDoubleFunction<Observation> value) {
        return new Equation(
                name,
                regression,
                Table.of(
                        column(outcome, rows, row -> value.applyAsDouble(row.observation())),
                        column("year", rows, row -> row.observation().year()),
                        column("age", rows, row -> row.observation().age()),
                        column("temperature", rows, row -> row.observation().temperature()),
                        column("regressor", rows, Row::health)));
    }

    private static NumberColumn column(String name, List<Row> rows, ToDoubleFunction<Row> value) {
        return new NumberColumn(name, rows.stream().mapToDouble(value).toArray());
    }

    Equation without(int year) {
        double[] years = columns.numbers("year");
        return new Equation(
                name,
                regression,
                columns.take(IntStream.range(0, years.length)
                        .filter(row -> years[row] != year)
                        .toArray()));
    }

    /** Age, temperature and their product. */
    Design proxyDesign() {
        return withProduct(
                new NumberColumn("age", columns.numbers("age")),
                new NumberColumn("temperature", columns.numbers("temperature")));
    }

    /** Health, the fitted proxy and their product. */
    Design healthDesign(double[] proxyCoefficients) {
        double[] ages = columns.numbers("age");
        double[] temperatures = columns.numbers("temperature");
        double[] fitted = new double[ages.length];
        Arrays.setAll(fitted, row -> HealthProcess.interacted(proxyCoefficients, ages[row], temperatures[row]));
        return withProduct(new NumberColumn("health", columns.numbers("regressor")), new NumberColumn("proxy", fitted));
    }

    private static Design withProduct(NumberColumn first, NumberColumn second) {
        double[] product = new double[first.size()];
        Arrays.setAll(product, row -> first.values()[row] * second.values()[row]);
        return Design.of(first, second, new NumberColumn(first.name() + " × " + second.name(), product));
    }

    Fit fit(Function<Equation, Design> design, Progress progress) {
        try {
            return regression.fit(outcome(), design.apply(this), progress);
        } catch (InputException e) {
            throw new InputException("The " + name + " equation: " + e.getMessage(), e);
        }
    }

    double[][] scores(Design design, Fit fit) {
        return regression.scores(outcome(), design, fit.estimates());
    }

    private NumberColumn outcome() {
        return (NumberColumn) columns.content().getFirst();
    }
}
