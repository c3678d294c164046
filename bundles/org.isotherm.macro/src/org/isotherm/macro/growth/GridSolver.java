package org.isotherm.macro.growth;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;

/** The paper's upwind finite differences, in steps of one year. It reproduces the published tables. */
public record GridSolver(int points) implements GrowthSolver {
    /** A household that foresees losses saves beyond its steady state. */
    private static final double MARGIN = 0.03;

    public GridSolver {
        new Checks().between("gridPoints", points, 10, 100_000).orThrow();
    }

    @Override
    public Transition solve(Economy economy, double[] logProductivity, Progress progress) {
        CapitalGrid whole = grid(economy, logProductivity);
        return onFewNodes(
                whole,
                passedThrough(whole, economy, logProductivity),
                grid -> solve(grid, economy, logProductivity, progress));
    }

    /** The stretch around the steady states of all the years. */
    private static CapitalGrid passedThrough(CapitalGrid whole, Economy economy, double[] logProductivity) {
        DoubleSummaryStatistics range = Arrays.stream(logProductivity).summaryStatistics();
        return whole.stretch(
                (1 - MARGIN)
                        * economy.steadyState(Math.exp(Math.min(0, range.getMin())))
                                .capital(),
                (1 + MARGIN)
                        * economy.steadyState(Math.exp(Math.max(0, range.getMax())))
                                .capital());
    }

    /** The whole grid has the last word. */
    private static <T> T onFewNodes(CapitalGrid whole, CapitalGrid stretch, Function<CapitalGrid, T> work) {
        try {
            return work.apply(stretch);
        } catch (SolveException _) {
            return work.apply(whole);
        }
    }

    private static Transition solve(CapitalGrid grid, Economy economy, double[] logProductivity, Progress progress) {
        int years = logProductivity.length;
        double[][] values = new double[years][];
        backward(grid, logProductivity, progress, t -> values[t] = new double[grid.size()]);
        Transition path = new Transition(new double[years], new double[years], new double[years]);
        double capital = economy.steadyState(1).capital();
        for (int t = 0; t < years; t++) {
            CapitalGrid.Choice choice =
                    grid.choice(values[Math.min(t + 1, years - 1)], Math.exp(logProductivity[t]), capital);
            path.capital()[t] = capital;
            path.consumption()[t] = choice.consumption();
            path.value()[t] = grid.interpolate(values[t], capital);
            capital += choice.saving();
        }
        return path;
    }

    @Override
    public double equivalentCapital(Economy economy, double[] logProductivity, Progress progress) {
        CapitalGrid whole = grid(economy, logProductivity);
        double value = onFewNodes(whole, passedThrough(whole, economy, logProductivity), grid -> {
            double[][] alternating = new double[2][grid.size()];
            return grid.interpolate(
                    backward(grid, logProductivity, progress, t -> alternating[t % 2]),
                    economy.steadyState(1).capital());
        });
        Economy.SteadyState steady = economy.steadyState(1);
        // Twice the distance that the slope of the value in the steady state suggests.
        double reach = 2
                * Math.abs(value - economy.utility(steady.consumption()) / economy.discountRate())
                * Math.pow(steady.consumption(), economy.riskAversion());
        return onFewNodes(
                whole,
                whole.stretch(steady.capital() - reach, steady.capital() + reach),
                grid -> grid.invert(grid.stationary(1, progress), value));
    }

    private CapitalGrid grid(Economy economy, double[] logProductivity) {
        return new CapitalGrid(economy, points, Math.exp(logProductivity[logProductivity.length - 1]));
    }

    /** Writes each year's value function, from the last, where {@code storage} says, and returns that of the first. */
    private static double[] backward(
            CapitalGrid grid, double[] logProductivity, Progress progress, IntFunction<double[]> storage) {
        int last = logProductivity.length - 1;
        double[] later = storage.apply(last);
        System.arraycopy(grid.stationary(Math.exp(logProductivity[last]), progress), 0, later, 0, later.length);
        for (int t = last - 1; t >= 0; t--) {
            progress.report(1 - (double) t / last);
            double[] value = storage.apply(t);
            grid.stepBack(later, Math.exp(logProductivity[t]), value);
            later = value;
        }
        return later;
    }
}
