package org.isotherm.health.steps;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TextColumn;
import org.isotherm.health.lifecycle.Diagnostics;
import org.isotherm.health.lifecycle.EndogenousGrid;
import org.isotherm.health.lifecycle.Grid;
import org.isotherm.health.lifecycle.GridPolicy;
import org.isotherm.health.lifecycle.LifeCycle;
import org.isotherm.health.lifecycle.Policy;
import org.isotherm.health.lifecycle.SolutionMethod;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.LifeCycleMethod;
import org.isotherm.health.steps.model.MethodComparison;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.BarChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Solves one life cycle by every method. */
final class MethodComparisonKind implements StepKind<MethodComparison> {
    private static final int MOST_TIMINGS = 5;
    private static final double TIMING_SECONDS = 0.1;
    private static final int COMPARED_POINTS = 21;
    private static final ColumnSpec METHOD = ColumnSpec.ofKey("method", "Method");

    private record Variant(LifeCycleMethod method, boolean interpolated, boolean howard) {
        String name() {
            return HealthSettings.methodName(method, interpolated, howard);
        }
    }

    private record Timed(Policy policy, double seconds) {}

    @Override
    public EClass type() {
        return HealthPackage.Literals.METHOD_COMPARISON;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    private static List<Variant> variants() {
        return LifeCycleMethod.VALUES.stream()
                .flatMap(method -> Stream.of(
                                new Variant(method, false, false),
                                new Variant(method, false, true),
                                new Variant(method, true, false),
                                new Variant(method, true, true))
                        .limit(HealthSettings.isSearch(method) ? 4 : 1))
                .toList();
    }

    @Override
    public Result run(MethodComparison step, StepContext context) {
        LifeCycle model = context.input(step.getScenario(), LifeCycle.class);
        double top = Math.min(Diagnostics.HIGHEST_TESTED, Math.min(step.getSearchTop(), step.getHighestSavings()));
        Policy reference = new EndogenousGrid(
                        new Grid(Math.min(Grid.MOST_POINTS, 10 * step.getGridPoints()), step.getHighestSavings()))
                .solve(model, context.workers(), context.progress().silent());
        List<Variant> variants = variants();
        List<String> names = variants.stream().map(Variant::name).toList();
        double[] seconds = new double[variants.size()];
        TableBuilder rows = new TableBuilder(
                "method",
                "mean_slack",
                "consumption_error",
                "log10_euler_error",
                "log10_bellman_residual",
                "rounds",
                "states_without_choice");
        for (int i = 0; i < variants.size(); i++) {
            Variant variant = variants.get(i);
            Progress progress = context.progress().part((double) i / variants.size(), (i + 1.0) / variants.size());
            progress.report(0, variant.name());
            Timed timed = time(
                    HealthSettings.method(step, variant.method, variant.interpolated, variant.howard),
                    model,
                    progress.silent());
            Diagnostics diagnostics = Diagnostics.of(timed.policy, top, context.workers(), progress);
            seconds[i] = timed.seconds;
            rows.row(
                    variant.name(),
                    CohortChecks.mean(diagnostics.slack()),
                    consumptionError(timed.policy, reference, top),
                    CohortChecks.digits(CohortChecks.mean(diagnostics.euler())),
                    CohortChecks.digits(CohortChecks.mean(diagnostics.bellman())),
                    timed.policy instanceof GridPolicy search ? search.rounds() : 1,
                    diagnostics.infeasibleStates());
        }
        Table errors = rows.build();
        return headlines(variants, errors)
                .figure(
                        "errors",
                        "Accuracy of each method",
                        BarChart.of(
                                "Correct digits, on average",
                                names,
                                digits(
                                        "Consumption",
                                        Arrays.stream(errors.numbers("consumption_error"))
                                                .map(CohortChecks::digits)
                                                .toArray()),
                                digits("Bellman equation", errors.numbers("log10_bellman_residual"))))
                .figure(
                        "times",
                        "Time of each method",
                        BarChart.of("Milliseconds", names, BarChart.Group.of("", Vectors.scaled(seconds, 1000))))
                .table(
                        "errors",
                        "Mean errors of each method",
                        errors,
                        METHOD,
                        ColumnSpec.of("mean_slack", "Budget slack", CohortCharts.MONEY),
                        ColumnSpec.of("consumption_error", "Relative error of consumption"),
                        ColumnSpec.of("log10_euler_error", "Euler error", "log10"),
                        ColumnSpec.of("log10_bellman_residual", "Bellman residual", "log10"),
                        ColumnSpec.of("rounds", "Iterations"),
                        ColumnSpec.of("states_without_choice", "Infeasible states"))
                .table(
                        "times",
                        "Processor time of each method on one thread",
                        Table.of(TextColumn.of("method", names), new NumberColumn("seconds", seconds)),
                        METHOD,
                        ColumnSpec.of("seconds", "Time", ColumnSpec.Role.MEASURED_TIME)
                                .withUnit("seconds"))
                .note(
                        "The mean slack is the thesis's measure of error. It counts the budget that is wasted, not the distance from the optimum. The other errors are relative to consumption, at savings from 0 to "
                                + Numbers.exact(top) + ".")
                .note("Times are the best of up to " + MOST_TIMINGS + " solutions, and differ from run to run.")
                .citation(HealthModule.CITATION)
                .build();
    }

    private static Result.Builder headlines(List<Variant> variants, Table errors) {
        Result.Builder result = Result.builder();
        if (errors.content().stream()
                .anyMatch(column -> IntStream.range(0, column.size()).anyMatch(column::isMissing))) {
            result.warning(
                    "health.unmeasured-error",
                    "An empty cell means that the method found no choice to measure that error on. Its grids are too coarse, or in the wrong place.");
        }
        for (int i = 0; i < variants.size(); i++) {
            Variant variant = variants.get(i);
            double error = errors.numbers("consumption_error")[i];
            if (!variant.howard && !variant.interpolated && Double.isFinite(error)) {
                result.quantity(Quantity.of(
                                "error_" + variant.name().replace('-', '_'),
                                "Error, " + variant.name(),
                                100 * error,
                                "% of consumption")
                        .defined("The mean distance from a fine endogenous grid."));
            }
        }
        return result;
    }

    private static BarChart.Group digits(String name, double[] logErrors) {
        return BarChart.Group.of(name, Vectors.scaled(logErrors, -1));
    }

    private static Timed time(SolutionMethod method, LifeCycle model, Progress progress) {
        DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
        Policy policy;
        do {
            long start = clock();
            policy = method.solve(model, Workers.ONE, progress);
            seconds.accept((clock() - start) / 1e9);
        } while (seconds.getCount() < MOST_TIMINGS && seconds.getSum() < TIMING_SECONDS);
        return new Timed(policy, seconds.getMin());
    }

    /** The thread's own time where the platform has it, since other steps run beside this one. */
    private static long clock() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() : System.nanoTime();
    }

    private static double consumptionError(Policy policy, Policy reference, double top) {
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (double savings : new Grid(COMPARED_POINTS, top).uniform(0)) {
            for (int t = 0; t < policy.model().ages(); t++) {
                for (int h = 0; h < policy.model().states(); h++) {
                    if (policy.isFeasible(t, h, savings)) {
                        errors.accept(Math.abs(policy.choose(t, h, savings).consumption()
                                        / reference.choose(t, h, savings).consumption()
                                - 1));
                    }
                }
            }
        }
        return CohortChecks.mean(errors);
    }
}
