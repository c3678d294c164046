package org.isotherm.macro.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.bootstrap.ResponseDraws;
import org.isotherm.macro.growth.CostDraws;
import org.isotherm.macro.growth.DamageFit;
import org.isotherm.macro.growth.DamageTarget;
import org.isotherm.macro.growth.GrowthModel;
import org.isotherm.macro.projection.PathChange;
import org.isotherm.macro.steps.model.CostDistribution;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Money;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Histogram;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Fits a damage function to every bootstrap draw, and prices carbon under each. */
final class CostDistributionKind implements StepKind<CostDistribution> {
    private static final double[] PERCENTILES = {0, 1, 2.5, 5, 10, 25, 50, 75, 90, 95, 97.5, 99, 100};
    private static final double MAX_FAILED_SHARE_OF_TAIL = 0.2;

    @Override
    public EClass type() {
        return MacroPackage.Literals.COST_DISTRIBUTION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(CostDistribution step, StepContext context) {
        BootstrappedResponse bootstrap = context.input(step.getBootstrap(), BootstrappedResponse.class);
        Result.Builder result = Result.builder();
        ResponseUnitCheck.check(step, step.getBootstrap(), result, context);
        SolvedScenario scenario = context.input(step.getScenario(), SolvedScenario.class);
        Money unit = scenario.costUnit();
        ToDoubleFunction<double[]> cost = pricing(step, bootstrap, scenario, context);
        ResponseDraws perDegree = bootstrap
                .output()
                .scaled(1 / PathChange.impact(bootstrap.estimate().temperature().estimates()))
                .centred();
        double estimate = cost.applyAsDouble(perDegree.estimates());
        CostDraws draws = CostDraws.of(perDegree, cost, context.workers(), context.progress());
        double[] sorted = draws.sorted();
        DoubleUnaryOperator percentile = percent -> Quantiles.MIDPOINT.of(sorted, percent / 100);
        Confidence level = new Confidence(step.getConfidence());
        int failed = perDegree.count() - sorted.length;
        rejectFailedDraws(step, draws, level);
        double low = percentile.applyAsDouble(50 - level.percent() / 2);
        double high = percentile.applyAsDouble(50 + level.percent() / 2);
        // A few draws have damages that never fade, and would squeeze all others into one bar.
        double[] shown = Arrays.stream(sorted)
                .filter(value -> value >= low - (high - low) / 2 && value <= high + (high - low) / 2)
                .toArray();

        result.quantity(Quantity.of("scc", "Social cost of carbon", estimate, unit)
                        .within(low, high, level)
                        .defined("From the response that '" + step.getBootstrap() + "' draws around, "
                                + (step.isMarginal() ? "for a vanishing pulse" : "for the scenario's pulse")
                                + "; the interval is that of the draws. " + scenario.note()))
                .quantity(Quantity.of("scc_median", "Median of the draws", percentile.applyAsDouble(50), unit))
                .quantity(Quantity.of(
                                "scc_mean",
                                "Mean of the draws",
                                Arrays.stream(sorted).average().orElseThrow(),
                                unit)
                        .defined("A few draws whose damages never fade can dominate it."))
                .quantity(Quantity.of("failed_draws", "Failed draws", failed, "of " + perDegree.count()))
                .figure(
                        "distribution",
                        "The social cost of carbon across the draws"
                                + (shown.length == sorted.length
                                        ? ""
                                        : "; " + (sorted.length - shown.length) + " of " + sorted.length
                                                + " lie beyond the axis"),
                        XyChart.of(
                                unit.formatDatedUnit(),
                                shown.length == sorted.length ? "% of the draws" : "% of the draws shown",
                                Histogram.of("", shown)))
                .note(
                        "The draws are centred on the estimate, as the bootstrap's bands are, and the response of temperature counts as known. The figure leaves out "
                                + (sorted.length - shown.length) + " draws far in the tails; all run from "
                                + Numbers.rounded(sorted[0], 4) + " to " + Numbers.rounded(sorted[sorted.length - 1], 4)
                                + ".");
        addTables(result, scenario, draws, percentile);
        result.table(new StatisticsTable()
                .addRow("draws_beyond_axis", "Draws beyond the axis", sorted.length - shown.length)
                .build("statistics", "The figure of the distribution"));
        if (failed > 0) {
            addFailures(result, step, draws);
        }
        return result.build();
    }

    private static void addTables(
            Result.Builder result, SolvedScenario scenario, CostDraws draws, DoubleUnaryOperator percentile) {
        result.table(ResultTable.of(
                                "percentiles",
                                "Percentiles of the social cost",
                                Table.of(
                                        new NumberColumn("percentile", PERCENTILES),
                                        new NumberColumn(
                                                "scc",
                                                Arrays.stream(PERCENTILES)
                                                        .map(percentile)
                                                        .toArray())),
                                ColumnSpec.ofKey("percentile", "Percentile"),
                                scenario.declareCost())
                        .withNote(scenario.note()))
                .table(ResultTable.of(
                                "draws",
                                "The social cost in each draw; empty where it failed",
                                Table.of(
                                        new NumberColumn("draw", Vectors.sequence(1, draws.costs().length)),
                                        new NumberColumn("scc", draws.costs())),
                                ColumnSpec.ofKey("draw", "Draw"),
                                scenario.declareCost())
                        .withNote(scenario.note())
                        .withLargestAsExcerpt("scc", PanelViews.EXCERPT_ROW_COUNT));
    }

    private static void addFailures(Result.Builder result, CostDistribution step, CostDraws draws) {
        TableBuilder failures = new TableBuilder("reason", "draws");
        draws.failures().forEach(failures::row);
        int drawCount = draws.costs().length;
        result.table(
                        "failures",
                        "Why draws failed",
                        failures.build(),
                        ColumnSpec.of("reason", "Reason", ColumnSpec.Role.DESCRIPTION),
                        ColumnSpec.of("draws", "Draws"))
                .warning(createFailureDiagnostic(
                        step,
                        "macro.failed-draws",
                        (drawCount - draws.sorted().length) + " of " + drawCount
                                + " draws failed and are left out. They tend to be extreme, so the tails are too thin. "
                                + draws.failures().entrySet().stream()
                                        .map(reason -> reason.getValue() + " times: " + reason.getKey())
                                        .collect(Collectors.joining(" "))));
    }

    private static Diagnostic createFailureDiagnostic(CostDistribution step, String code, String message) {
        Diagnostic diagnostic = Diagnostic.of(code, message);
        return step.isMarginal() ? diagnostic : diagnostic.withFix(QuickFix.set("marginal", true));
    }

    /** Draws fail where their damages are extreme, so leaving many out would move the limits of the interval. */
    private static void rejectFailedDraws(CostDistribution step, CostDraws draws, Confidence level) {
        int drawCount = draws.costs().length;
        int failedCount = drawCount - draws.sorted().length;
        if (failedCount > MAX_FAILED_SHARE_OF_TAIL * drawCount * (100 - level.percent()) / 200) {
            throw new SolveException(createFailureDiagnostic(
                    step,
                    "macro.too-many-failed-draws",
                    failedCount + " of " + drawCount + " draws have no solution, so the " + level.label()
                            + " interval would be too narrow. "
                            + (step.isMarginal()
                                    ? "Set tailCap in the scenario's damage function."
                                    : "Turn marginal on, which needs no solver.")));
        }
    }

    /** Fits as the scenario's own damages were fitted. */
    private static ToDoubleFunction<double[]> pricing(
            CostDistribution step, BootstrappedResponse bootstrap, SolvedScenario scenario, StepContext context) {
        Optional<DamageTarget> own = scenario.damages().value(DamageTarget.class);
        Function<double[], DamageFit> fitter = new DamageTarget(
                        bootstrap.estimate(),
                        own.filter(DamageTarget::transitory).isPresent(),
                        own.map(DamageTarget::tailCap).orElse(OptionalDouble.empty()))
                .fitter(scenario.damages()
                        .value(DamageFit.class)
                        .map(DamageFit::economy)
                        .orElse(scenario.model().economy()));
        return response -> {
            GrowthModel model =
                    scenario.model().withDamages(fitter.apply(response).curve().function());
            return step.isMarginal()
                    ? model.marginalSocialCost(scenario.pulse())
                    : model.socialCost(scenario.pulse(), context.progress().silent());
        };
    }
}
