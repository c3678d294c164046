package org.isotherm.solver;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isotherm.data.TableSource;
import org.isotherm.model.Fix;
import org.isotherm.model.Problem;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.ThreadBudget;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;

/** Runs the stale steps of one study and remembers their results. The workbench and the command line both use it. */
public final class Solver {
    /** The family of every job that runs a step. */
    public static final Object JOB_FAMILY = new Object();

    private final LatestResults kept = new LatestResults();
    private final AtomicLong runCount = new AtomicLong();
    private volatile Workers workers;
    private volatile ThreadBudget budget;

    /** All its runs together, overlapping ones too, use no more threads than these. */
    public Solver(Workers workers) {
        use(workers);
    }

    /** Later runs use these threads. */
    public void use(Workers newWorkers) {
        if (!newWorkers.equals(workers)) {
            workers = newWorkers;
            budget = new ThreadBudget(newWorkers);
        }
    }

    /** Starts these steps and whatever they need, and returns at once. */
    public Run start(Plan plan, Collection<String> targets, RunListener listener) {
        return start(plan, targets, ResultSource.NONE, listener);
    }

    /** A step whose result {@code earlier} has is not worked out again. */
    public Run start(Plan plan, Collection<String> targets, ResultSource earlier, RunListener listener) {
        List<String> steps = plan.graph().withUpstream(targets);
        long runNumber = runCount.incrementAndGet();
        kept.follow(plan);
        Map<String, LatestResults.Entry> entries = new ConcurrentHashMap<>();
        Map<String, Outcome> reusable = new HashMap<>();
        steps.forEach(step -> kept.current(plan, step).ifPresent(entry -> {
            entries.put(step, entry);
            reusable.put(step, entry.outcome());
        }));
        Run run = new Run(plan, steps, workers, budget, reusable, earlier, new RunListener() {
            @Override
            public void started(String step) {
                listener.started(step);
            }

            @Override
            public void progressed(String step, double fraction, String activity) {
                listener.progressed(step, fraction, activity);
            }

            @Override
            public void residualReported(String step, double residual) {
                listener.residualReported(step, residual);
            }

            @Override
            public void ended(String step, Outcome outcome) {
                if (outcome.status() == Outcome.Status.DONE) {
                    List<String> names =
                            entries.containsKey(step) ? entries.get(step).names() : names(plan, step, entries);
                    entries.put(step, new LatestResults.Entry(plan.original(step), outcome, runNumber, names));
                    kept.offer(entries.get(step));
                }
                listener.ended(step, outcome);
            }
        });
        run.advance();
        return run;
    }

    /** The names in the labels of a new result, which may borrow from those of its inputs. */
    private static List<String> names(Plan plan, String step, Map<String, LatestResults.Entry> entries) {

        return plan.graph().inputs(step).stream()
                        .allMatch(input -> entries.get(input).hasNamesOf(plan, input))
                ? plan.graph().withUpstream(List.of(step))
                : List.of();
    }

    /** Takes note of an edit: results follow steps that were renamed, and those of deleted steps are dropped. */
    public void follow(Plan plan) {
        kept.follow(plan);
    }

    /**
     * The names that a step's current result still shows for steps that were renamed since. Renaming makes no number
     * stale, so it reruns nothing.
     */
    public List<String> formerNames(Plan plan, String step) {
        List<String> present = plan.graph().withUpstream(List.of(step));
        return kept.current(plan, step).stream()
                .flatMap(entry -> IntStream.range(0, entry.names().size())
                        .filter(place -> !entry.names().get(place).equals(present.get(place)))
                        .mapToObj(entry.names()::get)
                        .filter(name -> entry.outcome().result().orElseThrow().mentions(name)))
                .toList();
    }

    /** Makes the next run repeat those of these steps that ran before a renaming, so that their labels are new. */
    public void renewLabels(Plan plan, Collection<String> steps) {
        kept.dropFormerlyNamed(plan, steps);
    }

    /** Makes the next run repeat the steps with such a result. */
    public void forget(Predicate<Result> unwanted) {
        kept.drop(unwanted);
    }

    /** Runs every step, and waits. */
    public Run runAll(Plan plan) {
        return start(plan, plan.graph().names(), new RunListener() {}).await();
    }

    /** The result of a step as it stands in this plan; empty if it has not run or is stale. */
    public Optional<Result> currentResult(Plan plan, String step) {
        return currentOutcome(plan, step).flatMap(Outcome::result);
    }

    /** As {@link #currentResult}, with the outcome that holds it. */
    public Optional<Outcome> currentOutcome(Plan plan, String step) {
        return kept.current(plan, step).map(LatestResults.Entry::outcome);
    }

    /** A step's preview, made on the calling thread. It is empty if the step is invalid or asks for a stale input. */
    public Optional<Result> preview(Plan plan, String name, Progress progress) {
        Map<String, Result> inputs = new HashMap<>();
        plan.graph()
                .withUpstream(plan.graph().inputs(name))
                .forEach(input -> currentResult(plan, input).ifPresent(result -> inputs.put(input, result)));
        if (!plan.problems(name).isEmpty()) {
            return Optional.empty();
        }
        Step step = plan.graph().step(name);
        try {
            return plan.catalog()
                    .kindOf(step)
                    .flatMap(kind -> kind.preview(step, new StepEnvironment(inputs, plan, progress, workers, true)));
        } catch (NoSuchElementException _) {
            return Optional.empty();
        }
    }

    /** The table whose columns a setting names, if its step has run. */
    public Optional<TableSource> tableFor(Plan plan, Setting setting) {
        return setting.columnStep()
                .flatMap(step -> currentResult(plan, step))
                .flatMap(result -> result.value(TableSource.class));
    }

    /** The one name that holds this one, or that this one holds, whatever their case. */
    private static Optional<String> onlyLike(String wanted, List<String> names) {
        String word = wanted.toLowerCase(Locale.ROOT);
        List<String> like = names.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(word)
                        || name.length() > 2 && word.contains(name.toLowerCase(Locale.ROOT)))
                .toList();
        return like.size() == 1 ? Optional.of(like.getFirst()) : Optional.empty();
    }

    /** The columns that the plan names but that are not in their tables, as far as those are known by now. */
    public List<Problem> columnProblems(Plan plan) {
        Problems problems = new Problems();
        for (Setting setting : Setting.within(plan.study())) {
            tableFor(plan, setting)
                    .ifPresent(table -> setting.texts().stream()
                            .filter(column -> table.find(column).isEmpty())
                            .forEach(column -> problems.add(
                                    setting,
                                    "'" + setting.columnStep().orElseThrow() + "' has no column '" + column + "'. "
                                            + Names.suggest(column, table.names()),
                                    onlyLike(column, table.names())
                                            .filter(_ -> setting.texts().size() == 1)
                                            .map(other -> Fix.of(setting, other)))));
        }
        return problems.list();
    }
}
