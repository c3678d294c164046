package org.isotherm.regional.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isotherm.numerics.Progress;

/**
 * Proposes controls by each coalition's {@link FeedbackRule}, and shortens the steps of those that swing to and fro.
 */
final class FeedbackSteps {
    // A rule's time is cubic in its members, so larger coalitions are split into groups, each with its own rule.
    private static final int LARGEST_GROUP = 64;
    private static final double LEAST_TRUST = 1e-6;
    // Trust halves when a step reverses. It regrows ever more slowly, or slow oscillations would never be damped.
    private static final double FIRST_RECOVERY = 0.2;
    private static final double MOVES_TO_HALF_RECOVERY = 200;

    private final Sweep sweep;
    private final List<FeedbackRule> rules = new ArrayList<>();
    private final double[] trust;
    private final double[] lastStep;
    private int moves;

    FeedbackSteps(Sweep sweep) {
        this.sweep = sweep;
        for (List<Integer> members : sweep.game.coalitions()) {
            for (int from = 0; from < members.size(); from += LARGEST_GROUP) {
                rules.add(
                        new FeedbackRule(sweep, members.subList(from, Math.min(members.size(), from + LARGEST_GROUP))));
            }
        }
        trust = new double[sweep.controls.current.length];
        lastStep = new double[trust.length];
        Arrays.fill(trust, 1);
    }

    /** Mixing damps swings by itself, and is slow with steps that have been shortened. */
    void restoreTrust() {
        Arrays.fill(trust, 1);
    }

    /** Replaces the proposal of the last sweep. */
    void propose(Progress progress) {
        Controls controls = sweep.controls;
        for (FeedbackRule rule : rules) {
            progress.checkCancelled();
            rule.plan(trust);
        }
        double stockChange = 0;
        for (int t = 0; t < sweep.periods; t++) {
            for (FeedbackRule rule : rules) {
                rule.drift(t, stockChange);
            }
            stockChange *= sweep.stockKept;
            for (FeedbackRule rule : rules) {
                stockChange = rule.play(t, stockChange);
            }
        }
        for (int i = Controls.SAVING; i < trust.length; i += Controls.PER_CELL) {
            controls.proposal[i] = controls.current[i] + trust[i] * (controls.proposal[i] - controls.current[i]);
        }
    }

    /** Moves the controls to the proposal, and learns which of them swing. */
    void move() {
        Controls controls = sweep.controls;
        double recovery = 1 + FIRST_RECOVERY / (1 + moves++ / MOVES_TO_HALF_RECOVERY);
        for (int i = 0; i < trust.length; i++) {
            double step = controls.proposal[i] - controls.current[i];
            trust[i] = step * lastStep[i] < 0 ? Math.max(LEAST_TRUST, trust[i] / 2) : Math.min(1, recovery * trust[i]);
            lastStep[i] = step;
        }
        controls.moveTo(controls.proposal);
    }
}
