package org.isotherm.macro.panel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.data.TimeScale;
import org.isotherm.data.UnitYears;
import org.isotherm.data.transform.Timeline;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/**
 * A table laid out by unit and calendar year, so that lags follow the calendar across gaps. A time series is a panel
 * with one unit. Units are sorted, so the order of the table's rows never matters. A series is an array with one cell
 * for each unit and year, at {@link #cell}, and NaN where there is no value. Under another {@link TimeScale}, the
 * number of a period takes the place of the year throughout.
 */
public final class Panel {

    // Sums of squares of anything larger could overflow.
    private static final double LARGEST_VALUE = 1e50;

    private final Table table;
    private final UnitYears layout;
    private final TimeScale scale;
    private final int[] rowOfCell;
    private final Map<String, double[]> added;

    /** For each cumulated series, the first cell of the run of consecutive changes that each cell belongs to. */
    private final Map<String, int[]> runStarts;

    /** A time series has no {@code unitColumn}. */
    public Panel(Table table, String yearColumn, Optional<String> unitColumn) {
        this(table, new Timeline(TimeScale.YEARS, UnitYears.checkedYears(table, yearColumn)), unitColumn);
    }

    public Panel(Table table, Timeline time, Optional<String> unitColumn) {
        this.table = table;
        scale = time.scale();
        layout = UnitYears.of(table, time.periods(), scale, unitColumn);
        rowOfCell = layout.rowOfCell();
        added = Map.of();
        runStarts = Map.of();
    }

    private Panel(Panel other, int[] rowOfCell, Map<String, double[]> added, Map<String, int[]> runStarts) {
        this.runStarts = runStarts;
        table = other.table;
        layout = other.layout;
        scale = other.scale;
        this.rowOfCell = rowOfCell;
        this.added = added;
    }

    public List<String> units() {
        return layout.units();
    }

    public TimeScale scale() {
        return scale;
    }

    /** The periods that start in these calendar years. Null leaves that end open. */
    public Window window(Integer firstYear, Integer lastYear) {
        Window years = Window.of(firstYear, lastYear);
        int first = firstYear == null ? years.first() : scale.firstFrom(firstYear);
        int last = lastYear == null ? years.last() : scale.firstFrom(lastYear + 1) - 1;
        if (first > last) {
            throw new InputException("No " + scale.singular() + " starts from " + firstYear + " to " + lastYear + ".")
                    .withSubject(Subject.ofParameter("firstYear"))
                    .withSubject(Subject.ofParameter("lastYear"));
        }
        return new Window(first, last);
    }

    public int firstYear() {
        return layout.firstYear();
    }

    public int lastYear() {
        return layout.firstYear() + layout.yearCount() - 1;
    }

    public int cellCount() {
        return rowOfCell.length;
    }

    public int cell(int unit, int year) {
        return unit * layout.yearCount() + year - layout.firstYear();
    }

    public int unitOf(int cell) {
        return cell / layout.yearCount();
    }

    public int yearOf(int cell) {
        return layout.firstYear() + cell % layout.yearCount();
    }

    /** A sentence for the user if the rows are never in consecutive years, so that lags find nothing. */
    public Optional<String> gapAdvice() {
        int spacing = layout.spacing();
        String cure = scale.unit() == TimeScale.Unit.YEAR
                ? "To count in such periods, set yearStep to " + spacing * scale.step() + "."
                : spacing * 12 / scale.unit().perYear() == 3
                        ? "To count in quarters, set frequency to quarterly."
                        : "Check the frequency.";
        return Optional.of("The " + scale.plural() + " are " + spacing + " apart, but lags and horizons count single "
                        + scale.plural() + ". " + cure)
                .filter(_ -> spacing > 1);
    }

    /** Returns the setting that {@link #gapAdvice} recommends, if it recommends one. */
    public Optional<QuickFix> findSpacingFix() {
        int spacing = layout.spacing();
        if (spacing <= 1) {
            return Optional.empty();
        }
        return scale.unit() == TimeScale.Unit.YEAR
                ? Optional.of(QuickFix.set("yearStep", spacing * scale.step()))
                : Optional.of(QuickFix.set("frequency", "quarterly"))
                        .filter(_ -> spacing * 12 / scale.unit().perYear() == 3);
    }

    /** Whether the table has a row for this cell. */
    public boolean hasRow(int cell) {
        return rowOfCell[cell] >= 0;
    }

    /** The years of the data that lie in a window. */
    public Window years(Window window) {
        if (window.first() > lastYear() || window.last() < layout.firstYear()) {
            throw new InputException("The data run from " + scale.label(layout.firstYear()) + " to "
                            + scale.label(lastYear()) + ", outside the chosen years. Change the first or last year.")
                    .withSubject(Subject.ofParameter("firstYear"))
                    .withSubject(Subject.ofParameter("lastYear"));
        }
        return new Window(Math.max(layout.firstYear(), window.first()), Math.min(lastYear(), window.last()));
    }

    /** This panel with one more series, which hides any column of that name. */
    public Panel with(String name, double[] series) {
        Map<String, double[]> more = new HashMap<>(added);
        more.put(name, series);
        return new Panel(this, rowOfCell, more, runStarts);
    }

    /**
     * Returns this panel with the running sum of {@code changes} as the series {@code name}. The sum restarts at 0
     * after each missing change, so only values that {@link #isConnected} accepts may be subtracted.
     */
    public Panel withCumulated(String name, double[] changes) {
        double[] levels = Cells.constant(cellCount(), Double.NaN);
        int[] starts = new int[levels.length];
        for (int cell = 0; cell < levels.length; cell++) {
            if (yearOf(cell) > firstYear() && !Double.isNaN(changes[cell])) {
                levels[cell] = levels[cell - 1] + changes[cell];
                starts[cell] = starts[cell - 1];
            } else {
                starts[cell] = cell;
                if (yearOf(cell) < lastYear() && !Double.isNaN(changes[cell + 1])) {
                    levels[cell] = 0;
                }
            }
        }
        Map<String, int[]> allStarts = new HashMap<>(runStarts);
        allStarts.put(name, starts);
        return new Panel(this, rowOfCell, with(name, levels).added, allStarts);
    }

    /** Returns false if {@code column} is cumulated and a change between these cells is missing. */
    public boolean isConnected(String column, int cell, int otherCell) {
        int[] starts = runStarts.get(column);
        return starts == null || starts[cell] == starts[otherCell];
    }

    /** This panel without the rows of the other units. Cells and units keep their numbers. */
    public Panel only(IntPredicate unit) {
        int[] kept = rowOfCell.clone();
        IntStream.range(0, units().size())
                .filter(unit.negate())
                .forEach(other -> Arrays.fill(kept, other * layout.yearCount(), (other + 1) * layout.yearCount(), -1));
        return new Panel(this, kept, added, runStarts);
    }

    /** A column as a series, with every value outside the window missing. */
    public double[] series(String column, Window window) {
        double[] ready = added.get(column);
        double[] values = ready == null ? table.numbers(column) : ready;
        double[] series = Cells.constant(cellCount(), Double.NaN);
        int from = Math.max(layout.firstYear(), window.first()) - layout.firstYear();
        long to = Math.min(lastYear(), window.last()) - (long) layout.firstYear();
        for (int start = 0; from <= to && start < series.length; start += layout.yearCount()) {
            for (int cell = start + from, end = start + (int) to; cell <= end; cell++) {
                if (hasRow(cell)) {
                    series[cell] = values[ready == null ? rowOfCell[cell] : cell];
                    if (Math.abs(series[cell]) > LARGEST_VALUE) {
                        throw new InputException("Column '" + column + "' holds " + Numbers.exact(series[cell]) + " in "
                                        + scale.label(yearOf(cell)) + ", which is too large to compute with.")
                                .withSubject(Subject.ofColumn(column));
                    }
                }
            }
        }
        return series;
    }

    /** A column of any type as text, by cell. */
    public TextColumn labels(String column) {
        return UnitYears.asText(table.get(column)).take(rowOfCell);
    }

    /** The cells of one unit, in the order of the years. */
    public IntStream cellsOf(int unit) {
        return IntStream.range(unit * layout.yearCount(), (unit + 1) * layout.yearCount());
    }

    /** The series as it was this many years earlier; a negative lag is a lead. */
    public double[] lag(double[] series, int years) {
        return layout.lag(series, years);
    }

    /** The change from the year before. */
    public double[] difference(double[] series) {
        double[] change = series.clone();
        Vectors.addScaled(change, -1, lag(series, 1));
        return change;
    }

    /** The change over one year, whatever the length of a period. */
    public double[] yearlyChange(double[] series) {
        double[] change = series.clone();
        Vectors.addScaled(change, -1, lag(series, scale.unit().perYear()));
        return Vectors.scaled(change, 1.0 / scale.step());
    }

    /** A series as a column in the order of the table's rows. */
    public NumberColumn column(String name, double[] series) {
        double[] values = new double[table.rowCount()];
        for (int cell = 0; cell < series.length; cell++) {
            if (hasRow(cell)) {
                values[rowOfCell[cell]] = series[cell];
            }
        }
        return new NumberColumn(name, values);
    }
}
