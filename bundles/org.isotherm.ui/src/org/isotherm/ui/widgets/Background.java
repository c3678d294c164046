package org.isotherm.ui.widgets;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.isotherm.numerics.Pace;
import org.isotherm.numerics.Progress;
import org.isotherm.solver.Outcome;

/** Slow work, done off the UI thread. Only the answer to the latest request is delivered. */
public final class Background {
    private static final int TICKS = 1000;

    private final Display display = Display.getCurrent();
    private final boolean listed;
    private Work<?> current;

    /** How far some work is, and what is going on. */
    public record Activity(double fraction, String text) {}

    /** For work that the user asked for, which the Progress view lists. */
    public Background() {
        listed = true;
    }

    /** For work that fills a control, and ends with it. */
    public Background(Control owner) {
        listed = false;
        owner.addDisposeListener(_ -> cancel());
    }

    /** {@code done} and {@code failed} are called on the UI thread, the latter with a message for the user. */
    public <T> void start(String name, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
        cancel();
        current = new Work<>(name, work, done, failed);
        current.setSystem(!listed);
        current.schedule();
    }

    /** Empty once the answer has been delivered, or the work was cancelled. */
    public Optional<Activity> activity() {
        return Optional.ofNullable(current).map(work -> work.activity);
    }

    public void cancel() {
        if (current != null) {
            current.cancel();
            current = null;
        }
    }

    private final class Work<T> extends Job {
        private final Function<Progress, T> work;
        private final Pace pace = new Pace();
        private volatile Activity activity;
        private volatile Runnable answer = () -> {};
        private final Consumer<T> done;
        private final Consumer<String> failed;
        private String detail = "";

        Work(String name, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
            super(name);
            this.work = work;
            this.done = done;
            this.failed = failed;
            activity = new Activity(0, name);
            addJobChangeListener(IJobChangeListener.onDone(_ -> {
                if (!display.isDisposed()) {
                    display.asyncExec(this::deliver);
                }
            }));
        }

        @Override
        public boolean belongsTo(Object family) {
            return family == Background.class;
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            monitor.beginTask(getName(), TICKS);
            try {
                T value = work.apply((fraction, text) -> report(monitor, fraction, text));
                answer = () -> done.accept(value);
            } catch (CancellationException _) {
                return Status.CANCEL_STATUS;
            } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
                answer = () -> failed.accept(Outcome.explain(e));
            }
            return Status.OK_STATUS;
        }

        private synchronized void report(IProgressMonitor monitor, double fraction, String text) {
            if (monitor.isCanceled()) {
                throw new CancellationException();
            }
            if (listed && fraction >= activity.fraction()) {
                pace.note(fraction);
                detail = Objects.requireNonNullElse(text, detail);
                monitor.worked((int) (fraction * TICKS) - (int) (activity.fraction() * TICKS));
                monitor.subTask(pace.describe(detail));
                activity = new Activity(fraction, getName() + ": " + pace.describe(detail));
            }
        }

        private void deliver() {
            if (this == current) {
                current = null;
                answer.run();
            }
        }
    }
}
