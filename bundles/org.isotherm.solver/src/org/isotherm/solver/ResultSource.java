package org.isotherm.solver;

import java.util.Optional;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** Where a run looks for a step's result, with its values, before it works the step out. Any thread may call it. */
@FunctionalInterface
public interface ResultSource {
    ResultSource NONE = (_, _, _) -> Optional.empty();

    Optional<Result> restore(Plan plan, String step, StepContext context);
}
