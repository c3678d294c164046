package org.isotherm.results.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Vectors;

/** Lines, points, bands and histograms over a numeric axis. */
public record XyChart(Axis x, Axis y, List<Series> series) implements Chart {
    public XyChart {
        series = List.copyOf(series);
    }

    public static XyChart of(String xLabel, String yLabel, Series... series) {
        return new XyChart(Axis.linear(xLabel), Axis.linear(yLabel), List.of(series));
    }

    @Override
    public Table table() {
        List<String> bands = series.stream()
                .flatMap(each -> each.bands().stream())
                .map(Band::label)
                .distinct()
                .toList();
        List<Column> columns = new ArrayList<>();
        columns.add(TextColumn.of(
                "series",
                series.stream()
                        .flatMap(each -> Collections.nCopies(each.x().length, each.name()).stream())
                        .toList()));
        columns.add(stacked(x.label(), Series::x));
        columns.add(stacked(y.label().equals(x.label()) ? y.label() + " (y)" : y.label(), Series::y));
        for (String label : bands) {
            columns.add(stacked(label + " lower", each -> limit(each, label, Band::lower)));
            columns.add(stacked(label + " upper", each -> limit(each, label, Band::upper)));
        }
        return new Table(columns);
    }

    private NumberColumn stacked(String name, Function<Series, double[]> values) {
        return new NumberColumn(
                name,
                series.stream().map(values).flatMapToDouble(Arrays::stream).toArray());
    }

    private static double[] limit(Series series, String label, Function<Band, double[]> side) {
        return series.bands().stream()
                .filter(band -> band.label().equals(label))
                .findFirst()
                .map(side)
                .orElseGet(() -> Vectors.scaled(series.x(), Double.NaN));
    }
}
