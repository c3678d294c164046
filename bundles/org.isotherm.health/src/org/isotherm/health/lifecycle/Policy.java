package org.isotherm.health.lifecycle;

import org.isotherm.numerics.Progress;

/** A solved life cycle. Ages and states count from 0. Any thread may ask. */
public interface Policy {
    LifeCycle model();

    /** The choice with these savings in hand. */
    Choice choose(int t, int h, double savings);

    /** Whether there is a choice at all; a grid may offer none. */
    default boolean isFeasible(int t, int h, double savings) {
        return true;
    }

    /** The savings at which the method solved the problem, ascending. */
    double[] grid();

    /** The savings on which a cohort is tracked. */
    default double[] support() {
        return grid();
    }

    /** The method's value function, which may take as long to make as the policy did. */
    ValueFunction values(Progress progress);

    /** Expected lifetime utility without the constant b. */
    @FunctionalInterface
    interface ValueFunction {
        double at(int t, int h, double savings);
    }
}
