package org.isotherm.solver.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.DiagnosticException;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Partial;
import org.isotherm.solver.module.StepContext;

/** Many reruns on all threads, with the targets' values in each, and an account of those that failed or never ran. */
final class Trials {

    private final List<Target> targets;
    private final List<String> rerunSteps;
    private final Factors factors;
    private final StepContext context;
    private final BitSet ended = new BitSet();
    private boolean isCancelled;
    private Optional<Reach> reach = Optional.empty();
    private final int count;
    private final double[][] values;
    private final Map<FailureKey, Failures> failures = new HashMap<>();
    private final AtomicInteger finished = new AtomicInteger();

    private record FailureKey(String code, List<Subject> subjects) {}

    /** The trials that failed with one {@link FailureKey}, and the message of the first. */
    private record Failures(int count, int first, String message) {
        Failures plus(Failures other) {
            return other.first < first ? other.plus(this) : new Failures(count + other.count, first, message);
        }
    }

    /** Looks at the results of a trial, by step, before they are dropped. */
    @FunctionalInterface
    interface Observer {
        Observer NONE = (_, _) -> {};

        void observe(int trial, Map<String, Result> results);
    }

    /** Runs the trials; {@code parameters} gives the values of the factors in each. */
    Trials(
            StepContext context,
            Factors factors,
            List<Target> targets,
            int count,
            IntFunction<double[]> parameters,
            Observer observer) {
        this.targets = targets;
        this.count = count;
        this.factors = factors;
        this.context = context;
        Variations.checkScales(factors.variations(), count, parameters, context);
        Rerunner rerunner = new Rerunner(context, factors, targets);
        rerunSteps = rerunner.affected();
        values = new double[targets.size()][count];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        try {
            context.workers().forEach(count, trial -> {
                // Wording the count for every one of many quick trials would cost more than some of them do.
                int done = finished.get();
                if (done % (1 + count / 20_000) == 0) {
                    context.progress().report(done, count, factors.drawsShape() ? "draws" : "runs");
                } else {
                    context.progress().checkCancelled();
                }
                attempt(
                        trial,
                        () -> rerunner.run(parameters.apply(trial), results -> {
                            observer.observe(trial, results);
                            return read(results);
                        }));
                synchronized (ended) {
                    ended.set(trial);
                }
                finished.incrementAndGet();
            });
            if (succeeded().length > 0) {
                reach = Optional.of(
                        new Reach(targets.size(), count, parameters, succeeded(), point -> probe(rerunner, point)));
            }
        } catch (CancellationException cancelled) {
            isCancelled = true;
            if (succeeded().length < 2) {
                throw cancelled;
            }
        }
        if (succeeded().length == 0) {
            throw new SolveException("Every one of the " + count + " runs failed. The first: "
                    + reasons().stream()
                            .min(Comparator.comparingInt(Failures::first))
                            .orElseThrow()
                            .message);
        }
    }

    private double[] read(Map<String, Result> results) {
        return targets.stream()
                .mapToDouble(target -> results.get(target.step())
                        .quantity(target.base().name())
                        .value())
                .toArray();
    }

    private Optional<double[]> probe(Rerunner rerunner, double[] point) {
        try {
            return Optional.of(rerunner.run(point, this::read));
        } catch (DiagnosticException _) {
            return Optional.empty();
        }
    }

    private void attempt(int trial, Supplier<double[]> run) {
        try {
            double[] found = run.get();
            for (int target = 0; target < found.length; target++) {
                values[target][trial] = found[target];
            }
        } catch (DiagnosticException e) {
            Diagnostic error = e.getDiagnostic();
            synchronized (failures) {
                failures.merge(
                        new FailureKey(error.code(), error.subjects()),
                        new Failures(1, trial, e.getMessage()),
                        Failures::plus);
            }
        }
    }

    /** A target's value in each trial; NaN where that failed or never ran. */
    double[] values(int target) {
        return values[target];
    }

    /** The numbers of the trials that gave values. */
    int[] succeeded() {
        return IntStream.range(0, count)
                .filter(trial -> !Double.isNaN(values[0][trial]))
                .toArray();
    }

    /** The numbers of the trials that ran to their end, well or not. All did, unless the run was cancelled. */
    int[] ended() {
        return ended.stream().toArray();
    }

    /** Whether no value of the factor that was tried changes the target. */
    boolean misses(int factor, int target) {
        return reach.filter(known -> known.misses(factor, target)).isPresent();
    }

    int failedCount() {
        return reasons().stream().mapToInt(Failures::count).sum();
    }

    boolean isPartial() {
        return isCancelled;
    }

    /** A headline quantity. A partial one gets another name, so that no script takes it for the finished one. */
    Quantity quantity(String name, String label, double value, String unit) {
        return Quantity.of(
                isPartial() ? "partial_" + name : name, isPartial() ? label + " (partial)" : label, value, unit);
    }

    private List<Failures> reasons() {
        return failures.values().stream()
                .sorted(Comparator.comparingInt(Failures::count).reversed().thenComparingInt(Failures::first))
                .toList();
    }

    /** Adds the account to a result, and builds it. */
    Result finish(Result.Builder result) {
        if (isPartial()) {
            result.warning(
                            "analysis.partial-result",
                            "Partial result: the run was cancelled after " + finished + " of " + count + " runs.")
                    .value(new Partial());
        }
        if (!failures.isEmpty()) {
            TableBuilder table = new TableBuilder("runs", "first_run", "reason");
            reasons().forEach(reason -> table.row(reason.count, reason.first + 1, reason.message));
            result.table(
                            "failures",
                            "Failed runs",
                            table.build(),
                            ColumnSpec.of("runs", "Runs"),
                            ColumnSpec.of("first_run", "First run"),
                            ColumnSpec.of("reason", "Reason", ColumnSpec.Role.DESCRIPTION))
                    .warning(
                            "analysis.failed-runs",
                            failedCount() + " of " + finished
                                    + " runs failed, and the results hold only for the others. The commonest reason: "
                                    + reasons().getFirst().message);
        }
        for (int factor = 0; factor < factors.count(); factor++) {
            for (int target = 0; target < targets.size(); target++) {
                if (misses(factor, target)) {
                    result.note(
                            (factors.isEstimate(factor) ? factors.label(factor) : factors.path(factor))
                                    + " does not reach "
                                    + targets.get(target).path()
                                    + ": no value of it that was tried changes that quantity, so it adds nothing to the spread.");
                }
            }
        }
        factors.describe(targets, context, result);
        targets.stream()
                .filter(target -> !target.base().definition().isEmpty())
                .forEach(target -> result.note(target.label() + " at the study's own values, "
                        + (target.base().valueText() + " " + target.base().unit()).strip() + ". "
                        + target.base().definition()));
        return rerunSteps.isEmpty()
                ? result.build()
                : result.note("Each run repeats: " + String.join(", ", rerunSteps) + ".")
                        .build();
    }
}
