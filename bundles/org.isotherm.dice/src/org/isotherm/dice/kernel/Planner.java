package org.isotherm.dice.kernel;

import java.util.Arrays;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;

/**
 * Maximises welfare by projected gradient steps of Barzilai-Borwein length, in rounds that price the limits. An
 * instance solves once.
 */
final class Planner {
    private static final double TOLERANCE = 1e-10;
    private static final double SMALL_GAP = 1e-8;
    private static final int MOST_SWEEPS = 100_000;
    private static final int MOST_ROUNDS = 200;
    private static final int SWEEPS_BETWEEN_MESSAGES = 100;
    // A step need only beat the worst of this many earlier ones.
    private static final int MEMORY = 10;
    private static final double SUFFICIENT_RISE = 1e-4;
    // Without this slack, rounding stalls the search near the top.
    private static final double ROUNDING = 1e-13;

    private final Trajectory path;
    private final Bounds bounds;
    private final Limit fossilLimit;
    private final Limit warmingLimit;
    private final Progress progress;
    private int sweeps;

    /** {@code start} has been simulated, and is moved to the solution. */
    Planner(Trajectory start, Bounds bounds, double cap, Progress progress) {
        path = start;
        this.bounds = bounds;
        this.progress = progress;
        fossilLimit = new Limit(start.fossil, start.parameters.emissions().fossilLimit(), start);
        warmingLimit = new Limit(start.warming, cap, start);
    }

    DiceSolution solve() {
        double lastGap = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && sweeps < MOST_SWEEPS; round++) {
            climb();
            double gap = Math.max(fossilLimit.updatePrices(), warmingLimit.updatePrices());
            if (gap <= TOLERANCE) {
                break;
            }
            if (gap > SMALL_GAP && gap > lastGap / 2) {
                fossilLimit.stiffen();
                warmingLimit.stiffen();
            }
            lastGap = gap;
        }
        Slopes slopes = Slopes.of(path, fossilLimit::priceSlope, warmingLimit::priceSlope);
        Certificate certificate = new Certificate(
                bounds.stepResidual(path.controls, slopes),
                Math.max(fossilLimit.residual(path), warmingLimit.residual(path)),
                bounds.firstOrderGain(path.controls, slopes) / path.welfareScale(),
                sweeps);
        if (!certificate.holds()) {
            throw new SolveException(
                    "DICE did not converge: " + certificate.describe()
                            + ". Tight limits are hard to solve under heavy discounting; try a higher cap or a lower timePreference.");
        }
        return new DiceSolution(path, slopes.socialCost(), certificate, warmingLimit.binds(), fossilLimit.binds());
    }

    private void climb() {
        double[] controls = path.controls.clone();
        Slopes slopes = slopes();
        double[] recent = new double[MEMORY];
        Arrays.fill(recent, objective());
        double slack = ROUNDING * (Math.abs(recent[0]) + path.welfareScale());
        double length = 1;
        for (int step = 1; sweeps < MOST_SWEEPS; step++) {
            double residual = bounds.stepResidual(controls, slopes);
            if (Double.isNaN(residual)) {
                throw new SolveException(
                        "DICE has no finite shadow prices at these parameters. Check the preferences and the rates of growth.");
            }
            if (residual <= TOLERANCE) {
                return;
            }
            if (step % SWEEPS_BETWEEN_MESSAGES == 1) {
                progress.reportResidual(Double.NaN, "sweep " + sweeps, residual);
            }
            double[] move =
                    search(controls, slopes, length, Arrays.stream(recent).min().orElseThrow() - slack);
            Slopes next = slopes();
            length = nextLength(move, slopes, next, step % 2 == 1);
            recent[step % MEMORY] = objective();
            controls = path.controls.clone();
            slopes = next;
        }
    }

    /** Halves the step until its path is valid and good enough, leaves the path there and returns the move. */
    private double[] search(double[] from, Slopes slopes, double firstLength, double floor) {
        for (double length = firstLength; length > 0; length /= 2) {
            progress.checkCancelled();
            sweeps++;
            double[] to = bounds.step(from, slopes, length);
            double[] move = to.clone();
            Vectors.addScaled(move, -1, from);
            if (path.simulate(to) && objective() >= floor + SUFFICIENT_RISE * Vectors.dot(slopes.gradient(), move)) {
                return move;
            }
        }
        throw new SolveException(
                "DICE found no step that raises welfare at these parameters. Check the damages and the cost of abatement.");
    }

    private static double nextLength(double[] move, Slopes before, Slopes after, boolean longForm) {
        double moved = 0;
        double bent = 0;
        double turned = 0;
        for (int i = 0; i < move.length; i++) {
            if (move[i] != 0) {
                double fall = before.gradient()[i] - after.gradient()[i];
                moved += after.curvature()[i] * move[i] * move[i];
                bent += move[i] * fall;
                turned += fall * fall / after.curvature()[i];
            }
        }
        return bent > 0 ? Math.clamp(longForm ? moved / bent : bent / turned, 1e-8, 1000) : 1;
    }

    private Slopes slopes() {
        return Slopes.of(path, fossilLimit::penaltySlope, warmingLimit::penaltySlope);
    }

    private double objective() {
        return path.welfare() - fossilLimit.penalty() - warmingLimit.penalty();
    }
}
