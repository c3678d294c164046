package org.isotherm.damage.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Description;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Interval;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.check.Agreement;
import org.isotherm.damage.check.Comparison;
import org.isotherm.damage.check.CurveOverData;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.damage.standard.LocalShards;
import org.isotherm.damage.steps.model.DamagePackage;
import org.isotherm.damage.steps.model.EmulatorCheck;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Thinning;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.WorldMap;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Sets an emulator against raw impacts. */
final class EmulatorCheckKind implements StepKind<EmulatorCheck> {
    private static final Confidence LEVEL = new Confidence(90);
    private static final int USUAL_YEARS = 20;
    private static final int MOST_POINTS = 3000;
    private static final int WORST_POINTS = 100;

    @Override
    public EClass type() {
        return DamagePackage.Literals.EMULATOR_CHECK;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(EmulatorCheck step, Problems problems) {
        EmulatorSettings.checkYearsAndCharts(
                step, step.getFirstYear(), step.getLastYear(), step.getShownRegions(), problems);
    }

    @Override
    public Result run(EmulatorCheck step, StepContext context) {
        Emulator emulator = context.input(step.getEmulator(), Emulator.class);
        Impacts impacts = context.result(EmulatorSettings.or(step.getImpacts(), step.getEmulator()))
                .value(Impacts.class)
                .orElseThrow(() -> new InputException(
                                "An emulator from files brings no raw impacts. Add a step of standard impacts, and name it under impacts.")
                        .withSubject(Subject.ofParameter("impacts")));
        List<RegionCurves> chosen =
                step.getShownRegions().stream().map(emulator::region).toList();
        try (LocalShards shards =
                LocalShards.read(impacts, context.workers(), context.progress().part(0, 0.9))) {
            List<String> scenarios = shards.layout().scenarios();
            int lastYear = Objects.requireNonNullElse(
                    step.getLastYear(), shards.layout().year(shards.layout().yearCount() - 1));
            Comparison comparison = new Comparison(
                    EmulatorSettings.or(step.getScenario(), scenarios.getLast()),
                    Objects.requireNonNullElse(step.getFirstYear(), lastYear - USUAL_YEARS + 1),
                    lastYear);
            Agreement agreement =
                    comparison.of(emulator, shards, context.progress().part(0.9, 0.95));
            ColumnSpec impact = DamageColumns.declareImpact(context.result(step.getEmulator()));
            Result.Builder result = report(agreement, comparison, emulator.description(), impact);
            if (context.wantsDetail()) {
                List<Agreement.Pair> pairs = agreement.pairs();
                WorldMap.add(
                        result,
                        "map",
                        "Emulated less raw",
                        impact.formatHeading(),
                        names(pairs),
                        values(pairs, Agreement.Pair::gap));
                List<RegionCurves> shown = chosen.isEmpty()
                        ? Stream.of(0, pairs.size() / 2)
                                .distinct()
                                .map(place -> emulator.region(pairs.get(place).region()))
                                .toList()
                        : chosen;
                List<CurveOverData> curves =
                        CurveOverData.of(shown, shards, context.progress().part(0.95, 1));
                IntStream.range(0, curves.size())
                        .forEach(place -> addCurve(result, place, curves.get(place), emulator, impact));
                if (curves.size() < shown.size()) {
                    result.warning(Diagnostic.of(
                                    "damage.regions-without-impacts",
                                    "Some of the named regions have no raw impacts, and so no chart.")
                            .withSubject(Subject.ofParameter("shownRegions")));
                }
            }
            return result.build();
        }
    }

    private static Result.Builder report(
            Agreement agreement, Comparison comparison, Description about, ColumnSpec impact) {
        List<Agreement.Pair> pairs = agreement.pairs();
        double[] raw = values(pairs, Agreement.Pair::raw);
        double[] ends = {
            Arrays.stream(raw).min().orElseThrow(), Arrays.stream(raw).max().orElseThrow()
        };
        List<Agreement.Pair> drawn = IntStream.concat(
                        IntStream.range(0, Math.min(WORST_POINTS, pairs.size())),
                        Arrays.stream(Thinning.keep(MOST_POINTS, raw, values(pairs, Agreement.Pair::emulated))))
                .distinct()
                .sorted()
                .mapToObj(pairs::get)
                .toList();
        String period = comparison.firstYear() + "–" + comparison.lastYear()
                + (comparison.scenario().isEmpty() ? "" : ", " + comparison.scenario());
        ColumnSpec rawImpact = impact.derive("raw", "Raw");
        ColumnSpec emulatedImpact = impact.derive("emulated", "Emulated");
        Result.Builder result = Result.builder();
        if (Double.isNaN(agreement.correlation())) {
            result.warning(
                    "damage.undefined-correlation",
                    "There is no correlation, since the emulated or the raw impacts are the same in all regions.");
        } else {
            result.quantity(Quantity.of("correlation", "Correlation", agreement.correlation(), "")
                    .defined("Of emulated and raw impacts across regions, unweighted."));
        }
        return result.quantity(Quantity.of("rmse", "Root mean squared error", agreement.rmse(), about.units()))
                .quantity(Quantity.of("bias", "Bias", agreement.bias(), about.units())
                        .defined("The mean of emulated less raw."))
                .quantity(Quantity.of(
                        "sign_agreement", "Agreement in sign", agreement.signAgreement(), "share of regions"))
                .figure(
                        "comparison",
                        "Emulated against raw, " + period,
                        XyChart.of(
                                rawImpact.formatHeading(),
                                emulatedImpact.formatHeading(),
                                Series.line(
                                                drawn.size() == pairs.size()
                                                        ? "Regions"
                                                        : drawn.size() + " of " + pairs.size()
                                                                + " regions, with the extremes and the " + WORST_POINTS
                                                                + " worst",
                                                values(drawn, Agreement.Pair::raw),
                                                values(drawn, Agreement.Pair::emulated))
                                        .styled(Series.Style.POINTS),
                                Series.line("Equal", ends, ends).styled(Series.Style.DASHED)))
                .figure(
                        "worst",
                        "The worst regions, " + period,
                        BarChart.of(
                                impact.formatHeading(),
                                names(agreement.worst()).stream()
                                        .map(Labels::formatRegion)
                                        .toList(),
                                BarChart.Group.of("Emulated", values(agreement.worst(), Agreement.Pair::emulated)),
                                BarChart.Group.of("Raw", values(agreement.worst(), Agreement.Pair::raw))))
                .table(ResultTable.of(
                                "comparison",
                                "All regions, the worst first",
                                Table.of(
                                        TextColumn.of("region", names(pairs)),
                                        new NumberColumn("emulated", values(pairs, Agreement.Pair::emulated)),
                                        new NumberColumn("raw", raw),
                                        new NumberColumn("difference", values(pairs, Agreement.Pair::gap))),
                                DamageColumns.REGION,
                                emulatedImpact,
                                rawImpact,
                                impact.derive("difference", "Emulated less raw"))
                        .withNote("Means over " + period + ".")
                        .withLargestAsExcerpt("difference", DamageColumns.EXCERPT_ROW_COUNT))
                .note("Compares " + pairs.size() + " regions in " + period
                        + ": each one's mean impact, and its central curve at its mean warming and income.")
                .citation(DamageModule.CITATION);
    }

    private static List<String> names(List<Agreement.Pair> pairs) {
        return pairs.stream().map(Agreement.Pair::region).toList();
    }

    private static double[] values(List<Agreement.Pair> pairs, ToDoubleFunction<Agreement.Pair> value) {
        return pairs.stream().mapToDouble(value).toArray();
    }

    private static void addCurve(
            Result.Builder result, int place, CurveOverData data, Emulator emulator, ColumnSpec impact) {
        Description about = emulator.description();
        Curve curve = data.region().central().withErrorsFilled();
        double factor = Math.pow(data.income(), curve.gamma());
        double[] grid = Labels.warmingGrid(
                Arrays.stream(data.warming()).min().orElseThrow(),
                Arrays.stream(data.warming()).max().orElseThrow());
        double[] centre = Arrays.stream(grid)
                .map(warming -> curve.at(warming, data.income()))
                .toArray();
        DoubleUnaryOperator ofCurve =
                t -> Math.max(0, t * t * (curve.sigma11() + t * (2 * curve.sigma12() + t * curve.sigma22())));
        DoubleUnaryOperator ofYear =
                t -> ofCurve.applyAsDouble(t) + Math.pow(curve.zeta() * t, 2) + Math.pow(curve.eta(), 2);
        BiFunction<DoubleUnaryOperator, Integer, double[]> limit = (variance, side) -> IntStream.range(0, grid.length)
                .mapToDouble(i ->
                        centre[i] + side * LEVEL.normalQuantile() * factor * Math.sqrt(variance.applyAsDouble(grid[i])))
                .toArray();
        List<Series> series = new ArrayList<>(List.of(
                Series.line(
                                data.warming().length < data.rowCount()
                                        ? data.warming().length + " of " + data.rowCount()
                                                + " raw impacts, with the extremes, rescaled"
                                        : "Raw impacts, rescaled",
                                data.warming(),
                                data.impact())
                        .styled(Series.Style.POINTS)
                        .coloured(1),
                Series.line("Curve", grid, centre)
                        .withBand(LEVEL.label() + " of years", limit.apply(ofYear, -1), limit.apply(ofYear, 1))
                        .withBand(LEVEL.label() + " for the curve", limit.apply(ofCurve, -1), limit.apply(ofCurve, 1))
                        .coloured(0)));
        if (data.region().intercept() != 0) {
            series.add(Series.line(
                            "With its constant δ",
                            grid,
                            Arrays.stream(centre)
                                    .map(value -> value + factor * data.region().intercept())
                                    .toArray())
                    .styled(Series.Style.DASHED)
                    .coloured(0));
        }
        Interval bounds = emulator.betaBounds();
        boolean bound = curve.beta() == bounds.lowest() || curve.beta() == bounds.highest();
        String name = Labels.figure("curve", place, data.region().name());
        String title = Labels.formatRegion(data.region().name()) + (bound ? " (β on its bound)" : "")
                + ", at an income of " + Numbers.rounded(data.income(), 3);
        XyChart chart = new XyChart(Axis.linear(Labels.warming(about)), Axis.linear(impact.formatHeading()), series);
        result.figure(name, title, chart).table(DamageColumns.tabulateCurves(name, title, chart, 1));
    }
}
