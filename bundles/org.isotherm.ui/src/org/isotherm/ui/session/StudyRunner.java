package org.isotherm.ui.session;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.isotherm.model.Problem;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Figure;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.ResultSource;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.kept.Kept;
import org.isotherm.ui.widgets.Background;

/** Runs the steps of a document and knows where each stands. It is used, and calls its listeners, on the UI thread. */
public final class StudyRunner {
    private final StudyDocument document;
    private final Display display = Display.getCurrent();
    private final Solver solver;
    private final Consumer<Throwable> faults;
    /** By the step itself and not its name, so that a record follows a renaming and no new step inherits one. */
    private Map<Step, StepRecord> records = new IdentityHashMap<>();

    private Plan followed;
    private Study followedStudy;
    private final List<Runnable> listeners = new ArrayList<>();
    private RunWatcher watcher;
    private final Background recalling = new Background();
    private double lastSeconds;
    private Run run;
    private int runCount;
    private boolean disposed;

    /** {@code faults} hears of each unexpected exception that a run meets. */
    public StudyRunner(StudyDocument document, Workers workers, Consumer<Throwable> faults) {
        this.document = document;
        this.faults = faults;
        solver = new Solver(workers);
        followed = document.plan();
        follow();
        document.onChange(this::follow);
    }

    /** Brings the records in line with the document and the solver. */
    private void follow() {
        Plan plan = document.plan();
        solver.follow(plan);
        // Reading the file again makes every step anew, and the records then go by name.
        boolean reloaded = document.study() != followedStudy;
        Map<Step, StepRecord> kept = new IdentityHashMap<>();
        for (String name : plan.graph().names()) {
            StepRecord record = Objects.requireNonNullElseGet(
                    records.get(reloaded ? followed.original(name) : plan.original(name)), StepRecord::new);
            record.agreeWith(solver.currentOutcome(plan, name));
            kept.put(plan.original(name), record);
        }
        records = kept;
        followed = plan;
        followedStudy = document.study();
    }

    private Optional<StepRecord> record(String step) {
        return Optional.ofNullable(records.get(document.plan().original(step)));
    }

    /** The listener hears when a step starts or ends, and when a run does. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Brings back the results that were kept for the study as it stands, and then calls {@code after}. */
    void recall(Runnable after) {
        Plan plan = document.plan();
        Consumer<Map<String, Outcome>> accept = outcomes -> {
            outcomes.forEach((step, outcome) -> Optional.ofNullable(records.get(plan.original(step)))
                    .ifPresent(record -> record.recalled(outcome)));
            notifyListeners();
            after.run();
        };
        recalling.start("Reading kept results", progress -> Keeper.recall(plan, progress), accept, message -> {
            ILog.of(StudyRunner.class).warn("Kept results cannot be read. " + message);
            accept.accept(Map.of());
        });
    }

    boolean isRecalling() {
        return recalling.activity().isPresent();
    }

    /** Starts these steps. A run that is still going is superseded. */
    public Run start(Collection<String> steps) {
        return start(steps, Keeper.store());
    }

    /** As {@link #start}, but nothing is restored, since a kept result lacks the files that its step writes. */
    Run startAfresh(Collection<String> steps) {
        solver.forget(result -> result.value(Kept.class).isPresent());
        return start(steps, ResultSource.NONE);
    }

    private Run start(Collection<String> steps, ResultSource earlier) {
        cancel();
        Plan plan = document.plan();
        int runNumber = ++runCount;
        Set<String> reused = plan.graph().withUpstream(steps).stream()
                .filter(step -> solver.currentOutcome(plan, step).isPresent())
                .collect(Collectors.toSet());
        RunWatcher own = new RunWatcher(
                plan,
                (step, outcome) -> {
                    if (!reused.contains(step)) {
                        Keeper.keep(plan, step, outcome);
                    }
                    if (runNumber == runCount && records.containsKey(plan.original(step))) {
                        records.get(plan.original(step)).ended(outcome);
                    }
                },
                () -> {
                    if (!disposed) {
                        follow();
                        notifyListeners();
                    }
                });
        run = solver.start(plan, steps, earlier, own);
        watcher = own;
        run.completion().thenAccept(ended -> own.post(() -> finish(ended)));
        follow();
        notifyListeners();
        return run;
    }

    private void finish(Run ended) {
        if (run == ended) {
            lastSeconds = watcher.seconds();
            run = null;
            watcher = null;
        }
        ended.fault()
                .or(() -> ended.steps().stream()
                        .map(ended::outcome)
                        .filter(Outcome::isFault)
                        .flatMap(outcome -> outcome.cause().stream())
                        .findFirst())
                .ifPresent(fault -> display.asyncExec(() -> faults.accept(fault)));
    }

    /** Makes the next run give these steps new labels, if they ran before a step was renamed. */
    public void renewLabels(Collection<String> steps) {
        solver.renewLabels(document.plan(), steps);
    }

    /** The names that the step's result still shows for steps that were renamed since. */
    public List<String> formerNames(String step) {
        List<String> present = document.plan().graph().withUpstream(List.of(step));
        return currentOutcome(step)
                .flatMap(Outcome::result)
                .flatMap(result -> result.value(Kept.class)
                        .map(kept -> kept.names().stream()
                                .filter(name -> !present.contains(name) && result.mentions(name))
                                .toList()))
                .orElseGet(() -> solver.formerNames(document.plan(), step));
    }

    public void cancel() {
        if (run != null) {
            run.cancel();
        }
    }

    public void dispose() {
        cancel();
        recalling.cancel();
        disposed = true;
    }

    public boolean isRunning() {
        return run != null;
    }

    /** Whether the present run is already at work on all these steps, as they stand in this plan. */
    public boolean isRunning(Plan plan, List<String> steps) {
        return run != null
                && steps.stream()
                        .allMatch(step -> run.steps().contains(step)
                                && plan.fingerprint(step).equals(run.plan().fingerprint(step)));
    }

    Optional<Background.Activity> activity() {
        return Optional.ofNullable(run)
                .map(current -> watcher.activity(current.steps().size()));
    }

    /** How long the last run took. */
    double lastSeconds() {
        return lastSeconds;
    }

    /** The course of a step that has been running for a while. */
    public Optional<Figure> trace(String step) {
        return running(step).flatMap(Trace::figure);
    }

    private Optional<Trace> running(String step) {
        return Optional.ofNullable(watcher)
                .flatMap(current -> current.trace(document.plan().original(step)));
    }

    /** Whether later steps can use its values now. A kept result is current, but has none. */
    public boolean hasValues(String step) {
        return solver.currentResult(document.plan(), step).isPresent();
    }

    public Solver solver() {
        return solver;
    }

    public StepState state(String step) {
        if (!document.problems(step).isEmpty()) {
            return StepState.INVALID;
        }
        if (running(step).isPresent()) {
            return StepState.RUNNING;
        }
        return switch (currentOutcome(step).map(Outcome::status).orElse(Outcome.Status.CANCELLED)) {
            case DONE -> StepState.CURRENT;
            case FAILED -> StepState.FAILED;
            case SKIPPED -> StepState.SKIPPED;
            case CANCELLED ->
                currentOutcome(step).flatMap(Outcome::result).isPresent()
                        ? StepState.PARTIAL
                        : result(step).isPresent() ? StepState.STALE : StepState.NOT_RUN;
        };
    }

    /** How the step last ended, unless it has been changed since. */
    public Optional<Outcome> currentOutcome(String step) {
        return record(step).flatMap(record -> record.outcome(document.plan().fingerprint(step)));
    }

    /** The latest result, stale or not. */
    public Optional<Result> result(String step) {
        return record(step).flatMap(record -> record.result(document.plan().fingerprint(step)));
    }

    /** The result before the latest. */
    public Optional<Result> previousResult(String step) {
        return record(step).flatMap(StepRecord::previous);
    }

    /** Every known problem of the document as it stands. */
    public List<Problem> problems() {
        return Stream.concat(document.problems().stream(), solver.columnProblems(document.plan()).stream())
                .toList();
    }

    private void notifyListeners() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
