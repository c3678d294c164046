package org.isotherm.ui.session;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Display;
import org.isotherm.model.study.Step;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.RunListener;
import org.isotherm.ui.widgets.Background;

/** Follows one run. Progress is only stored, since the window reads it at its own pace. */
final class RunWatcher implements RunListener {
    private final Plan plan;
    private final BiConsumer<String, Outcome> ended;
    private final Runnable delivered;
    private final Display display = Display.getCurrent();
    private final Queue<Runnable> news = new ConcurrentLinkedQueue<>();
    private final Map<String, Trace> traces = new ConcurrentHashMap<>();
    /** In the order in which they started. */
    private final Map<Step, String> running = new LinkedHashMap<>();

    private final long start = System.nanoTime();
    private int endedCount;

    /** Both listeners are called on the UI thread, {@code delivered} once after each batch of news. */
    RunWatcher(Plan plan, BiConsumer<String, Outcome> ended, Runnable delivered) {
        this.plan = plan;
        this.ended = ended;
        this.delivered = delivered;
    }

    @Override
    public void started(String step) {
        traces.put(step, new Trace());
        post(() -> running.put(plan.original(step), step));
    }

    @Override
    public void progressed(String step, double fraction, String activity) {
        traces.get(step).add(fraction, activity);
    }

    @Override
    public void residualReported(String step, double residual) {
        traces.get(step).addResidual(residual);
    }

    @Override
    public void ended(String step, Outcome outcome) {
        post(() -> {
            running.remove(plan.original(step));
            endedCount++;
            ended.accept(step, outcome);
        });
    }

    /** Empty unless the step is running. */
    Optional<Trace> trace(Step step) {
        return Optional.ofNullable(running.get(step)).map(traces::get);
    }

    /**
     * That of the step which has run longest. Steps differ too much in cost for a share of the whole run to be true.
     */
    Background.Activity activity(int stepCount) {
        return running.values().stream()
                .findFirst()
                .map(step -> {
                    Background.Activity own = traces.get(step).activity();
                    return new Background.Activity(
                            own.fraction(),
                            "Step " + (endedCount + 1) + " of " + stepCount + ", " + step
                                    + (own.text().isEmpty() ? "" : ": " + own.text()));
                })
                .orElse(new Background.Activity(0, ""));
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    void post(Runnable change) {
        news.add(change);
        if (!display.isDisposed()) {
            display.asyncExec(this::deliver);
        }
    }

    private void deliver() {
        if (!news.isEmpty()) {
            for (Runnable change = news.poll(); change != null; change = news.poll()) {
                change.run();
            }
            delivered.run();
        }
    }
}
