package org.isotherm.solver;

import java.nio.file.Path;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** The context of one running step. */
public record StepEnvironment(
        Map<String, Result> inputs, Plan plan, Progress progress, Workers workers, boolean wantsDetail)
        implements StepContext {
    /** The plan behind a context that the solver made. Only analyses may look beyond their inputs, to rerun them. */
    public static Plan planOf(StepContext context) {
        return ((StepEnvironment) context).plan;
    }

    @Override
    public Result result(String stepName) {
        return Optional.ofNullable(inputs.get(stepName))
                .orElseThrow(() -> new NoSuchElementException(stepName + " is not among the inputs that have run."));
    }

    @Override
    public Path file(String path) {
        return plan.location().resolve(path);
    }
}
