package org.isotherm.health.lifecycle;

import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/** A way to solve the life cycle. */
public interface SolutionMethod {
    Policy solve(LifeCycle model, Workers workers, Progress progress);
}
