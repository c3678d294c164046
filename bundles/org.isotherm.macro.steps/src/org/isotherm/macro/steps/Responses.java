package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.data.TimeScale;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.macro.projection.Response;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;

/** The tables and figures of impulse responses. */
final class Responses {
    static final String HORIZON_AXIS = "Years after the shock";

    static final String FIRST_STAGE = "first_stage_f";

    static final ColumnSpec ROW_COUNT = ColumnSpec.of("n", "Observations (N)");

    /** The period of the horizons, and the unit of the response. */
    record Axes(TimeScale scale, String unit) {}

    private Responses() {}

    static Table table(BandedResponse banded, int firstHorizon) {
        Response response = banded.response();
        return Table.of(
                new NumberColumn("horizon", Vectors.sequence(firstHorizon, response.length())),
                new NumberColumn("estimate", response.estimates()),
                new NumberColumn("standard_error", response.errors()),
                new NumberColumn("lower", banded.lower()),
                new NumberColumn("upper", banded.upper()));
    }

    /** With all that it takes to check the standard errors. */
    static Table table(List<HorizonFit> fits, int shock, Confidence level) {
        Table table = table(
                        BandedResponse.normal(HorizonFit.response(fits, shock), level),
                        fits.getFirst().horizon())
                .with(rows(fits))
                .with(count("years", fits, HorizonFit::years))
                .with(count("parameters", fits, HorizonFit::parameters))
                .with(count("kernel_lags", fits, HorizonFit::kernelLags));
        return fits.getFirst().firstStage().length <= shock
                ? table
                : table.with(count(FIRST_STAGE, fits, fit -> fit.firstStage()[shock]));
    }

    static NumberColumn rows(List<HorizonFit> fits) {
        return count("n", fits, HorizonFit::rows);
    }

    private static NumberColumn count(String name, List<HorizonFit> fits, ToDoubleFunction<HorizonFit> count) {
        return new NumberColumn(name, fits.stream().mapToDouble(count).toArray());
    }

    /** One table under another, with a first column that says which each row is from. */
    static Table stack(String column, Map<String, Table> parts) {
        List<Table> named = new ArrayList<>();
        parts.forEach((name, part) -> {
            List<Column> columns = new ArrayList<>(part.content());
            columns.addFirst(TextColumn.of(column, Collections.nCopies(part.rowCount(), name)));
            named.add(new Table(columns));
        });
        // Only some parts may have an instrument.
        if (named.stream().anyMatch(part -> part.find(FIRST_STAGE).isPresent())) {
            named.replaceAll(part -> part.find(FIRST_STAGE).isPresent()
                    ? part
                    : part.with(new NumberColumn(FIRST_STAGE, Cells.constant(part.rowCount(), Double.NaN))));
        }
        return Table.stack(named.getFirst().columns(), named);
    }

    static Series series(String name, BandedResponse banded, int firstHorizon) {
        return Series.line(
                        name,
                        Vectors.sequence(firstHorizon, banded.response().length()),
                        banded.response().estimates())
                .withBand(banded.level().label(), banded.lower(), banded.upper());
    }

    static Series series(String name, List<HorizonFit> fits, int shock, Confidence level) {
        return series(
                name,
                BandedResponse.normal(HorizonFit.response(fits, shock), level),
                fits.getFirst().horizon());
    }

    /** Without its band. */
    static Series line(String name, List<HorizonFit> fits, int shock) {
        return Series.line(
                name,
                Vectors.sequence(fits.getFirst().horizon(), fits.size()),
                HorizonFit.response(fits, shock).estimates());
    }

    static XyChart chart(FittedProjection fitted, List<Series> series) {
        return chart(fitted.scale(), fitted.formatUnit(), series);
    }

    static XyChart chart(TimeScale scale, String unit, List<Series> series) {
        String periods = scale.plural();
        return XyChart.of(
                Character.toUpperCase(periods.charAt(0)) + periods.substring(1) + " after the shock",
                unit,
                series.toArray(Series[]::new));
    }

    static XyChart chart(String unit, List<Series> series) {
        return chart(TimeScale.YEARS, unit, series);
    }

    /** Declares every column that a table of responses can have. {@code further} takes precedence. */
    static ResultTable declareTable(
            String name, String title, Table table, Axes axes, Confidence level, ColumnSpec... further) {
        ColumnSpec estimate = ColumnSpec.ofEstimate("estimate", axes.unit());
        Map<String, ColumnSpec> columns = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(further),
                        Stream.of(
                                ColumnSpec.ofHorizon(axes.scale().plural()),
                                estimate,
                                estimate.deriveStandardError("standard_error"),
                                estimate.deriveLower("lower", level),
                                estimate.deriveUpper("upper", level),
                                estimate.derive("uncorrected", "Before bias correction"),
                                ROW_COUNT,
                                ColumnSpec.of("years", "Periods (T)"),
                                ColumnSpec.of("parameters", "Parameters (k)"),
                                ColumnSpec.of("kernel_lags", "Kernel lags (L)"),
                                ColumnSpec.of(FIRST_STAGE, "First-stage F"),
                                ColumnSpec.of("state", "State"),
                                ColumnSpec.of("variable", "Variable").withFormat(ColumnSpec.Format.HIDDEN)))
                .forEach(column -> columns.putIfAbsent(column.name(), column));
        return new ResultTable(name, title, table, List.copyOf(columns.values()));
    }

    static String withBands(String title, Confidence level) {
        return title + ", with " + level.label() + " bands";
    }

    /** Adds a figure and a table of one name. */
    static void add(
            Result.Builder result, String name, String title, String unit, BandedResponse banded, Column... further) {
        add(result, name, title, TimeScale.YEARS, unit, banded, further);
    }

    static void add(
            Result.Builder result,
            String name,
            String title,
            TimeScale scale,
            String unit,
            BandedResponse banded,
            Column... further) {
        List<Column> columns = new ArrayList<>(table(banded, 0).content());
        columns.addAll(List.of(further));
        result.figure(name, title, chart(scale, unit, List.of(series("Estimate", banded, 0))))
                .table(declareTable(
                        name,
                        Double.isNaN(banded.lower()[0]) ? title : withBands(title, banded.level()),
                        new Table(columns),
                        new Axes(scale, unit),
                        banded.level()));
    }

    static void addTemperature(Result.Builder result, Response temperature, Confidence level) {
        addTemperature(result, TimeScale.YEARS, temperature, level);
    }

    static void addTemperature(Result.Builder result, TimeScale scale, Response temperature, Confidence level) {
        add(result, "temperature", "Response of temperature", scale, "°C", BandedResponse.normal(temperature, level));
    }

    /** The estimate that is largest in absolute value. */
    static Quantity peak(BandedResponse banded, String unit) {
        double[] estimates = banded.response().estimates();
        int h = IntStream.range(0, estimates.length)
                .reduce((a, b) -> Math.abs(estimates[b]) > Math.abs(estimates[a]) ? b : a)
                .orElseThrow();
        return Quantity.of("peak_response", "Peak response", estimates[h], unit)
                .within(banded.lower()[h], banded.upper()[h], banded.level())
                .defined("The largest response in absolute value, at horizon " + h + ".");
    }
}
