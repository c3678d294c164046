package org.isotherm.ui.session;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.kept.ResultStore;

/** Writes the outcomes of runs to the store of kept results, in the background. */
public final class Keeper {
    private static final ResultStore STORE =
            new ResultStore(Platform.getLocation().toPath().resolve("kept-results"), Preferences::keptBytes);

    /** In live mode only the last of many results is worth writing. */
    private static final int PAUSE_MILLISECONDS = 500;

    private static final Map<Step, Runnable> WAITING = new ConcurrentHashMap<>();
    private static final Job WRITER = Job.createSystem("Keeping results", (ICoreRunnable) _ -> flush());
    private static boolean warned;

    private Keeper() {}

    public static ResultStore store() {
        return STORE;
    }

    static void keep(Plan plan, String step, Outcome outcome) {
        if (ResultStore.isWorthKeeping(outcome)) {
            WAITING.put(plan.original(step), () -> STORE.put(plan, step, outcome));
            WRITER.schedule(PAUSE_MILLISECONDS);
        }
    }

    /** Returns once all that was waiting is written. */
    public static synchronized void flush() {
        for (Step step : List.copyOf(WAITING.keySet())) {
            try {
                WAITING.remove(step).run();
            } catch (InputException e) {
                if (!warned) {
                    warned = true;
                    ILog.of(Keeper.class).warn("Results cannot be kept, so they will have to be worked out again.", e);
                }
            }
        }
        STORE.trim();
    }

    /** The kept outcome of each step that has one. */
    static Map<String, Outcome> recall(Plan plan, Progress progress) {
        flush();
        Map<String, Outcome> outcomes = new ConcurrentHashMap<>();
        List<String> steps = plan.graph().names();
        Preferences.workers().forEach(steps.size(), index -> {
            progress.checkCancelled();
            STORE.recall(plan, steps.get(index)).ifPresent(outcome -> outcomes.put(steps.get(index), outcome));
        });
        return outcomes;
    }
}
