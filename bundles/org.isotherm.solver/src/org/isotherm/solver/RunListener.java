package org.isotherm.solver;

/** Hears what a solver is doing, on the solver's threads. It must return quickly. */
public interface RunListener {
    default void started(String step) {}

    default void progressed(String step, double fraction, String activity) {}

    /** Called for each iteration of a step that reports its residual. */
    default void residualReported(String step, double residual) {}

    /** Also called for a step whose earlier result was still good. */
    default void ended(String step, Outcome outcome) {}
}
