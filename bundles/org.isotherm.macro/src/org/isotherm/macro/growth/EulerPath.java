package org.isotherm.macro.growth;

import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Tridiagonal;

/** The path of capital between a given start and the final steady state, by Newton's method on the Euler equations. */
final class EulerPath {
    private static final int MOST_ITERATIONS = 100;

    private final Economy economy;
    private final int stepsPerYear;
    private final double step;
    private final double[] productivity;
    private final Economy.SteadyState end;
    private final double[] consumption;
    private final double[] output;
    private double[] capital;

    EulerPath(Economy economy, double[] logProductivity, int stepsPerYear, double startingCapital) {
        this.economy = economy;
        this.stepsPerYear = stepsPerYear;
        step = 1.0 / stepsPerYear;
        int count = logProductivity.length * stepsPerYear;
        productivity = new double[count];
        consumption = new double[count];
        output = new double[count];
        capital = new double[count + 1];
        capital[0] = startingCapital;
        end = economy.steadyState(Math.exp(logProductivity[logProductivity.length - 1]));
        for (int year = 0; year < logProductivity.length; year++) {
            double level = Math.exp(logProductivity[year]);
            double target = economy.steadyState(level).capital();
            for (int j = year * stepsPerYear; j < (year + 1) * stepsPerYear; j++) {
                productivity[j] = level;
                // The first guess must leave something to consume.
                double income =
                        level * Math.pow(capital[j], economy.capitalShare()) - economy.depreciation() * capital[j];
                capital[j + 1] =
                        capital[j] + step * Math.min(0.1 * (target - capital[j]), income - 0.1 * Math.abs(income));
            }
        }
        capital[count] = end.capital();
    }

    Transition solve(Progress progress) {
        int unknowns = consumption.length - 1;
        double[] below = new double[unknowns];
        double[] diagonal = new double[unknowns];
        double[] above = new double[unknowns];
        double[] right = new double[unknowns];
        boolean feasible = evaluate(capital);
        for (int iteration = 0; feasible && iteration < MOST_ITERATIONS; iteration++) {
            progress.checkCancelled();
            if (linearise(below, diagonal, above, right)) {
                return transition();
            }
            Tridiagonal.solve(below, diagonal, above, right);
            feasible = advance(right);
        }
        throw new SolveException(
                "The path solver did not converge at these parameters. Check the damages, or set solver to grid.",
                QuickFix.set("solver", "grid"));
    }

    /** Fills in the Newton system, and says whether the equations already hold. */
    private boolean linearise(double[] below, double[] diagonal, double[] above, double[] right) {
        double gamma = economy.riskAversion();
        double alpha = economy.capitalShare();
        double impatience = 1 + economy.discountRate() * step;
        double earlierReturn = grossReturn(0);
        boolean converged = true;
        for (int j = 1; j < consumption.length; j++) {
            double gross = grossReturn(j);
            double now = gamma / (step * consumption[j]);
            double earlier = gamma / (step * consumption[j - 1]);
            right[j - 1] = Math.log(gross / impatience) - gamma * Math.log(consumption[j] / consumption[j - 1]);
            below[j - 1] = -earlier * earlierReturn;
            above[j - 1] = -now;
            diagonal[j - 1] =
                    now * gross + earlier + step * alpha * (1 - alpha) * output[j] / (capital[j] * capital[j] * gross);
            earlierReturn = gross;
            // With short steps, rounding in the capital stock alone leaves a residual above 1e-12.
            converged &= Math.abs(right[j - 1]) < Math.max(1e-12, 8 * now * Math.ulp(capital[j]));
        }
        return converged;
    }

    private double grossReturn(int j) {
        return 1 + step * (economy.capitalShare() * output[j] / capital[j] - economy.depreciation());
    }

    /** Takes the Newton step, halved until capital and consumption stay positive. */
    private boolean advance(double[] change) {
        for (double share = 1; share > 1e-10; share /= 2) {
            double[] trial = capital.clone();
            for (int j = 0; j < change.length; j++) {
                trial[j + 1] += share * change[j];
            }
            if (evaluate(trial)) {
                capital = trial;
                return true;
            }
        }
        return false;
    }

    private boolean evaluate(double[] path) {
        for (int j = 0; j < consumption.length; j++) {
            output[j] = productivity[j] * Math.pow(path[j], economy.capitalShare());
            consumption[j] = output[j] - economy.depreciation() * path[j] - (path[j + 1] - path[j]) / step;
            if (!(consumption[j] > 0 && path[j] > 0)) {
                return false;
            }
        }
        return true;
    }

    private Transition transition() {
        int years = consumption.length / stepsPerYear;
        Transition path = new Transition(new double[years], new double[years], new double[years]);
        double value = economy.utility(end.consumption()) / economy.discountRate();
        for (int j = consumption.length - 1; j >= 0; j--) {
            value = (step * economy.utility(consumption[j]) + value) / (1 + economy.discountRate() * step);
            if (j % stepsPerYear == 0) {
                path.capital()[j / stepsPerYear] = capital[j];
                path.consumption()[j / stepsPerYear] = consumption[j];
                path.value()[j / stepsPerYear] = value;
            }
        }
        return path;
    }
}
