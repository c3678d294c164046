package org.isotherm.health.steps;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.demography.LifeTable;
import org.isotherm.health.lifecycle.Cohort;
import org.isotherm.health.lifecycle.Loss;
import org.isotherm.health.lifecycle.Preferences;
import org.isotherm.health.steps.model.CohortLosses;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Compares cohorts with a reference. */
final class CohortLossesKind implements StepKind<CohortLosses> {
    private static final List<ColumnSpec> COLUMNS = List.of(
            HealthColumns.SCENARIO,
            ColumnSpec.of("life_expectancy", "Life expectancy", "years"),
            ColumnSpec.of("life_years_lost", "Life expectancy lost", "years"),
            ColumnSpec.of("income_loss_percent", "Income lost", "%"),
            ColumnSpec.of("income_loss_dollars", "Income lost", HealthColumns.DOLLARS),
            ColumnSpec.of("welfare_loss_percent", "Welfare lost", "% of consumption"),
            ColumnSpec.of("life_year_value", "Value of a life-year", Caveats.LIFE_YEAR_UNIT));

    @Override
    public EClass type() {
        return HealthPackage.Literals.COHORT_LOSSES;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(CohortLosses step, StepContext context) {
        Map<String, SolvedCohort> cohorts = new LinkedHashMap<>();
        Stream.concat(Stream.of(step.getReference()), step.getScenarios().stream())
                .forEach(name -> cohorts.put(name, context.input(name, SolvedCohort.class)));
        Cohort reference = cohorts.get(step.getReference()).cohort();
        Preferences preferences = reference.calibration().preferences();
        String against = "against '" + step.getReference() + "'";
        String valued = "when " + Caveats.lifeYear(preferences);
        Result.Builder result = Result.builder();
        Caveats.addLifeYearValue(preferences, result);
        List<String> names = step.getScenarios().stream().distinct().toList();
        List<Loss> losses = names.stream()
                .map(name -> loss(name, cohorts.get(name).cohort(), reference))
                .toList();
        double[] lifeExpectancies = names.stream()
                .mapToDouble(name -> cohorts.get(name).lifeTable().lifeExpectancy())
                .toArray();
        double[] years = losses.stream().mapToDouble(Loss::lifeYears).toArray();
        double[] income =
                losses.stream().mapToDouble(loss -> 100 * loss.incomeShare()).toArray();
        double[] dollars = Vectors.scaled(income, step.getLifetimeEarnings() / 100);
        double[] welfare = losses.stream()
                .mapToDouble(loss -> 100 * loss.consumptionEquivalent().orElse(Double.NaN))
                .toArray();
        for (int i = 0; i < names.size(); i++) {
            addQuantities(step, names.get(i), losses.get(i), valued, result);
            if (!cohorts.get(names.get(i)).cohort().calibration().equals(reference.calibration())) {
                result.warning(Diagnostic.of(
                                "health.different-calibration",
                                "'" + names.get(i)
                                        + "' has another calibration than the reference, so its losses are not due to temperature alone.")
                        .withSubject(Subject.ofInput(names.get(i))));
            }
        }
        result.figure(
                        "losses",
                        "Losses " + against + ", " + valued,
                        BarChart.of(
                                "% lost",
                                names,
                                BarChart.Group.of("Lifetime income", income),
                                BarChart.Group.of("Welfare, as consumption", welfare)))
                .figure(
                        "life-years",
                        "Life expectancy lost " + against,
                        BarChart.of("Years", names, BarChart.Group.of("", years)))
                .table(new ResultTable(
                                "losses",
                                "Losses " + against + "; a gain is negative",
                                Table.of(
                                        TextColumn.of("scenario", names),
                                        new NumberColumn("life_expectancy", lifeExpectancies),
                                        new NumberColumn("life_years_lost", years),
                                        new NumberColumn("income_loss_percent", income),
                                        new NumberColumn("income_loss_dollars", dollars),
                                        new NumberColumn("welfare_loss_percent", welfare),
                                        new NumberColumn(
                                                "life_year_value",
                                                names.stream()
                                                        .mapToDouble(_ -> preferences.lifeYearValue())
                                                        .toArray())),
                                COLUMNS)
                        .withNote(describeLosses(step, reference)));
        ProcessCharts.show(
                result,
                "survivors",
                "Survival curves",
                "Scenario",
                byScenario(cohorts, "Share of the cohort alive", LifeTable::survivors));
        ProcessCharts.show(
                result,
                "temperature",
                "Temperature by age",
                "Scenario",
                byScenario(cohorts, "°C", LifeTable::temperatures));
        addCaveats(cohorts, result);
        return result.build();
    }

    private static String describeLosses(CohortLosses step, Cohort reference) {
        return "Each scenario is compared with '" + step.getReference() + "', whose earnings are discounted to age "
                + reference.calibration().firstAge() + " at "
                + Numbers.rounded(100 * reference.calibration().interestRate(), 4)
                + " % a year.";
    }

    private static void addQuantities(CohortLosses step, String name, Loss loss, String valued, Result.Builder result) {
        String against = " against '" + step.getReference() + "'.";
        result.quantity(Quantity.of("life_years_lost_" + name, "Life-years lost, " + name, loss.lifeYears(), "years")
                        .defined("The fall in life expectancy" + against))
                .quantity(Quantity.of(
                                "income_loss_percent_" + name, "Income lost, " + name, 100 * loss.incomeShare(), "%")
                        .defined("The fall in discounted lifetime earnings" + against))
                .quantity(Quantity.of(
                                "income_loss_" + name,
                                "Dollars lost, " + name,
                                step.getLifetimeEarnings() * loss.incomeShare(),
                                HealthColumns.DOLLARS)
                        .defined(String.format(
                                Locale.ROOT,
                                "That share of lifetime earnings of $%,.0f, in 2020 dollars.",
                                step.getLifetimeEarnings())));
        loss.consumptionEquivalent()
                .ifPresentOrElse(
                        share -> result.quantity(
                                Quantity.of("welfare_loss_" + name, "Welfare lost, " + name, 100 * share, "%")
                                        .defined("The share of all its consumption that '" + step.getReference()
                                                + "' would give up to avoid it, " + valued + ".")),
                        () -> result.warning(Diagnostic.of(
                                        "health.undefined-welfare-loss",
                                        "The welfare loss of '" + name + "' is undefined " + valued
                                                + ": no change in consumption makes the two lives equally good.")
                                .withSubject(Subject.ofInput(name))));
    }

    private static Loss loss(String name, Cohort cohort, Cohort reference) {
        try {
            return Loss.of(cohort, reference);
        } catch (InputException e) {
            throw new InputException("Cannot compare '" + name + "' with the reference. " + e.getMessage(), e)
                    .withSubject(Subject.ofInput(name));
        }
    }

    private static XyChart byScenario(
            Map<String, SolvedCohort> cohorts, String label, Function<LifeTable, double[]> values) {
        return XyChart.of(
                "Age",
                label,
                cohorts.entrySet().stream()
                        .map(entry -> Series.line(
                                entry.getKey(),
                                entry.getValue().lifeTable().ages(),
                                values.apply(entry.getValue().lifeTable())))
                        .toArray(Series[]::new));
    }

    private static void addCaveats(Map<String, SolvedCohort> cohorts, Result.Builder result) {
        Caveats.addSources(cohorts.values().stream().map(SolvedCohort::process).toList(), result);
        Map<Optional<HealthProcess.Support>, List<SolvedCohort>> bySupport = cohorts.values().stream()
                .collect(Collectors.groupingBy(
                        cohort -> cohort.process().support(), LinkedHashMap::new, Collectors.toList()));
        bySupport.values().forEach(group -> {
            List<LifeTable> tables = group.stream().map(SolvedCohort::lifeTable).toList();
            Caveats.findExtrapolation(
                            group.getFirst().process(),
                            tables.getFirst().firstAge(),
                            tables.stream()
                                    .mapToInt(table ->
                                            table.firstAge() + table.kernels().size())
                                    .max()
                                    .orElseThrow(),
                            tables.stream()
                                    .map(LifeTable::temperatures)
                                    .flatMapToDouble(Arrays::stream)
                                    .summaryStatistics())
                    .ifPresent(result::warning);
        });
        result.note("The losses take the health coefficients as known, so they carry none of their uncertainty.");
    }
}
