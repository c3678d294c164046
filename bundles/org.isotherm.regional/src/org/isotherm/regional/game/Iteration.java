package org.isotherm.regional.game;

import org.isotherm.numerics.Progress;

/**
 * Chooses the next controls after each sweep. It starts by mixing the sweeps' own proposals, which is cheap and mostly
 * enough. Once that stalls it takes {@link FeedbackSteps}, and mixes those whenever it is near a solution.
 */
final class Iteration {
    private static final double NEW_RECORD = 0.9;
    private static final int FIRST_PATIENCE = 2;
    private static final int PATIENCE = 10;
    private static final double NEAR = 1e-3;
    // Mixing is also drawn to points that only nearly solve the game, and leaving one takes many plain steps.
    private static final double WAIT_GROWTH = 1.5;

    private final Sweep sweep;
    private final AndersonMixing mixing;
    private final double[] lastFeasible;
    private FeedbackSteps feedback;
    private boolean isMixing = true;
    private double record = Double.POSITIVE_INFINITY;
    private int stalled;
    private int plainSteps;
    private double wait = 20;

    Iteration(Sweep sweep) {
        this.sweep = sweep;
        mixing = new AndersonMixing(sweep.controls);
        lastFeasible = new double[sweep.controls.current.length];
    }

    /** Moves on from a feasible sweep with this step residual. */
    void advance(double residual, Progress progress) {
        System.arraycopy(sweep.controls.current, 0, lastFeasible, 0, lastFeasible.length);
        stalled = residual < NEW_RECORD * record ? 0 : stalled + 1;
        record = stalled == 0 ? residual : record;
        if (isMixing && stalled >= (feedback == null ? FIRST_PATIENCE : PATIENCE)) {
            feedback = feedback == null ? new FeedbackSteps(sweep) : feedback;
            isMixing = false;
            plainSteps = 0;
        } else if (!isMixing && ++plainSteps > wait && residual < NEAR) {
            isMixing = true;
            feedback.restoreTrust();
            mixing.forget();
            wait *= WAIT_GROWTH;
            record = residual;
            stalled = 0;
        }
        if (feedback != null) {
            feedback.propose(progress);
        }
        if (isMixing) {
            mixing.move();
        } else {
            feedback.move();
        }
    }

    /** Goes halfway back to the last feasible controls. */
    void retreat() {
        double[] current = sweep.controls.current;
        for (int i = 0; i < current.length; i++) {
            current[i] = Double.isNaN(current[i]) ? lastFeasible[i] : (current[i] + lastFeasible[i]) / 2;
        }
        mixing.forget();
    }
}
