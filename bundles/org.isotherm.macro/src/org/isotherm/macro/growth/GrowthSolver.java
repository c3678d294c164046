package org.isotherm.macro.growth;

import org.isotherm.numerics.Progress;

/** Solves the growth model under perfect foresight of log productivity, given for each of its years. */
public interface GrowthSolver {
    Transition solve(Economy economy, double[] logProductivity, Progress progress);

    /** The starting capital at which an economy without damages is as well off as one that faces this path. */
    double equivalentCapital(Economy economy, double[] logProductivity, Progress progress);
}
