package org.isotherm.solver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.isotherm.model.study.Dataset;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Pace;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.ThreadBudget;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Partial;
import org.isotherm.solver.module.StepContext;

/** The Eclipse Job that runs one step whose inputs are done. */
final class StepJob extends Job {
    private static final int TICKS = 1000;

    private final Plan plan;
    private final String name;
    private final Map<String, Result> inputs;
    private final Workers workers;
    private final ThreadBudget budget;
    private final ResultSource earlier;
    private final RunListener listener;
    private final Pace pace = new Pace();
    private volatile Outcome outcome;
    private double fraction;
    private int ticksShown;
    private String activity = "";

    StepJob(
            Plan plan,
            String name,
            Map<String, Result> inputs,
            Workers workers,
            ThreadBudget budget,
            ResultSource earlier,
            RunListener listener) {
        super("Running " + name);
        this.earlier = earlier;
        this.budget = budget;
        this.plan = plan;
        this.name = name;
        this.inputs = inputs;
        this.workers = workers;
        this.listener = listener;
        outcome = Outcome.cancelled(plan.fingerprint(name));
    }

    String step() {
        return name;
    }

    /** How the step ended. A job that never got to run counts as cancelled. */
    Outcome outcome() {
        return outcome;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Solver.JOB_FAMILY;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(name, TICKS);

        Progress progress = createProgress(monitor);
        try {
            outcome = budget.run(progress, () -> {
                listener.started(name);
                return evaluate(plan.graph().step(name), progress);
            });
        } catch (CancellationException _) {
            return Status.CANCEL_STATUS;
        } catch (Exception | Error e) {
            // A failure is the step's outcome and is shown with it; the job itself has done its work.
            outcome = Outcome.failed(e, plan.fingerprint(name));
        }
        return Status.OK_STATUS;
    }

    private Progress createProgress(IProgressMonitor monitor) {
        return new Progress() {
            @Override
            public void report(double share, String text) {
                if (monitor.isCanceled()) {
                    throw new CancellationException();
                }
                if (!Double.isNaN(share) || text != null) {
                    show(monitor, share, text);
                }
            }

            @Override
            public void reportResidual(double share, String text, double residual) {
                listener.residualReported(name, residual);
                Progress.super.reportResidual(share, text, residual);
            }
        };
    }

    private Outcome evaluate(Step step, Progress progress) {
        for (Path file : plan.location().files(step).values()) {
            if (!Files.exists(file) && step instanceof Dataset dataset && dataset.isOptional()) {
                return Outcome.skipped(
                        Diagnostic.of(
                                        "solver.optional-file-absent",
                                        "Its optional file " + file.getFileName() + " is absent.")
                                .withSubject(Subject.ofFile(file)),
                        plan.fingerprint(name));
            }
        }
        StepContext context = new StepEnvironment(inputs, plan, progress, workers, true);
        Optional<Result> restored = earlier.restore(plan, name, context);
        if (restored.isPresent()) {
            return Outcome.done(restored.get(), plan.fingerprint(name));
        }
        Result own = plan.catalog().kindOf(step).orElseThrow().run(step, context);
        plan.checkFilesUnchanged(name);
        Result result = Doubts.attach(own, inputs);
        return result.value(Partial.class).isPresent()
                ? Outcome.partial(result, plan.fingerprint(name))
                : Outcome.done(result, plan.fingerprint(name));
    }

    private synchronized void show(IProgressMonitor monitor, double share, String text) {
        if (share > fraction) {
            fraction = Math.min(1, share);
        }
        int ticks = (int) (fraction * TICKS);
        if (text != null && !text.equals(activity)) {
            activity = text;

        } else if (ticks == ticksShown) {
            return;
        }
        pace.note(fraction);
        monitor.subTask(pace.describe(activity));
        monitor.worked(ticks - ticksShown);
        ticksShown = ticks;
        listener.progressed(name, fraction, activity);
    }
}
