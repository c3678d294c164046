package org.isotherm.macro.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.TextColumn;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.UnitEffects;
import org.isotherm.macro.panel.Window;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;

/** The regressors of a projection, built once for all horizons, in the rows that have them all. */
public final class Design {
    private static final long MOST_VALUES = 100_000_000;

    /** A variable at one lag, as a series. */
    public record Regressor(Variable variable, int lag, double[] series) {
        String label() {
            return variable.at(lag == 0 ? "t" : lag > 0 ? "t−" + lag : "t+" + -lag);
        }
    }

    private final Panel panel;
    private final Equation equation;
    private final Sample sample;
    private final List<Regressor> shocks = new ArrayList<>();
    private final List<Regressor> controls = new ArrayList<>();
    private final List<double[]> instruments;
    private final double[] dependent;
    private final double[] base;
    private final int[] cells;
    private final int[] years;
    private final int[] periods;
    private final int[] units;
    private final UnitEffects effects;

    public Design(Projection projection) {
        panel = projection.panel();
        equation = projection.equation();
        sample = projection.sample();
        checkSize(
                panel.cellCount(),
                equation.laggedRegressors().stream()
                        .mapToLong(lags -> lags.last() - lags.first() + 1L)
                        .sum());
        dependent = sample.series(panel, new Variable(equation.outcome(), equation.form() == Equation.Form.DIFFERENCE));
        base = equation.form() == Equation.Form.CUMULATIVE ? panel.lag(dependent, 1) : new double[dependent.length];
        equation.shocks().forEach(shock -> shocks.add(new Regressor(shock, 0, sample.series(panel, shock))));
        equation.laggedRegressors().forEach(this::addControls);
        double[] roots = sample.weight().map(this::rootWeights).orElseGet(() -> Cells.constant(dependent.length, 1));
        instruments = projection.instruments().stream()
                .map(instrument -> sample.series(panel, instrument))
                .toList();
        List<double[]> needed = new ArrayList<>(List.of(roots));
        needed.addAll(instruments);
        Stream.concat(shocks.stream(), controls.stream()).forEach(regressor -> needed.add(regressor.series));
        cells = Cells.complete(
                trendGroups()
                        .map(groups -> IntStream.range(0, roots.length).filter(cell -> !groups.isMissing(cell)))
                        .orElseGet(() -> IntStream.range(0, roots.length))
                        .filter(cell -> sample.window().contains(panel.yearOf(cell))),
                needed);
        years = new int[cells.length];
        Arrays.setAll(years, row -> panel.yearOf(cells[row]));
        periods = Arrays.stream(years).map(year -> year - panel.firstYear()).toArray();
        units = Arrays.stream(cells).map(panel::unitOf).toArray();
        effects = UnitEffects.of(panel, cells, Cells.at(roots, cells));
    }

    private static void checkSize(long rows, long columns) {
        if (rows * columns > MOST_VALUES) {
            throw new InputException(rows + " rows of " + columns + " regressors exceed the limit of " + MOST_VALUES
                    + " values. Use fewer lags, groups or effects.");
        }
    }

    /** Leaves out a lag that is already there, as when world growth is also the outcome's own. */
    private void addControls(Lags lags) {
        double[] series = sample.series(panel, lags.variable());
        IntStream.rangeClosed(lags.first(), lags.last())
                .filter(lag -> controls.stream()
                        .noneMatch(other -> other.lag == lag && other.variable.sameAs(lags.variable())))
                .forEach(lag -> controls.add(new Regressor(lags.variable(), lag, panel.lag(series, lag))));
    }

    private double[] rootWeights(String column) {
        double[] values = panel.lag(sample.series(panel, Variable.level(column)), 1);
        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
            throw new InputException("The weights in '" + column + "' must not be negative.")
                    .withSubject(Subject.ofColumn(column));
        }
        // A row with no weight is no observation.
        return Arrays.stream(values)
                .map(value -> value == 0 ? Double.NaN : Math.sqrt(value))
                .toArray();
    }

    private Optional<TextColumn> trendGroups() {
        return equation.trendGroup()
                .filter(_ -> equation.trend() != Equation.Trend.NONE)
                .map(panel::labels);
    }

    public List<Regressor> shocks() {
        return shocks;
    }

    /** Every regressor but the current shocks, the trends and the effects. */
    public List<Regressor> controls() {
        return controls;
    }

    /** The cell of each row. */
    public int[] cells() {
        return cells;
    }

    /** The period of each row, counted from the panel's first. */
    int[] periods() {
        return periods;
    }

    int[] units() {
        return units;
    }

    UnitEffects effects() {
        return effects;
    }

    /** The left-hand side in each row; NaN in those that this horizon loses. */
    public double[] outcome(int horizon) {
        double[] values = new double[cells.length];
        int first = panel.firstYear() - horizon;
        int last = panel.lastYear() - horizon;
        for (int row = 0; row < cells.length; row++) {
            values[row] = years[row] >= first
                            && years[row] <= last
                            && (equation.form() != Equation.Form.CUMULATIVE
                                    || cells[row] > 0
                                            && panel.isConnected(
                                                    equation.outcome(), cells[row] - 1, cells[row] + horizon))
                    ? dependent[cells[row] + horizon] - base[cells[row]]
                    : Double.NaN;
        }
        return values;
    }

    /** The trend in each row: no column, one, or one for each group. */
    public List<double[]> trends() {
        return List.copyOf(trendsByGroup().values());
    }

    /** The names of the controls, the trends and the shocks, in that order. */
    List<String> terms() {
        return Stream.of(
                        controls.stream().map(Regressor::label),
                        trendsByGroup().keySet().stream().map(group -> group.isEmpty() ? "trend" : "trend, " + group),
                        shocks.stream().map(Regressor::label))
                .flatMap(names -> names)
                .toList();
    }

    private Map<String, double[]> trendsByGroup() {
        if (equation.trend() == Equation.Trend.NONE) {
            return Map.of();
        }
        int origin = sample.window().first() == Window.ALL.first()
                ? panel.firstYear()
                : sample.window().first();
        TextColumn groups = trendGroups().orElse(null);
        Map<String, double[]> byGroup = new HashMap<>();
        for (int row = 0; row < cells.length; row++) {
            double elapsed = years[row] - origin + 1;
            byGroup.computeIfAbsent(groups == null ? "" : groups.text(cells[row]), _ -> {
                        checkSize(cells.length, controls.size() + byGroup.size());
                        return new double[cells.length];
                    })[row] =
                    equation.trend() == Equation.Trend.LINEAR ? elapsed : elapsed * elapsed;
        }
        return new TreeMap<>(byGroup);
    }

    /** All regressors, weighted and less their unit means. The current shocks come last. */
    List<double[]> columns() {
        List<double[]> columns = new ArrayList<>();
        controls.forEach(control -> columns.add(Cells.at(control.series, cells)));
        columns.addAll(trends());
        if (equation.yearEffects()) {
            int[] distinct = Arrays.stream(years).distinct().sorted().skip(1).toArray();
            checkSize(cells.length, columns.size() + distinct.length);
            Arrays.stream(distinct)
                    .forEach(year -> columns.add(Arrays.stream(years)
                            .mapToDouble(own -> own == year ? 1 : 0)
                            .toArray()));
        }
        shocks.forEach(shock -> columns.add(Cells.at(shock.series, cells)));
        return withinUnits(columns);
    }

    /** As {@link #columns} has the shocks. */
    List<double[]> instruments() {
        return withinUnits(Cells.at(instruments, cells));
    }

    private List<double[]> withinUnits(List<double[]> columns) {
        double[] roots = effects.roots();
        for (double[] column : columns) {
            for (int row = 0; row < column.length; row++) {
                column[row] *= roots[row];
            }
            effects.removeFromRegressor(column);
        }
        return columns;
    }

    /** Weights an outcome and takes out its unit means, in place. Returns the effects of the rows that have it. */
    UnitEffects prepare(double[] outcome) {
        double[] roots = effects.roots().clone();
        for (int row = 0; row < roots.length; row++) {
            if (Double.isNaN(outcome[row])) {
                roots[row] = 0;
                outcome[row] = 0;
            }
            outcome[row] *= roots[row];
        }
        UnitEffects remaining = effects.withRoots(roots);
        remaining.remove(outcome);
        return remaining;
    }
}
