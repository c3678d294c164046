package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.data.transform.AnnotatedSource;
import org.isotherm.data.transform.ExtendedSource;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.SeriesStatistics;
import org.isotherm.macro.steps.model.SeriesStep;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Thinning;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Histogram;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;

/** The figures and tables that describe the series of a panel. */
final class PanelViews {
    static final int EXCERPT_ROW_COUNT = 20;

    private static final int MOST_LINES = 250;

    private PanelViews() {}

    /** A time series as a line; a panel as its mean, over a faint line for each unit. */
    static XyChart chart(Panel panel, ColumnSpec column, String unit, double[] series) {
        IntSummaryStatistics span =
                Arrays.stream(Cells.present(series)).map(panel::yearOf).summaryStatistics();
        if (span.getCount() == 0) {
            throw new InputException("'" + column.name() + "' has no value in the chosen years.")
                    .withSubject(Subject.ofColumn(column.name()));
        }
        double[] years = times(panel, span.getMin(), span.getMax());
        int count = panel.units().size();
        List<Series> lines = new ArrayList<>();
        int[] shown = count == 1
                ? new int[0]
                : Thinning.keep(
                        MOST_LINES,
                        perUnit(panel, series, DoubleStream::min),
                        perUnit(panel, series, DoubleStream::max));
        for (int i : shown) {
            lines.add(Series.line(
                            "",
                            years,
                            Arrays.copyOfRange(series, panel.cell(i, span.getMin()), panel.cell(i, span.getMax()) + 1))
                    .styled(Series.Style.FAINT));
        }
        lines.add(Series.line(
                        count == 1
                                ? column.heading()
                                : shown.length == count
                                        ? "Mean of the countries"
                                        : "Mean of all " + count + " countries; " + shown.length
                                                + " are drawn, with the extremes",
                        years,
                        Arrays.copyOfRange(
                                SeriesStatistics.yearlyMeans(panel, series),
                                panel.cell(0, span.getMin()),
                                panel.cell(0, span.getMax()) + 1))
                .coloured(0));
        return XyChart.of(panel.scale().counted() ? "Period" : "Year", unit, lines.toArray(Series[]::new));
    }

    /** When each of these periods starts. */
    static double[] times(Panel panel, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToDouble(panel.scale()::start)
                .toArray();
    }

    private static double[] perUnit(Panel panel, double[] series, Function<DoubleStream, OptionalDouble> statistic) {
        return IntStream.range(0, panel.units().size())
                .mapToDouble(unit -> statistic
                        .apply(panel.cellsOf(unit)
                                .mapToDouble(cell -> series[cell])
                                .filter(Double::isFinite))
                        .orElse(Double.NaN))
                .toArray();
    }

    static ResultTable statistics(Panel panel, Map<String, double[]> series, Function<String, ColumnSpec> specs) {
        TableBuilder table = new TableBuilder(
                "variable",
                "n",
                "mean",
                "sd",
                "sd_within",
                "min",
                "median",
                "max",
                "autocorrelation",
                "trend_per_decade");
        series.forEach((name, values) -> {
            SeriesStatistics of = SeriesStatistics.of(panel, values);
            table.row(
                    name,
                    of.count(),
                    of.mean(),
                    of.deviation(),
                    of.withinDeviation(),
                    of.lowest(),
                    of.median(),
                    of.highest(),
                    of.autocorrelation(),
                    of.trend());
        });
        ColumnSpec mean = ColumnSpec.of("mean", "Mean").withFormat(ColumnSpec.Format.ROW_VALUE);
        return ResultTable.of(
                "statistics",
                "Summary statistics",
                table.build(),
                ColumnSpec.ofKey("variable", "Variable")
                        .withRowLabels(series.keySet().stream()
                                .map(specs)
                                .map(ColumnSpec::formatHeading)
                                .toList()),
                Responses.ROW_COUNT,
                mean,
                mean.derive("sd", "Standard deviation"),
                mean.derive("sd_within", "Standard deviation within countries"),
                mean.derive("min", "Minimum"),
                mean.derive("median", "Median"),
                mean.derive("max", "Maximum"),
                ColumnSpec.of("autocorrelation", "Autocorrelation"),
                ColumnSpec.of("trend_per_decade", "Trend per decade"));
    }

    /** The result of a step that gives its data with a shock as one more column, whose metadata is {@code column}. */
    static Result.Builder shocks(
            SeriesStep step, Panel panel, ColumnInfo column, String title, double[] shocks, StepContext context) {
        String unit = column.unit().isEmpty() ? "°C" : column.unit();
        ColumnSpec shock = ColumnSpec.of("shock", "Shock", unit);
        int[] cells = Cells.present(shocks);
        Table table = Table.of(
                new NumberColumn(
                        "year",
                        Arrays.stream(cells)
                                .map(panel::yearOf)
                                .mapToDouble(panel.scale()::start)
                                .toArray()),
                new NumberColumn("shock", Cells.at(shocks, cells)));
        Result.Builder result = Result.builder()
                .figure("shocks", title, chart(panel, shock, unit, shocks))
                .figure(
                        "distribution",
                        "Distribution of the shocks",
                        XyChart.of(unit, "% of shocks", Histogram.of("", Cells.at(shocks, cells))))
                .table(ResultTable.of(
                                "shocks",
                                "Shocks",
                                step.getUnit() == null
                                        ? table
                                        : table.with(panel.labels(step.getUnit())
                                                .take(cells)
                                                .named("country")),
                                ColumnSpec.COUNTRY,
                                ColumnSpec.YEAR,
                                shock)
                        .withLargestAsExcerpt("shock", EXCERPT_ROW_COUNT))
                .table(statistics(panel, Map.of(column.name(), shocks), _ -> shock))
                .value(AnnotatedSource.of(
                        new ExtendedSource(
                                context.input(step.getData(), TableSource.class), panel.column(column.name(), shocks)),
                        column.name(),
                        added -> added.withLabel(column.label()).withUnit(column.unit())));
        List<String> without = IntStream.range(0, panel.units().size())
                .filter(index -> panel.cellsOf(index).allMatch(cell -> Double.isNaN(shocks[cell])))
                .mapToObj(panel.units()::get)
                .toList();
        return without.isEmpty()
                ? result
                : result.warning(Diagnostic.of(
                                "macro.countries-without-shock",
                                "These countries have no shock in any year: " + Names.list(without) + ".")
                        .withSubject(Subject.ofInput(step.getData()))
                        .withSubject(Subject.ofColumn(column.name())));
    }
}
