package org.isotherm.regional.game;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/**
 * Finds the open-loop equilibrium of a game. Without a {@link Certificate} it throws a {@link SolveException}, and
 * gives no path.
 */
public record GameSolver(int mostSweeps) {
    public static final GameSolver DEFAULT = new GameSolver(10_000);

    // About a millisecond of work between progress messages, so that writing them costs little.
    private static final int CELLS_BETWEEN_MESSAGES = 5000;
    private static final double WEIGHT_TOLERANCE = 1e-10;
    private static final int MOST_WEIGHT_ROUNDS = 200;
    /** A game that fails with this many sweeps rarely converges with more, so its error has no quick fix. */
    private static final int SUFFICIENT_SWEEP_COUNT = 10_000;

    public GameSolver {
        new Checks().between("mostSweeps", mostSweeps, 1, 1_000_000).orThrow();
    }

    public Solution solve(Game game, Progress progress) {
        return solve(new Sweep(game), progress);
    }

    /** Full cooperation with weights in proportion to the consumption per head of 2005 that they lead to. */
    public Solution negishi(Solution nash, Progress progress) {
        Solution solution = nash;
        for (int round = 0; round < MOST_WEIGHT_ROUNDS; round++) {
            double[] weights = consumptionShares(solution);
            double[] used = solution.game().weights();
            double change = IntStream.range(0, weights.length)
                    .mapToDouble(j -> Math.abs(weights[j] - used[j]))
                    .max()
                    .orElseThrow();
            if (round > 0 && change < WEIGHT_TOLERANCE) {
                return solution;
            }
            progress.report(shareDone(change), "Negishi weights, round " + (round + 1));
            Sweep sweep = new Sweep(Game.cooperative(nash.calibration(), weights));
            sweep.controls.moveTo(solution.controls());
            solution = solve(sweep, progress.silent());
        }
        throw new SolveException(
                "The Negishi weights did not settle in " + MOST_WEIGHT_ROUNDS
                        + " rounds. Use equal weights or your own.",
                QuickFix.set("weighting", "equal"));
    }

    private static double[] consumptionShares(Solution solution) {
        double[] consumption = new double[solution.calibration().regions().size()];
        Arrays.setAll(consumption, j -> solution.value(Variable.CONSUMPTION_PER_HEAD, j, 0));
        return Vectors.scaled(consumption, 1 / Arrays.stream(consumption).sum());
    }

    Solution solve(Sweep sweep, Progress progress) {
        Iteration iteration = new Iteration(sweep);
        DoubleStream.Builder history = DoubleStream.builder();
        int betweenMessages = Math.max(1, CELLS_BETWEEN_MESSAGES / (sweep.periods * sweep.regions.length));
        double residual = Double.NaN;
        double best = 1;
        for (int count = 1; count <= mostSweeps; count++) {
            progress.checkCancelled();
            // Far from the solution, output need only be much more exact than the controls are.
            double lastStep = residual > 0 ? Math.clamp(30 * residual, Sweep.EXACT, 0.01) : Sweep.EXACT;
            if (!sweep.forward(lastStep)) {
                if (count == 1) {
                    throw new InputException(
                            "The game cannot start: " + sweep.failure()
                                    + ", with a saving rate of 20 % and no abatement. Check its costs, damages and growth, or use fewer periods.");
                }
                history.add(Double.NaN);
                iteration.retreat();
                continue;
            }
            sweep.backward();
            residual = sweep.stepResidual();
            if (Double.isNaN(residual)) {
                throw new SolveException(
                        "The game has no finite shadow prices at these parameters. Check its rates of growth and discount, or use fewer periods.");
            }
            history.add(residual);
            double optimality = residual <= Certificate.STEP_LIMIT && lastStep == Sweep.EXACT
                    ? sweep.optimalityResidual()
                    : Double.NaN;
            if (optimality <= Certificate.OPTIMALITY_LIMIT) {
                return new Solution(
                        sweep,
                        new Certificate(residual, optimality, history.build().toArray()));
            }
            best = Math.min(best, residual);
            if (count % betweenMessages == 0) {
                progress.reportResidual(shareDone(best), "sweep " + count, residual);
            }
            iteration.advance(residual, progress);
        }
        String message = "The game " + sweep.game.outline() + " did not converge in " + mostSweeps
                + " sweeps: the step residual is " + Numbers.rounded(residual, 2)
                + " (limit 1e-10) and the optimality residual " + Numbers.rounded(sweep.optimalityResidual(), 2)
                + " (limit 1e-8). Raise mostSweeps, or use fewer periods.";
        throw mostSweeps < SUFFICIENT_SWEEP_COUNT
                ? new SolveException(message, QuickFix.set("mostSweeps", SUFFICIENT_SWEEP_COUNT))
                : new SolveException(Diagnostic.of("regional.no-convergence", message)
                        .withSubject(Subject.ofParameter("mostSweeps")));
    }

    private static double shareDone(double residual) {
        return Math.clamp(Math.log(residual) / Math.log(Certificate.STEP_LIMIT), 0, 1);
    }
}
