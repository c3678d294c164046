package org.isotherm.health.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.TableBuilder;
import org.isotherm.health.demography.Exposure;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.demography.ThesisDemography;
import org.isotherm.health.demography.ThesisScenario;
import org.isotherm.health.lifecycle.Grid;
import org.isotherm.health.lifecycle.LifeCycle;
import org.isotherm.health.lifecycle.Preferences;
import org.isotherm.health.lifecycle.SearchGrids;
import org.isotherm.health.lifecycle.ThesisReplication;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.ThesisMode;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Repeats the thesis's calculation. */
final class ThesisModeKind implements StepKind<ThesisMode> {
    private static final double UTILITY_CONSTANT = 100;

    @Override
    public EClass type() {
        return HealthPackage.Literals.THESIS_MODE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(LifeCycle.class);
    }

    @Override
    public Result run(ThesisMode step, StepContext context) {
        HealthProcess process = HealthSettings.process(step, context);
        Function<ThesisScenario, Exposure> exposures = scenario -> HealthSettings.rescaled(step, path(step, scenario));
        Function<ThesisScenario, double[]> temperatures = scenario -> IntStream.rangeClosed(1, ThesisDemography.AGES)
                .mapToDouble(exposures.apply(scenario)::at)
                .toArray();
        Preferences preferences = new Preferences(
                        step.getRiskAversion(), step.getLabourCurvature(), 1 / (1 + step.getInterestRate()), 0)
                .withUtilityConstant(UTILITY_CONSTANT);
        ThesisReplication thesis = ThesisReplication.of(
                process,
                exposures,
                preferences,
                step.getInterestRate(),
                step.getLifetimeEarnings(),
                grids(step),
                context.progress());
        Map<ThesisScenario, ThesisReplication.Outcome> outcomes = thesis.outcomes();
        Result.Builder result = Result.builder()
                .value(outcomes.get(ThesisScenario.INTERMEDIATE).policy().model())
                .quantity(
                        Quantity.of("income_loss", "Lifetime income lost", thesis.incomeLoss(), HealthColumns.DOLLARS)
                                .defined(
                                        "The optimistic scenario less the pessimistic one, in 2020 dollars, as the thesis computes it."));
        TableBuilder table = new TableBuilder("scenario", "income", "mean_age_at_death");
        outcomes.forEach((scenario, outcome) -> {
            table.row(scenario.label(), outcome.income(), outcome.demography().meanAgeAtDeath());
            result.quantity(Quantity.of(
                    "income_" + scenario.label(),
                    "Income, " + scenario.label(),
                    outcome.income(),
                    HealthColumns.DOLLARS));
        });
        String note = "Income is discounted at " + Numbers.rounded(100 * step.getInterestRate(), 4)
                + " % a year, as the thesis computes it, under each of its four temperature paths.";
        result.table(ResultTable.of(
                        "scenarios",
                        "Lifetime income and mean age at death",
                        table.build(),
                        HealthColumns.SCENARIO,
                        ColumnSpec.of("income", "Lifetime income", HealthColumns.DOLLARS),
                        ColumnSpec.of("mean_age_at_death", "Mean age at death", "years"))
                .withNote(note));
        addCharts(outcomes, temperatures, result);
        result.warning(
                "health.thesis-calculation",
                "This repeats the thesis with its slips: two-year probabilities are applied every year, health is averaged out, and income is earned from age 1, weighted by one year's survival instead of the cumulative one, and discounted once too often. A cohort scenario corrects the probabilities and the weights.");
        if (outcomes.values().stream()
                .map(ThesisReplication.Outcome::labour)
                .flatMapToDouble(Arrays::stream)
                .allMatch(labour -> Math.abs(labour - 1) < 1e-9)) {
            result.note(
                    "Labour is 1 at every age in every scenario, so the loss is all mortality and holds no change in behaviour.");
        }
        Caveats.addSource(process, result);
        Caveats.findExtrapolation(
                        process,
                        1,
                        ThesisDemography.AGES,
                        Arrays.stream(ThesisScenario.values())
                                .map(temperatures)
                                .flatMapToDouble(Arrays::stream)
                                .summaryStatistics())
                .ifPresent(result::warning);
        double[] hottest = temperatures.apply(ThesisScenario.PESSIMISTIC);
        Caveats.addOddities(
                process,
                1,
                IntStream.range(0, hottest.length)
                        .mapToDouble(t -> process.proxyAt(t + 1, hottest[t]))
                        .toArray(),
                " in the pessimistic scenario",
                result);
        return result.build();
    }

    private static XyChart byScenario(String label, Function<ThesisScenario, double[]> values) {
        return XyChart.of(
                "Age",
                label,
                Arrays.stream(ThesisScenario.values())
                        .map(scenario -> Series.line(
                                scenario.label(), Vectors.sequence(1, ThesisDemography.AGES), values.apply(scenario)))
                        .toArray(Series[]::new));
    }

    private static Exposure path(ThesisMode step, ThesisScenario scenario) {
        return switch (scenario) {
            case HISTORICAL -> Exposure.line(step.getHistoricalStart(), step.getHistoricalEnd());
            case OPTIMISTIC -> Exposure.line(step.getOptimisticStart(), step.getOptimisticEnd());
            case INTERMEDIATE -> Exposure.line(step.getIntermediateStart(), step.getIntermediateEnd());
            case PESSIMISTIC -> Exposure.line(step.getPessimisticStart(), step.getPessimisticEnd());
        };
    }

    private static SearchGrids grids(ThesisMode step) {
        return new SearchGrids(
                new Grid(step.getSavingsPoints(), step.getSavingsTop()),
                new Grid(step.getConsumptionPoints(), step.getConsumptionTop()),
                new Grid(step.getLabourPoints(), step.getLabourTop()),
                1);
    }

    private static void addCharts(
            Map<ThesisScenario, ThesisReplication.Outcome> outcomes,
            Function<ThesisScenario, double[]> temperatures,
            Result.Builder result) {
        ProcessCharts.show(
                result,
                "income",
                "Cumulative discounted income",
                "Scenario",
                byScenario(
                        HealthColumns.DOLLARS.formatDatedUnit(),
                        scenario -> outcomes.get(scenario).cumulativeIncome()));
        ProcessCharts.show(
                result,
                "mean-survival",
                "Mean survival from one age to the next",
                "Scenario",
                byScenario(
                        "Probability",
                        scenario -> outcomes.get(scenario).demography().meanSurvival()));
        ProcessCharts.show(
                result,
                "survivors",
                "Survival curves",
                "Scenario",
                byScenario(
                        "Share of the cohort alive",
                        scenario -> outcomes.get(scenario).demography().survivors()));
        ProcessCharts.show(result, "temperature", "Temperature by age", "Scenario", byScenario("°C", temperatures));
    }
}
