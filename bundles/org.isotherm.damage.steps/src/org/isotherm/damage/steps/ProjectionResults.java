package org.isotherm.damage.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.damage.Description;
import org.isotherm.damage.projection.Fan;
import org.isotherm.damage.projection.Projection;
import org.isotherm.damage.projection.ProjectionSettings;
import org.isotherm.damage.steps.model.Switch;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.WorldMap;
import org.isotherm.results.figure.XyChart;

/**
 * The fans and tables of a projection.
 *
 * @param impact the heading and unit of a region's damages
 * @param scenarioNote describes the paths of warming and income
 */
record ProjectionResults(
        Projection projection, ProjectionSettings settings, Description about, ColumnSpec impact, String scenarioNote) {
    void addTo(Result.Builder result, List<String> chosen) {
        Fan total = projection.total();
        int last = settings.years().length - 1;
        String year = Numbers.exact(settings.years()[last]);
        String kind =
                "Weighted " + (settings.averages() ? "mean" : "sum") + " of " + projection.regionCount() + " regions";
        String units = formatTotalUnit(about.units());
        ColumnSpec totalImpact = impact.withUnit(formatTotalUnit(impact.unit()));
        result.quantity(Quantity.of("total_mean", "Mean damage in " + year, total.mean()[last], units)
                        .within(total.quantile(5)[last], total.quantile(95)[last], new Confidence(90))
                        .defined(kind + ", averaged over " + settings.draws()
                                + " draws. The interval holds 90 % of the draws."))
                .quantity(Quantity.of("total_point", "Point estimate in " + year, total.point()[last], units)
                        .defined("The same from the central curves, with no error drawn."))
                .figure("total", kind, chart(total, totalImpact.formatHeading()))
                .table(new ResultTable(
                                "total",
                                kind,
                                table(List.of(total)).with(new NumberColumn("warming", settings.warming())),
                                declareColumns(
                                        ColumnSpec.of("region", "Region", ColumnSpec.Role.DESCRIPTION)
                                                .withFormat(ColumnSpec.Format.HIDDEN),
                                        totalImpact))
                        .withNote(scenarioNote))
                .table(
                        "draws",
                        "Regions and draws",
                        new TableBuilder("regions", "draws", "clipped_percent")
                                .row(projection.regionCount(), settings.draws(), 100 * projection.clippedShare())
                                .build(),
                        ColumnSpec.of("regions", "Regions"),
                        ColumnSpec.of("draws", "Draws"),
                        ColumnSpec.of("clipped_percent", "Draws of β moved to a bound", "%"))
                .citation(DamageModule.CITATION);

        if (projection.clippedShare() > 0) {
            result.note(Numbers.rounded(100 * projection.clippedShare(), 2)
                    + " % of the draws of β were moved to a bound, which shifts the mean.");
        }
        if (!settings.rules().scaleNoise()) {
            result.warning(Diagnostic.of(
                            "damage.unscaled-noise",
                            "As in the Lab's equation, the yearly error is not scaled by income, although it was estimated on scaled impacts. Its size is then wrong by a factor of Y^−γ; scaleNoise corrects it.")
                    .withFix(QuickFix.set("scaleNoise", Switch.YES.getLiteral())));
        }
        if (!about.incomeUnits().isEmpty()) {
            result.note("Incomes are taken to be in " + about.incomeUnits() + ".");
        }
        if (!projection.regions().isEmpty()) {
            addRegions(result, chosen);
        }
    }

    private void addRegions(Result.Builder result, List<String> chosen) {
        List<Fan> regions = projection.regions();
        int last = settings.years().length - 1;
        String year = Numbers.exact(settings.years()[last]);
        WorldMap.add(
                result,
                "map",
                "Mean damage in " + year,
                impact.formatHeading(),
                regions.stream().map(Fan::name).toList(),
                regions.stream().mapToDouble(fan -> fan.mean()[last]).toArray());
        Comparator<Fan> byDamage = Comparator.comparingDouble(fan -> fan.mean()[last]);
        List<Fan> shown = chosen.isEmpty()
                ? Stream.of(Collections.max(regions, byDamage), Collections.min(regions, byDamage))
                        .distinct()
                        .toList()
                : regions.stream().filter(fan -> chosen.contains(fan.name())).toList();
        for (int place = 0; place < shown.size(); place++) {
            Fan fan = shown.get(place);
            result.figure(
                    Labels.figure("fan", place, fan.name()),
                    "Damages in " + Labels.formatRegion(fan.name()),
                    chart(fan, impact.formatHeading()));
        }
        Set<Integer> excerptRows = IntStream.range(0, regions.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -Math.abs(regions.get(index).mean()[last])))
                .limit(DamageColumns.EXCERPT_ROW_COUNT)
                .map(index -> index * settings.years().length + last)
                .collect(Collectors.toSet());
        result.table(new ResultTable(
                        "regions",
                        "Damages by region and year",
                        table(regions),
                        declareColumns(DamageColumns.REGION, impact))
                .withNote(scenarioNote)
                .withExcerpt(excerptRows::contains));
    }

    private String formatTotalUnit(String regionalUnit) {
        return settings.averages() || regionalUnit.isEmpty() ? regionalUnit : regionalUnit + " × weight";
    }

    private static List<ColumnSpec> declareColumns(ColumnSpec region, ColumnSpec damage) {
        List<ColumnSpec> specs = new ArrayList<>(List.of(
                region,
                ColumnSpec.YEAR,
                damage.derive("point", "Point estimate"),
                damage.derive("mean", "Mean"),
                damage.derive("sd", "Standard deviation"),
                ColumnSpec.of("warming", "Warming", "°C")));
        Fan.PERCENTS.forEach(
                percent -> specs.add(damage.derive("p" + percent, percent == 50 ? "Median" : "Percentile " + percent)));
        return specs;
    }

    private XyChart chart(Fan fan, String label) {
        return XyChart.of(
                "Year",
                label,
                Series.line("Median", settings.years(), fan.quantile(50))
                        .withBand("90 %", fan.quantile(5), fan.quantile(95))
                        .withBand("66 %", fan.quantile(17), fan.quantile(83)),
                Series.line("Point estimate", settings.years(), fan.point())
                        .styled(settings.years().length > 1 ? Series.Style.DASHED : Series.Style.POINTS));
    }

    private Table table(List<Fan> fans) {
        int years = settings.years().length;
        List<Column> columns = new ArrayList<>(List.of(
                new TextColumn(
                        "region",
                        IntStream.range(0, years * fans.size())
                                .map(row -> row / years)
                                .toArray(),
                        fans.stream().map(Fan::name).toList()),
                stacked("year", fans, _ -> settings.years()),
                stacked("point", fans, Fan::point),
                stacked("mean", fans, Fan::mean),
                stacked("sd", fans, Fan::deviation)));
        Fan.PERCENTS.forEach(percent -> columns.add(stacked("p" + percent, fans, fan -> fan.quantile(percent))));
        return new Table(columns);
    }

    private static NumberColumn stacked(String name, List<Fan> fans, Function<Fan, double[]> values) {
        return new NumberColumn(
                name, fans.stream().map(values).flatMapToDouble(Arrays::stream).toArray());
    }
}
