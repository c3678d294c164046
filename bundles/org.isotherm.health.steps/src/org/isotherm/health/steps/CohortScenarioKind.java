package org.isotherm.health.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.health.demography.Exposure;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.demography.LifeTable;
import org.isotherm.health.demography.ThesisScenario;
import org.isotherm.health.demography.YearlyKernel;
import org.isotherm.health.lifecycle.Calibration;
import org.isotherm.health.lifecycle.Cohort;
import org.isotherm.health.lifecycle.Diagnostics;
import org.isotherm.health.lifecycle.Flow;
import org.isotherm.health.lifecycle.GridPolicy;
import org.isotherm.health.lifecycle.LifeCycle;
import org.isotherm.health.lifecycle.Policy;
import org.isotherm.health.lifecycle.Preferences;
import org.isotherm.health.lifecycle.Simulation;
import org.isotherm.health.steps.model.CohortScenario;
import org.isotherm.health.steps.model.HealthFactory;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.LifeCycleMethod;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.WarmingPath;

/** Solves a cohort's life cycle under one temperature path. */
final class CohortScenarioKind implements StepKind<CohortScenario> {
    /** The largest share of a cohort's life-years for which a warming path may be held constant. */
    private static final double MAX_UNCOVERED_SHARE = 0.25;

    @Override
    public EClass type() {
        return HealthPackage.Literals.COHORT_SCENARIO;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(SolvedCohort.class, LifeCycle.class);
    }

    @Override
    public List<Preset> presets() {
        return Arrays.stream(ThesisScenario.values())
                .map(scenario -> new Preset("Cohort, " + scenario.label(), () -> {
                    CohortScenario step = HealthFactory.eINSTANCE.createCohortScenario();
                    step.setStartTemperature(scenario.start());
                    step.setEndTemperature(scenario.end());
                    return step;
                }))
                .toList();
    }

    @Override
    public void check(CohortScenario step, Problems problems) {
        if (step.getWarming() != null && step.getBirthYear() == null) {
            problems.add(
                    step,
                    HealthPackage.Literals.COHORT_SCENARIO__BIRTH_YEAR,
                    "A warming path needs the cohort's birth year.");
        }
        if (step.getWarming() != null && step.getWarmingOffset() == null) {
            problems.add(
                    step,
                    HealthPackage.Literals.COHORT_SCENARIO__WARMING_OFFSET,
                    "State what must be added to the warming path to measure it from the baseline of the health coefficients (1951-1980 for the built-in ones), or 0 if the two agree.");
        }
        if (step.getSimulatedLives() == 1) {
            problems.add(
                    step,
                    HealthPackage.Literals.COHORT_SCENARIO__SIMULATED_LIVES,
                    "One life gives no standard error. Simulate more, or none.");
        }
    }

    private static Calibration calibration(CohortScenario step, StepContext context) {
        return step.getCalibration() == null
                ? Calibration.BASELINE
                : context.input(step.getCalibration(), Calibration.class);
    }

    private static Exposure exposure(CohortScenario step, StepContext context) {
        return HealthSettings.rescaled(
                step,
                step.getWarming() == null
                        ? Exposure.line(step.getStartTemperature(), step.getEndTemperature())
                        : Exposure.of(
                                context.input(step.getWarming(), WarmingPath.class),
                                step.getBirthYear(),
                                step.getWarmingOffset()));
    }

    @Override
    public Optional<Result> preview(CohortScenario step, StepContext context) {
        Calibration calibration = calibration(step, context);
        Result.Builder result = Result.builder();
        CohortCharts.addTemperature(
                calibration.firstAge(),
                IntStream.rangeClosed(calibration.firstAge(), calibration.lastAge())
                        .mapToDouble(exposure(step, context)::at)
                        .toArray(),
                result);
        return Optional.of(result.build());
    }

    @Override
    public Result run(CohortScenario step, StepContext context) {
        Calibration calibration = calibration(step, context);
        Result.Builder result = Result.builder();
        HealthProcess given = ThesisIndex.convertProcess(HealthSettings.process(step, context), step, result);
        if (!step.isAnnualise() && given.waveYears() == 1) {
            throw new InputException(
                    "The health coefficients are yearly already, so annualise=false has no effect.",
                    QuickFix.set("annualise", true));
        }
        HealthProcess process = step.isAnnualise() ? given : given.takenAsYearly();
        LifeTable table = calibration.lifeTable(process, exposure(step, context));
        LifeCycle model = LifeCycle.of(calibration, table);
        Policy policy = HealthSettings.method(step, step.getMethod(), step.isInterpolated(), step.isHoward())
                .solve(model, context.workers(), context.progress().part(0, 0.3));
        Cohort cohort = computeCohort(step, policy, context);
        SavingsGridCheck.checkTop(step, model, cohort, context, result);
        result.value(new SolvedCohort(process, table, cohort)).value(model);
        addQuantities(step, table, cohort, result);
        Optional<Simulation> simulation = step.getSimulatedLives() == 0
                ? Optional.empty()
                : Optional.of(Simulation.of(
                        policy,
                        step.getSimulatedLives(),
                        step.getRandomKey(),
                        context.workers(),
                        context.progress().part(0.4, 0.7)));
        simulation.ifPresent(lives -> CohortChecks.addSimulation(lives, cohort, result));
        CohortCharts.addSurvivors(table, simulation, result);
        Caveats.addSource(process, result);
        Caveats.findExtrapolation(
                        process,
                        calibration.firstAge(),
                        calibration.lastAge(),
                        Arrays.stream(table.temperatures()).summaryStatistics())
                .ifPresent(result::warning);
        Caveats.addOddities(
                process,
                table.firstAge(),
                table.kernels().stream().mapToDouble(YearlyKernel::proxy).toArray(),
                "",
                result);
        if (step.getWarming() != null) {
            addLink(step, context.input(step.getWarming(), WarmingPath.class), table, result);
        }
        if (process.waveYears() != given.waveYears()) {
            result.warning(Diagnostic.of(
                            "health.not-annualised",
                            "Two-year probabilities are applied every year, as in the thesis, so lives are too short.")
                    .withFix(QuickFix.set("annualise", true)));
        }

        if (context.wantsDetail()) {
            CohortCharts.addDetail(table, cohort, simulation, result);
            CohortCharts.addPolicies(
                    policy,
                    step.getPolicySavings(),
                    step.isPolicyValues()
                            ? Optional.of(policy.values(context.progress().silent()))
                            : Optional.empty(),
                    result);
            result.note(
                    "Solved by " + HealthSettings.methodName(step.getMethod(), step.isInterpolated(), step.isHoward())
                            + ". Money is in yearly wages: the pay for one unit of work at a productivity of 1.");
            CohortChecks.addDiagnostics(
                    Diagnostics.of(
                            policy,
                            Diagnostics.HIGHEST_TESTED,
                            context.workers(),
                            context.progress().part(0.7, 1)),
                    table,
                    cohort,
                    result);
        }
        return result.build();
    }

    /** Offers the endogenous grid for an infeasible search, unless the step specifies a parameter of that search. */
    private static Cohort computeCohort(CohortScenario step, Policy policy, StepContext context) {
        try {
            return Cohort.of(policy, context.progress().part(0.3, 0.4));
        } catch (SolveException e) {
            CohortScenario fixedStep = EcoreUtil.copy(step);
            fixedStep.setMethod(LifeCycleMethod.ENDOGENOUS_GRID);
            if (e.getDiagnostic().code().equals(GridPolicy.NO_FEASIBLE_CHOICE)
                    && Setting.within(fixedStep).stream()
                            .filter(Setting::isSpecified)
                            .allMatch(Setting::isEffective)) {
                throw new SolveException(e.getDiagnostic()
                        .withFix(QuickFix.set("method", LifeCycleMethod.ENDOGENOUS_GRID.getLiteral())));
            }
            throw e;
        }
    }

    private static void addQuantities(CohortScenario step, LifeTable table, Cohort cohort, Result.Builder result) {
        Preferences preferences = cohort.calibration().preferences();
        result.quantity(Quantity.of("life_expectancy", "Life expectancy", table.lifeExpectancy(), "years")
                        .defined("The expected age at death of those alive at age " + table.firstAge()
                                + ". Nobody outlives age "
                                + cohort.calibration().lastAge() + "."))
                .quantity(Quantity.of(
                                "lifetime_income",
                                "Lifetime income",
                                cohort.presentValue(Flow.EARNINGS),
                                CohortCharts.MONEY)
                        .defined("Expected earnings, without pensions, discounted to age " + table.firstAge()
                                + " at the interest rate."))
                .quantity(Quantity.of("lifetime_utility", "Lifetime utility", cohort.welfare(), "utils")
                        .defined("Expected and discounted, when " + Caveats.lifeYear(preferences) + "."));
        Caveats.addLifeYearValue(preferences, result);
        for (Flow flow : CohortCharts.PROFILED) {
            result.quantity(Quantity.of(
                            flow.name().toLowerCase(Locale.ROOT) + "_per_head",
                            CohortCharts.label(flow) + " per head",
                            cohort.perCapita(flow, step.getPopulationGrowth()),
                            CohortCharts.getUnit(flow))
                    .defined("In a stationary population of such cohorts."));
        }
    }

    private static void addLink(CohortScenario step, WarmingPath path, LifeTable table, Result.Builder result) {
        result.note(
                "This link is Isotherm's own, not the thesis's. The cohort is aged 1 in " + step.getBirthYear()
                        + ", and in each year meets the warming of '" + step.getWarming() + "' above " + path.baseline()
                        + " plus an offset of " + Numbers.exact(step.getWarmingOffset())
                        + " °C, before the temperature scale and offset apply. It assumes that this sum has the baseline of the health coefficients, that people foresee it and do not adapt, and that their health does not change the warming.");
        double first = path.years()[0];
        double last = path.years()[path.years().length - 1];
        double[] survivors = table.survivors();
        int from = step.getBirthYear() + table.firstAge() - 1;
        int to = from + survivors.length - 1;
        if (from < first || to > last) {
            String message = "The cohort is followed from " + from + " to " + to + ", but the warming path covers "
                    + Numbers.exact(first) + " to " + Numbers.exact(last) + ". Beyond its ends it is held flat.";
            double uncoveredShare = IntStream.rangeClosed(from, to)
                            .filter(year -> year < first || year > last)
                            .mapToDouble(year -> survivors[year - from])
                            .sum()
                    / Arrays.stream(survivors).sum();
            if (uncoveredShare > MAX_UNCOVERED_SHARE) {
                Plausibility.rejectUnlessConfirmed(
                        step,
                        "birthYear",
                        message + " That affects " + Math.round(100 * uncoveredShare)
                                + " % of the life-years. Extend the path, or change birthYear.");
            }
            result.warning(
                    Diagnostic.of("health.uncovered-years", message).withSubject(Subject.ofParameter("birthYear")));
        }
    }
}
