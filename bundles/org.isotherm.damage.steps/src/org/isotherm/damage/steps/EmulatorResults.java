package org.isotherm.damage.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Field;
import org.isotherm.damage.FieldSummary;
import org.isotherm.damage.Interval;
import org.isotherm.damage.RegionCurves;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.Thinning;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.Histogram;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.WorldMap;
import org.isotherm.results.figure.XyChart;

/** What is shown of any emulator, fitted or read from files. */
final class EmulatorResults {
    static final String ELASTICITY_LABEL = "Income elasticity γ";
    static final String SCALED_IMPACT = "Impact ÷ income^γ";
    private static final int MOST_LINES = 60;
    private static final double USUAL_WARMING = 4;
    private static final double MAPPED_WARMING = 3;

    private EmulatorResults() {}

    static Quantity createRSquared(double value) {
        return Quantity.of("r_squared", "R² of the regression for γ", value, "")
                .listedAs("R² of the elasticity's regression");
    }

    static void addGamma(Result.Builder result, Quantity estimate, Optional<Double> standardError) {
        Confidence level = new Confidence(90);
        double gamma = estimate.value();
        Quantity exponent = estimate.defined("The curves scale with income per head to this power.");
        result.quantity(standardError
                .map(error -> error * level.normalQuantile())
                .map(reach -> exponent.within(gamma - reach, gamma + reach, level))
                .orElse(exponent));
        standardError.ifPresent(error -> result.quantity(Quantity.of("gamma_se", "Standard error of γ", error, "")));
    }

    static void add(Result.Builder result, Emulator emulator, boolean wantsDetail) {
        result.quantity(Quantity.of(
                        "regions", "Regions with curves", emulator.regions().size(), ""))
                .note(
                        "Read the errors as lower bounds: those of α and β assume independent rows, and that of γ tends to be too small.")
                .citation(DamageModule.CITATION)
                .value(emulator)
                .value(new EmulatorCurves(emulator));
        addCurves(result, emulator, wantsDetail);
        if (!wantsDetail) {
            return;
        }
        double warming = emulator.fittedWarming().clamp(MAPPED_WARMING);
        String title = "The curves at " + Numbers.rounded(warming, 3) + " °C";
        double[] impacts = scaledImpacts(emulator, warming).toArray();
        WorldMap.add(result, "map", title, SCALED_IMPACT, emulator.names(), impacts);
        result.table(ResultTable.of(
                        "scaled-impacts",
                        title,
                        Table.of(TextColumn.of("region", emulator.names()), new NumberColumn("scaled_impact", impacts)),
                        DamageColumns.REGION,
                        ColumnSpec.of("scaled_impact", SCALED_IMPACT))
                .withLargestAsExcerpt("scaled_impact", DamageColumns.EXCERPT_ROW_COUNT));
        TableBuilder summaries = new TableBuilder("parameter", "mean", "median", "std", "min", "max", "n_valid");
        for (Field field : FieldSummary.FIELDS) {
            double[] values = emulator.central(field);
            FieldSummary summary = FieldSummary.of(values);
            summaries.row(
                    field.column(),
                    summary.mean(),
                    summary.median(),
                    summary.deviation(),
                    summary.least(),
                    summary.most(),
                    summary.count());
            if (summary.count() > 0) {
                result.figure(
                        field.column(),
                        DamageColumns.getHeading(field) + ": distribution across regions",
                        XyChart.of(DamageColumns.getHeading(field), "% of regions", Histogram.of("", values)));
            }
        }
        ColumnSpec mean = ColumnSpec.of("mean", "Mean").withFormat(ColumnSpec.Format.ROW_VALUE);
        result.table(
                "distributions",
                "The central curves' parameters across regions",
                summaries.build(),
                ColumnSpec.ofKey("parameter", "Parameter")
                        .withRowLabels(FieldSummary.FIELDS.stream()
                                .map(DamageColumns::getHeading)
                                .toList()),
                mean,
                mean.derive("median", "Median"),
                mean.derive("std", "Standard deviation"),
                mean.derive("min", "Minimum"),
                mean.derive("max", "Maximum"),
                ColumnSpec.of("n_valid", "Regions"));
    }

    static ResultTable declareParameters(Table parameters) {
        return new ResultTable(
                        "parameters", "Each region's central curve", parameters, DamageColumns.declareParameters())
                .withLargestAsExcerpt(Field.ALPHA.column(), DamageColumns.EXCERPT_ROW_COUNT);
    }

    /** One row for each region. */
    static Table parameters(Emulator emulator) {
        List<Column> columns = new ArrayList<>(List.of(TextColumn.of("region", emulator.names())));
        Stream.of(Field.values())
                .forEach(field -> columns.add(new NumberColumn(field.column(), emulator.central(field))));
        double[] crossings = emulator.regions().stream()
                .mapToDouble(region -> region.central().zeroCrossing())
                .toArray();
        columns.add(new NumberColumn("zero_crossing", crossings));
        columns.add(new NumberColumn("turning_point", Vectors.scaled(crossings, 0.5)));
        return new Table(columns);
    }

    private static DoubleStream scaledImpacts(Emulator emulator, double warming) {
        return emulator.regions().stream()
                .mapToDouble(region -> region.central().at(warming, 1));
    }

    private static void addCurves(Result.Builder result, Emulator emulator, boolean wantsDetail) {
        Interval fitted = emulator.fittedWarming();
        double[] grid = Double.isFinite(fitted.highest() - fitted.lowest())
                ? Labels.warmingGrid(fitted.lowest(), fitted.highest())
                : Labels.warmingGrid(0, USUAL_WARMING);
        List<Series> series = new ArrayList<>();
        List<RegionCurves> regions = emulator.regions();
        double[][] impacts = Arrays.stream(grid)
                .mapToObj(warming -> scaledImpacts(emulator, warming).toArray())
                .toArray(double[][]::new);
        int[] shown = Thinning.keep(MOST_LINES, impacts);
        for (int i : shown) {
            Curve curve = regions.get(i).central();
            series.add(Series.line(
                            "",
                            grid,
                            Arrays.stream(grid)
                                    .map(warming -> curve.at(warming, 1))
                                    .toArray())
                    .styled(Series.Style.FAINT));
        }
        List<double[]> sorted = Arrays.stream(impacts)
                .map(values ->
                        Arrays.stream(values).filter(Double::isFinite).sorted().toArray())
                .toList();
        DoubleFunction<double[]> quantile = share -> sorted.stream()
                .mapToDouble(values -> values.length == 0 ? Double.NaN : Quantiles.LINEAR.of(values, share))
                .toArray();
        Series median = Series.line("Median region", grid, quantile.apply(0.5))
                .withBand("90 % of regions", quantile.apply(0.05), quantile.apply(0.95))
                .coloured(0);
        series.add(median);
        result.figure(
                "curves",
                shown.length == regions.size()
                        ? "The regions' damage curves, and their median"
                        : "The damage curves of " + shown.length + " of " + regions.size()
                                + " regions, with the extremes, and the median of all",
                new XyChart(Axis.linear(Labels.warming(emulator.description())), Axis.linear(SCALED_IMPACT), series));
        if (wantsDetail) {
            result.table(DamageColumns.tabulateCurves(
                    "curves",
                    "The median of the regions' damage curves",
                    XyChart.of(Labels.warming(emulator.description()), SCALED_IMPACT, median),
                    0));
        }
    }
}
