package org.isotherm.macro.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.ClassicalTerm;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.Sample;
import org.isotherm.macro.projection.Variable;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Cholesky;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/**
 * A vector autoregression on a time series, with a constant. The first variable is ordered first and moves by 1 on
 * impact. Every difference is carried, and lags of the exogenous variables may reach before the window.
 */
public final class Autoregression {
    /** What is regressed on what. The window's first {@code lags} years are initial values. */
    public record Specification(
            List<Variable> variables, int lags, List<Lags> exogenous, boolean trend, Window window) {
        public Specification {
            variables = List.copyOf(variables);
            exogenous = List.copyOf(exogenous);
            new Checks()
                    .that(!variables.isEmpty(), "A VAR needs a variable.")
                    .positive("lags", lags)
                    .orThrow();
        }
    }

    /**
     * The draws of each variable's response, cumulated if it is differenced, and where the next bootstrap on the stream
     * starts.
     */
    public record Draws(List<ResponseDraws> responses, StreamPosition end) {}

    /** Below this, normal equations would lose more than 6 digits. */
    private static final double LEAST_NEW_SHARE = 1e-6;

    private final Specification specification;
    private final double[][] data;
    private final int[] cells;
    private final List<double[]> exogenous;
    private final List<LeastSquares.Fit> fits;
    /** What the exogenous terms add to each variable in each year, which is the same in every draw. */
    private final double[][] fromExogenous;

    public Autoregression(Panel panel, Specification specification) {
        new Checks()
                .that(panel.units().size() == 1, "A VAR needs a time series, not a panel.")
                .orThrow();
        this.specification = specification;
        Sample sample = Sample.carrying(specification.window, specification.variables);
        data = specification.variables.stream()
                .map(variable -> sample.series(panel, variable))
                .toArray(double[][]::new);
        List<double[]> series = new ArrayList<>(List.of(Cells.constant(panel.cellCount(), 1)));
        if (specification.trend) {
            series.add(Vectors.sequence(1, panel.cellCount()));
        }
        specification.exogenous.forEach(lags ->
                series.addAll(lags.of(panel, Sample.of(Window.ALL).series(panel, lags.variable()))));
        List<double[]> needed = new ArrayList<>(series);
        for (int i = 0; i < data.length; i++) {
            needed.addAll(new Lags(specification.variables.get(i), 0, specification.lags).of(panel, data[i]));
        }
        cells = Cells.complete(panel.cellsOf(0), needed);
        exogenous = Cells.at(series, cells);
        if (cells.length <= parameters()) {
            throw new InputException("Only " + cells.length + " years have all their values, which is too few for "
                            + parameters() + " regressors. Use fewer lags or variables.")
                    .withSubject(Subject.ofParameter("lags"));
        }
        LeastSquares regression = regression(data);
        for (int column = exogenous.size(); column < parameters(); column++) {
            if (!regression.kept(column)) {
                throw new InputException("The lags of '"
                        + specification
                                .variables
                                .get((column - exogenous.size()) % data.length)
                                .label() + "' are collinear with the other regressors. Remove that variable.");
            }
        }
        fits = fit(regression, data);
        if (!(Vectors.norm(fits.getFirst().residuals())
                > LeastSquares.COLLINEARITY * Vectors.norm(Cells.at(data[0], cells)))) {
            throw new InputException("'" + specification.variables.getFirst().label()
                            + "' is predicted exactly, so it has no shocks.")
                    .withSubject(
                            Subject.ofColumn(specification.variables.getFirst().column()));
        }
        fromExogenous = new double[data.length][cells.length];
        for (int i = 0; i < data.length; i++) {
            Vectors.addCombination(
                    fromExogenous[i], Arrays.copyOf(fits.get(i).coefficients(), exogenous.size()), exogenous);
        }
    }

    /** The cells of the years that are explained. */
    public int[] sample() {
        return cells.clone();
    }

    /** The regressors of each equation. */
    public int parameters() {
        return exogenous.size() + data.length * specification.lags;
    }

    /** The coefficients of one variable's equation. */
    public List<ClassicalTerm> coefficients(int variable) {
        List<String> terms = new ArrayList<>(specification.trend ? List.of("constant", "trend") : List.of("constant"));
        specification.exogenous.stream().flatMap(ClassicalTerm::names).forEach(terms::add);
        IntStream.rangeClosed(1, specification.lags)
                .forEach(
                        lag -> specification.variables.forEach(each -> terms.add(new Lags(each, lag, lag).describe())));
        return ClassicalTerm.of(terms, regression(data), Cells.at(data[variable], cells));
    }

    /** Resamples whole rows of residuals, rebuilds the data from the actual initial values, and estimates anew. */
    public Draws bootstrap(int lastHorizon, int draws, StreamPosition start, Workers workers, Progress progress) {
        ResponseDraws.checkSize(draws, cells.length + data.length * (lastHorizon + 1L));
        RandomStream stream = start.open(progress);
        int[][] picks = new int[draws][cells.length];
        for (int[] draw : picks) {
            progress.checkCancelled();
            Arrays.setAll(draw, _ -> stream.index(cells.length));
        }
        double[][] estimates = responses(fits, lastHorizon);
        double[][][] results = new double[data.length][lastHorizon + 1][draws];
        AtomicInteger done = new AtomicInteger();
        workers.forEach(draws, draw -> {
            progress.report(done.getAndIncrement(), draws, "draws");
            double[][] rebuilt = rebuild(picks[draw]);
            double[][] responses = responses(refit(rebuilt), lastHorizon);
            for (int i = 0; i < data.length; i++) {
                for (int h = 0; h <= lastHorizon; h++) {
                    results[i][h][draw] = responses[i][h];
                }
            }
        });
        return new Draws(
                IntStream.range(0, data.length)
                        .mapToObj(i -> new ResponseDraws(estimates[i], results[i]))
                        .toList(),
                start.after((long) draws * cells.length));
    }

    /** By normal equations, which are several times faster, unless the regressors are nearly collinear. */
    private List<LeastSquares.Fit> refit(double[][] series) {
        List<double[]> columns = regressors(series);
        double[][] products = new double[columns.size()][];
        Arrays.setAll(products, i -> Vectors.dots(columns.subList(0, i + 1), columns.get(i)));
        Cholesky factor = new Cholesky(
                products,
                IntStream.range(0, products.length)
                        .mapToDouble(i -> LEAST_NEW_SHARE * products[i][i])
                        .toArray());
        if (!IntStream.range(0, products.length).allMatch(factor::kept)) {
            return fit(new LeastSquares(columns), series);
        }
        return Arrays.stream(series)
                .map(values -> {
                    double[] residuals = Cells.at(values, cells);
                    double[] coefficients = factor.solve(Vectors.dots(columns, residuals));
                    Vectors.addCombination(residuals, Vectors.scaled(coefficients, -1), columns);
                    return new LeastSquares.Fit(coefficients, residuals);
                })
                .toList();
    }

    private LeastSquares regression(double[][] series) {
        return new LeastSquares(regressors(series));
    }

    private List<double[]> regressors(double[][] series) {
        List<double[]> columns = new ArrayList<>(exogenous);
        for (int lag = 1; lag <= specification.lags; lag++) {
            for (double[] values : series) {
                double[] column = new double[cells.length];
                for (int row = 0; row < column.length; row++) {
                    column[row] = values[cells[row] - lag];
                }
                columns.add(column);
            }
        }
        return columns;
    }

    private List<LeastSquares.Fit> fit(LeastSquares regression, double[][] series) {
        return Arrays.stream(series)
                .map(values -> regression.fit(Cells.at(values, cells)))
                .toList();
    }

    private double[][] rebuild(int[] picks) {
        double[][] series = Arrays.stream(data).map(double[]::clone).toArray(double[][]::new);
        for (int row = 0; row < cells.length; row++) {
            for (int i = 0; i < series.length; i++) {
                LeastSquares.Fit fit = fits.get(i);
                series[i][cells[row]] = fit.residuals()[picks[row]]
                        + fromLags(fit.coefficients(), series, cells[row])
                        + fromExogenous[i][row];
            }
        }
        return series;
    }

    private double fromLags(double[] coefficients, double[][] series, int time) {
        double sum = 0;
        int column = exogenous.size();
        for (int lag = 1; lag <= Math.min(time, specification.lags); lag++) {
            for (double[] values : series) {
                sum += coefficients[column++] * values[time - lag];
            }
        }
        return sum;
    }

    private double[][] responses(List<LeastSquares.Fit> equations, int lastHorizon) {
        double[] shocks = equations.getFirst().residuals();
        double[][] responses = new double[data.length][lastHorizon + 1];
        for (int h = 0; h <= lastHorizon; h++) {
            for (int i = 0; i < data.length; i++) {
                responses[i][h] = h == 0
                        ? Vectors.dot(equations.get(i).residuals(), shocks) / Vectors.dot(shocks, shocks)
                        : fromLags(equations.get(i).coefficients(), responses, h);
                if (!(Math.abs(responses[i][h]) < 1e100)) {
                    throw new SolveException(
                            "The VAR's responses are not finite in some draws. Use fewer lags, more years or a shorter horizon.");
                }
            }
        }
        for (int i = 0; i < data.length; i++) {
            for (int h = 1; h <= lastHorizon && specification.variables.get(i).differenced(); h++) {
                responses[i][h] += responses[i][h - 1];
            }
        }
        return responses;
    }
}
