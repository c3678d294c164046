package org.isotherm.valuation.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Percentiles;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;

/** The median of some members or draws in each year, or at other places, and their central 90 % and 66 %. */
final class Fan {
    static final Confidence WIDE = new Confidence(90);

    private static final int[] PERCENTS = {5, 17, 50, 83, 95};

    private final double[] places;
    private final double[] means;
    private final double[][] percentiles;
    private boolean spreads;

    Fan(int firstYear, int lastYear, IntFunction<double[]> valuesIn) {
        this(Vectors.sequence(firstYear, lastYear - firstYear + 1), year -> valuesIn.apply((int) year));
    }

    Fan(double[] places, DoubleFunction<double[]> valuesAt) {
        this.places = places;
        means = new double[places.length];
        percentiles = new double[PERCENTS.length][places.length];
        for (int t = 0; t < places.length; t++) {
            double[] sorted = valuesAt.apply(places[t]).clone();
            Arrays.sort(sorted);
            means[t] = StatUtils.mean(sorted);
            spreads |= sorted[0] < sorted[sorted.length - 1];
            for (int place = 0; place < PERCENTS.length; place++) {
                percentiles[place][t] = Quantiles.LINEAR.of(sorted, PERCENTS[place] / 100.0);
            }
        }
    }

    /** The median, with its interval unless there is only one value. */
    static Quantity median(String name, String label, double[] values, String unit) {
        Quantity median = Quantity.of(
                name, label, Quantiles.LINEAR.of(Arrays.stream(values).sorted().toArray(), 0.5), unit);
        Percentiles band = Percentiles.of(Arrays.stream(values), WIDE);
        return values.length > 1 ? median.within(band.lower(), band.upper(), WIDE) : median;
    }

    double[] places() {
        return places;
    }

    double[] medians() {
        return percentiles[2];
    }

    /** A line within these bands. */
    Series around(String name, double[] line) {
        Series series = Series.line(name, places, line);
        return spreads
                ? series.withBand(WIDE.label(), percentiles[0], percentiles[4])
                        .withBand("66 %", percentiles[1], percentiles[3])
                : series;
    }

    /** Returns the mean and the percentiles by {@code key}, in the unit of {@code valueColumn}. */
    ResultTable tabulate(String name, String title, ColumnSpec key, ColumnSpec valueColumn) {
        Table table = Table.of(new NumberColumn(key.name(), places), new NumberColumn("mean", means));
        List<ColumnSpec> columns = new ArrayList<>(List.of(key, valueColumn.derive("mean", "Mean")));
        columns.addAll(declarePercentiles(valueColumn));
        return new ResultTable(name, title, appendPercentiles(table), columns);
    }

    Table appendPercentiles(Table table) {
        Table extended = table;
        for (int index = 0; index < PERCENTS.length; index++) {
            extended = extended.with(new NumberColumn("p" + PERCENTS[index], percentiles[index]));
        }
        return extended;
    }

    /** Declares the columns p5 to p95, in the unit of {@code valueColumn}. */
    static List<ColumnSpec> declarePercentiles(ColumnSpec valueColumn) {
        return Arrays.stream(PERCENTS)
                .mapToObj(percent -> valueColumn.derive(
                        "p" + percent,
                        switch (percent) {
                            case 50 -> "Median";
                            case 83 -> "83rd percentile";
                            default -> percent + "th percentile";
                        }))
                .toList();
    }
}
