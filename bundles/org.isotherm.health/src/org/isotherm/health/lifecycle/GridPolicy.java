package org.isotherm.health.lifecycle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Workers;

/**
 * The values that a grid search found. Off the grid it searches again against them. A state with no choice is worth −∞.
 */
public final class GridPolicy implements Policy {
    /** The diagnostic code of a state at which the grids contain no feasible choice. */
    public static final String NO_FEASIBLE_CHOICE = "health.no-feasible-choice";

    private static final double LEAST_GAIN = 1e-12;

    private final LifeCycle model;
    private final Menu[][] menus;
    private final double[] grid;
    private final double[] candidates;
    private final double[][][] values;
    private final double[][][] continuation;
    /** Filled on demand. Threads that race write equal, immutable records. */
    private final Choice[][][] remembered;

    private int rounds = 1;

    GridPolicy(LifeCycle model, SearchGrids grids, Menu[][] menus) {
        this.model = model;
        this.menus = menus;
        candidates = grids.nextSavings().uniform(model.calibration().savingsFloor());
        grid = IntStream.range(0, grids.savings().points())
                .mapToDouble(i -> candidates[i * grids.refinement()])
                .toArray();
        values = new double[model.ages()][model.states()][grid.length];
        continuation = new double[model.ages()][model.states()][candidates.length];
        remembered = new Choice[model.ages()][model.states()][candidates.length];
    }

    @FunctionalInterface
    private interface Rule {
        int candidate(int t, int h, int point);
    }

    void induceBackward(Workers workers, Progress progress) {
        evaluate((t, h, i) -> best(t, h, grid[i]), workers, progress);
    }

    void iteratePolicies(Workers workers, Progress progress) {
        int[][][] chosen = new int[model.ages()][model.states()][grid.length];
        Arrays.stream(chosen[model.ages() - 1]).forEach(row -> Arrays.fill(row, lowestCandidate(model.ages() - 1)));
        // Each round settles at least one more age from the end, so this ends.
        for (rounds = 1; ; rounds++) {
            progress.report(Double.NaN, "round " + rounds);
            evaluate((t, h, i) -> chosen[t][h][i], Workers.ONE, progress.silent());
            if (!workers.map(model.ages(), t -> improve(t, chosen[t], progress)).contains(true)) {
                return;
            }
        }
    }

    private boolean improve(int t, int[][] chosen, Progress progress) {
        progress.checkCancelled();
        boolean changed = false;
        for (int h = 0; h < model.states(); h++) {
            for (int i = 0; i < grid.length; i++) {
                int best = best(t, h, grid[i]);
                if (value(t, h, grid[i], best) > values[t][h][i] + LEAST_GAIN) {
                    chosen[h][i] = best;
                    changed = true;
                }
            }
        }
        return changed;
    }

    private void evaluate(Rule rule, Workers workers, Progress progress) {
        for (int age = model.ages() - 1; age >= 0; age--) {
            int t = age;
            progress.report(1 - (t + 1.0) / model.ages());
            workers.forEach(model.states(), h -> {
                double[] expected = new double[grid.length];
                Arrays.setAll(expected, i -> model.expected(t, h, k -> values[t + 1][k][i]));
                Arrays.setAll(continuation[t][h], j -> interpolate(expected, candidates[j]));
                Arrays.setAll(values[t][h], i -> value(t, h, grid[i], rule.candidate(t, h, i)));
            });
        }
    }

    /** Linear, flat beyond the ends, and never 0 · ∞. */
    private double interpolate(double[] levels, double savings) {
        int i = Grid.interval(grid, savings);
        double share = (savings - grid[i]) / (grid[i + 1] - grid[i]);
        // Equal ends must give exactly that level, or rounding would break ties between savings.
        if (share <= 0 || levels[i] == levels[i + 1]) {
            return levels[i];
        }
        return share >= 1 ? levels[i + 1] : (1 - share) * levels[i] + share * levels[i + 1];
    }

    private int lowestCandidate(int t) {
        int j = Grid.interval(candidates, model.floor(t));
        return candidates[j] >= model.floor(t) - 1e-12 ? j : j + 1;
    }

    private int best(int t, int h, double savings) {
        return menus[t][h].best(model.cash(t, savings), candidates, continuation[t][h], lowestCandidate(t));
    }

    private double value(int t, int h, double savings, int candidate) {
        return candidate == Menu.NONE
                ? Double.NEGATIVE_INFINITY
                : menus[t][h].utility(model.cash(t, savings) - candidates[candidate]) + continuation[t][h][candidate];
    }

    @Override
    public Choice choose(int t, int h, double savings) {
        int place = Arrays.binarySearch(candidates, savings);
        Choice known = place >= 0 ? remembered[t][h][place] : null;
        if (known != null) {
            return known;
        }
        int best = best(t, h, savings);
        if (best == Menu.NONE) {
            throw new SolveException(Diagnostic.of(
                            NO_FEASIBLE_CHOICE,
                            "At age " + model.age(t) + ", in health state " + (h + 1) + " and with savings of "
                                    + Numbers.rounded(savings, 4)
                                    + ", the grids offer no choice that can be kept up for life. Widen or refine them, or use the endogenous grid.")
                    .withSubject(Subject.ofParameter("method")));
        }
        Choice choice = menus[t][h].choice(model.cash(t, savings), candidates[best]);
        if (place >= 0) {
            remembered[t][h][place] = choice;
        }
        return choice;
    }

    @Override
    public boolean isFeasible(int t, int h, double savings) {
        return interpolate(values[t][h], savings) > Double.NEGATIVE_INFINITY && savings >= grid[0]
                || best(t, h, savings) != Menu.NONE;
    }

    @Override
    public LifeCycle model() {
        return model;
    }

    @Override
    public double[] grid() {
        return grid;
    }

    @Override
    public double[] support() {
        return candidates;
    }

    @Override
    public ValueFunction values(Progress progress) {
        return (t, h, savings) -> interpolate(values[t][h], savings);
    }

    /** How often a policy was evaluated: 1 for the backward pass. */
    public int rounds() {
        return rounds;
    }
}
