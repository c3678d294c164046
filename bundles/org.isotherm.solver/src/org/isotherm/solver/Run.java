package org.isotherm.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.isotherm.model.Problem;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.ThreadBudget;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;

/**
 * One pass over some steps of a plan. Each starts as soon as its inputs are done and a thread is free. Whatever is
 * thrown, every step ends and the run completes.
 */
public final class Run {
    private final Plan plan;
    private final List<String> steps;
    private final Workers workers;
    private final ThreadBudget budget;
    private final Map<String, Outcome> reusable;
    private final ResultSource earlier;
    private final RunListener listener;
    private final Set<String> waiting;
    private final Set<StepJob> running = new HashSet<>();
    private final Map<String, Outcome> outcomes = new ConcurrentHashMap<>();
    private final CompletableFuture<Run> completion = new CompletableFuture<>();
    private boolean cancelled;
    private Throwable fault;

    Run(
            Plan plan,
            List<String> steps,
            Workers workers,
            ThreadBudget budget,
            Map<String, Outcome> reusable,
            ResultSource earlier,
            RunListener listener) {
        this.earlier = earlier;
        this.budget = budget;
        this.plan = plan;
        this.steps = steps;
        this.workers = workers;
        this.reusable = reusable;
        this.listener = listener;
        waiting = new LinkedHashSet<>(steps);
    }

    public Workers workers() {
        return workers;
    }

    public Plan plan() {
        return plan;
    }

    /** The steps that were asked for and all that they need, each after its inputs. */
    public List<String> steps() {
        return steps;
    }

    /** Null until the step has ended. */
    public Outcome outcome(String step) {
        return outcomes.get(step);
    }

    /** Completes, never exceptionally, when every step has ended. */
    public CompletableFuture<Run> completion() {
        return completion.copy();
    }

    public Run await() {
        return completion.join();
    }

    /** What went wrong outside any step and stopped the run, as when a listener throws. */
    public synchronized Optional<Throwable> fault() {
        return Optional.ofNullable(fault);
    }

    public void cancel() {
        List<StepJob> jobs;
        synchronized (this) {
            cancelled = true;
            jobs = List.copyOf(running);
        }
        jobs.forEach(Job::cancel);
    }

    /**
     * Settles or starts every waiting step that can be. Jobs are scheduled outside the lock, which they call back into.
     */
    void advance() {
        List<StepJob> started = new ArrayList<>();
        boolean finished;
        synchronized (this) {
            for (String name : List.copyOf(waiting)) {
                try {
                    settleOrStart(name, started);
                } catch (RuntimeException | Error e) {
                    stop(e);
                    end(name, Outcome.failed(e, plan.fingerprint(name)));
                }
            }
            finished = outcomes.size() == steps.size();
        }
        started.forEach(this::schedule);
        if (finished) {
            completion.complete(this);
        } else if (isCancelled()) {
            cancel();
        }
    }

    private synchronized boolean isCancelled() {
        return cancelled;
    }

    private void settleOrStart(String name, List<StepJob> started) {
        Optional<Outcome> known = outcomeWithoutRunning(name);
        if (known.isPresent()) {
            end(name, known.get());
        } else if (running.size() < workers.threads() && hasInputs(name)) {
            StepJob job = createJob(name);
            waiting.remove(name);
            running.add(job);
            started.add(job);
        } else if (running.isEmpty()) {
            throw new IllegalStateException("'" + name + "' waits for a step that will never run.");
        }
    }

    private boolean hasInputs(String name) {
        return plan.graph().inputs(name).stream()
                .allMatch(input ->
                        outcomes.containsKey(input) && outcomes.get(input).status() == Outcome.Status.DONE);
    }

    private Optional<Outcome> outcomeWithoutRunning(String name) {
        String fingerprint = plan.fingerprint(name);
        // After an undo a result can be current while its input is not. It waits for that input all the same, so that
        // a step that is done always has a result for everything upstream.
        if (reusable.containsKey(name) && hasInputs(name)) {
            return Optional.of(reusable.get(name));
        }
        if (!plan.problems(name).isEmpty()) {
            return Optional.of(Outcome.failed(
                    new InputException(
                            plan.problems(name).stream().map(Problem::toString).collect(Collectors.joining("\n"))),
                    fingerprint));
        }
        if (cancelled) {
            return Optional.of(fault == null ? Outcome.cancelled(fingerprint) : Outcome.failed(fault, fingerprint));
        }
        // Inputs come before their users, so the first step upstream that is not done is the root cause.
        return plan.graph().withUpstream(plan.graph().inputs(name)).stream()
                .filter(input ->
                        outcomes.containsKey(input) && outcomes.get(input).status() != Outcome.Status.DONE)
                .findFirst()
                .map(root -> Outcome.skipped(
                        Diagnostic.of(
                                "solver.input-unavailable",
                                "It needs '" + root + "', which "
                                        + (outcomes.get(root).status() == Outcome.Status.FAILED
                                                ? "failed. "
                                                : "was skipped. ")
                                        + outcomes.get(root)
                                                .message()
                                                .lines()
                                                .findFirst()
                                                .orElse("")),
                        fingerprint));
    }

    private StepJob createJob(String name) {
        Map<String, Result> inputs = new LinkedHashMap<>();
        plan.graph()
                .withUpstream(plan.graph().inputs(name))
                .forEach(input -> inputs.put(input, outcomes.get(input).result().orElseThrow()));
        StepJob job = new StepJob(plan, name, inputs, workers, budget, earlier, listener);
        job.addJobChangeListener(IJobChangeListener.onDone(_ -> jobEnded(job, job.outcome())));
        return job;
    }

    private void schedule(StepJob job) {
        try {
            job.schedule();
        } catch (RuntimeException | Error e) {
            stop(e);
            jobEnded(job, Outcome.failed(e, plan.fingerprint(job.step())));
        }
    }

    private void jobEnded(StepJob job, Outcome outcome) {
        synchronized (this) {
            if (running.remove(job)) {
                // Cancelling any one job, as the Progress view does, stops the whole run.
                cancelled |= outcome.status() == Outcome.Status.CANCELLED;
                end(job.step(), outcome);
            }
        }
        advance();
    }

    private void end(String name, Outcome outcome) {
        waiting.remove(name);
        outcomes.put(name, outcome);
        try {
            listener.ended(name, outcome);
        } catch (RuntimeException | Error e) {
            stop(e);
            outcomes.put(name, Outcome.failed(e, outcome.fingerprint()));
        }
    }

    private synchronized void stop(Throwable cause) {
        cancelled = true;
        fault = fault == null ? cause : fault;
    }
}
