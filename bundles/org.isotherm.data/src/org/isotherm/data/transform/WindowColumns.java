package org.isotherm.data.transform;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.isotherm.data.ColumnOrigin;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TableSource;
import org.isotherm.data.transform.GroupedSeries.Series;
import org.isotherm.numerics.Progress;

/**
 * Adds the column {@code name}, computed from the values of {@code input} in other years of the same group. It has the
 * unit of {@code input}, and its label with a qualifier. Windows follow the calendar, so a year without a row counts as
 * a missing value.
 */
public record WindowColumns(TableSource source, GroupedSeries.Keys keys, String input, String name, Progress progress) {
    @FunctionalInterface
    private interface WindowFunction {
        /** Returns the new value for each year of {@code series}; {@code values} is indexed by table row. */
        IntToDoubleFunction bind(Series series, double[] values);
    }

    public TableSource addLag(int lag) {
        return addColumn(
                new ColumnOrigin.Lag(source.column(input), lag),
                formatLag(lag),
                (series, values) -> year -> getValue(series, values, year - lag));
    }

    public TableSource addDifference(int lag) {
        return addColumn(
                new ColumnOrigin.Difference(source.column(input), lag),
                lag + "-year change",
                (series, values) -> year -> getValue(series, values, year) - getValue(series, values, year - lag));
    }

    public TableSource addGroupMean(OptionalInt firstYear, OptionalInt lastYear, int minCount) {
        return addColumn(
                new ColumnOrigin.GroupMean(source.column(input), firstYear, lastYear),
                "group mean" + formatBound(" from ", firstYear) + formatBound(" to ", lastYear),
                (series, values) -> {
                    double mean = series.computeMean(
                            values, firstYear.orElse(Integer.MIN_VALUE), lastYear.orElse(Integer.MAX_VALUE), minCount);
                    return _ -> mean;
                });
    }

    public TableSource addMovingAverage(int years, int lag, int minCount) {
        return addColumn(
                new ColumnOrigin.MovingAverage(source.column(input), years, lag),
                years + "-year mean" + (lag == 0 ? "" : ", " + formatLag(lag)),
                (series, values) -> year -> series.computeMean(values, year - lag - years + 1, year - lag, minCount));
    }

    private static String formatLag(int lag) {
        return lag < 0 ? "lead " + -lag : "lag " + lag;
    }

    private static String formatBound(String prefix, OptionalInt year) {
        return year.isPresent() ? prefix + year.getAsInt() : "";
    }

    private static double getValue(Series series, double[] values, int year) {
        return series.computeMean(values, year, year, 1);
    }

    private TableSource addColumn(ColumnOrigin origin, String qualifier, WindowFunction function) {
        GroupedSeries grouped = GroupedSeries.load(source, keys, List.of(input), progress);
        double[] values = grouped.table().numbers(input);
        double[] results = new double[values.length];
        for (Series series : grouped.groups()) {
            IntToDoubleFunction valueOfYear = function.bind(series, values);
            for (int i = 0; i < series.rows().length; i++) {
                results[series.rows()[i]] = valueOfYear.applyAsDouble(series.years()[i]);
            }
        }
        String label = source.column(input).label();
        return AnnotatedSource.of(
                new ExtendedSource(source, new NumberColumn(name, results)),
                name,
                column -> column.withLabel(label.isEmpty() ? "" : label + " (" + qualifier + ")")
                        .withUnit(source.column(input).unit())
                        .withOrigin(origin));
    }
}
