package org.isotherm.macro.growth;

import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;

/** Solves the Euler equations along the whole path. It has no grid error, and tends to the continuous-time model. */
public record PathSolver(int stepsPerYear) implements GrowthSolver {
    private static final int MOST_ITERATIONS = 50;

    public PathSolver {
        new Checks().between("stepsPerYear", stepsPerYear, 1, 1000).orThrow();
    }

    @Override
    public Transition solve(Economy economy, double[] logProductivity, Progress progress) {
        return new EulerPath(
                        economy,
                        logProductivity,
                        stepsPerYear,
                        economy.steadyState(1).capital())
                .solve(progress);
    }

    /** Newton's method, since the envelope theorem gives the slope of the value in the starting capital. */
    @Override
    public double equivalentCapital(Economy economy, double[] logProductivity, Progress progress) {
        double target = solve(economy, logProductivity, progress).value()[0];
        double[] undamaged = new double[logProductivity.length];
        double steady = economy.steadyState(1).capital();
        double capital = steady;
        for (int iteration = 0; iteration < MOST_ITERATIONS && capital > 1e-6 * steady; iteration++) {
            Transition path = new EulerPath(economy, undamaged, stepsPerYear, capital).solve(progress);
            double interest =
                    economy.capitalShare() * Math.pow(capital, economy.capitalShare() - 1) - economy.depreciation();
            double slope = Math.pow(path.consumption()[0], -economy.riskAversion())
                    * (stepsPerYear + interest)
                    / (stepsPerYear + economy.discountRate());
            double change = (target - path.value()[0]) / slope;
            capital = Math.max(capital + change, capital / 2);
            // Convergence is quadratic, so the error that remains is far below this last change.
            if (Math.abs(change) < 1e-7 * capital) {
                return capital;
            }
        }
        throw new SolveException("No starting capital is worth as much as the carbon pulse. Use a smaller pulse.")
                .withSubject(Subject.ofParameter("pulseSize"));
    }
}
