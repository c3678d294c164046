package org.isotherm.health.lifecycle;

/** The consumption and work that a grid method may choose within one year. */
interface Menu {
    /** No level of savings leaves anything to choose. */
    int NONE = -1;

    /** The best utility when consumption may exceed earnings by {@code spending}; −∞ if nothing is affordable. */
    double utility(double spending);

    /** The best affordable choice that leaves these savings. */
    Choice choice(double cash, double savings);

    /** The place of the best savings from {@code first} on, the lowest among equals; or {@link #NONE}. */
    int best(double cash, double[] savings, double[] continuation, int first);
}
