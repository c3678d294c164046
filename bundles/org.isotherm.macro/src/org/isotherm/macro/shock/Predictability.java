package org.isotherm.macro.shock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.ClassicalTerm;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.Sample;
import org.isotherm.macro.projection.Variable;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/**
 * Classical F tests of whether the lags of other variables predict a shock, given its own lags. Every difference is
 * carried.
 */
public record Predictability(String shock, List<Variable> predictors, int lags, Window window) {
    public Predictability {
        predictors = List.copyOf(predictors);
        new Checks()
                .positive("lags", lags)
                .that(!predictors.isEmpty(), "The test needs a predictor.")
                .orThrow();
    }

    /** The test that one block of lags, or all of them, can be dropped. */
    public record BlockTest(String block, double statistic, int restrictions, int freedom, int rows) {
        public double probability() {
            return Beta.regularizedBeta(
                    freedom / (freedom + restrictions * statistic), freedom / 2.0, restrictions / 2.0);
        }
    }

    private record Regression(List<double[]> columns, double[] values) {}

    /** The coefficients of the regression with all predictors. */
    public List<ClassicalTerm> coefficients(Panel panel) {
        Regression regression = regression(panel);
        return ClassicalTerm.of(
                Stream.concat(
                                Stream.of("constant"),
                                Stream.concat(Stream.of(Variable.level(shock)), predictors.stream())
                                        .flatMap(variable -> ClassicalTerm.names(new Lags(variable, 1, lags))))
                        .toList(),
                new LeastSquares(regression.columns),
                regression.values);
    }

    private Regression regression(Panel panel) {
        Sample sample = Sample.carrying(window, predictors);
        double[] outcome = panel.series(shock, window);
        List<double[]> series = new ArrayList<>(List.of(Cells.constant(outcome.length, 1)));
        Stream.concat(Stream.of(Variable.level(shock)), predictors.stream())
                .forEach(variable ->
                        series.addAll(new Lags(variable, 1, lags).of(panel, sample.series(panel, variable))));
        int[] cells = Cells.complete(Arrays.stream(Cells.present(outcome)), series);
        if (cells.length <= series.size()) {
            throw new InputException("Only " + cells.length + " years have all their values, which is too few for "
                            + series.size() + " regressors. Use fewer lags or predictors.")
                    .withSubject(Subject.ofParameter("lags"));
        }
        return new Regression(Cells.at(series, cells), Cells.at(outcome, cells));
    }

    /** One test for each predictor, and last that of all together. */
    public List<BlockTest> test(Panel panel) {
        Regression regression = regression(panel);
        List<double[]> columns = regression.columns;
        double[] values = regression.values;
        LeastSquares full = new LeastSquares(columns);
        double unexplained = squares(full, values);
        if (!(unexplained > 1e-18 * Vectors.dot(values, values))) {
            throw new InputException("'" + shock + "' is predicted exactly, so there is nothing to test.")
                    .withSubject(Subject.ofColumn(shock));
        }
        List<BlockTest> tests = new ArrayList<>();
        for (int block = 0; block <= predictors.size(); block++) {
            boolean all = block == predictors.size();
            String name = all ? "All" : predictors.get(block).label();
            List<double[]> kept = new ArrayList<>(columns);
            kept.subList(1 + lags * (all ? 1 : block + 1), all ? columns.size() : 1 + lags * (block + 2))
                    .clear();
            LeastSquares restricted = new LeastSquares(kept);
            int restrictions = full.rank() - restricted.rank();
            if (restrictions <= 0) {
                throw new InputException(
                        "The lags of '" + name + "' are collinear with the other regressors. Remove that predictor.");
            }
            int freedom = values.length - full.rank();
            tests.add(new BlockTest(
                    name,
                    Math.max(0, squares(restricted, values) / unexplained - 1) * freedom / restrictions,
                    restrictions,
                    freedom,
                    values.length));
        }
        return tests;
    }

    private static double squares(LeastSquares regression, double[] outcome) {
        double[] residuals = regression.fit(outcome).residuals();
        return Vectors.dot(residuals, residuals);
    }
}
