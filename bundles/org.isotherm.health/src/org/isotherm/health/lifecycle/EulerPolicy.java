package org.isotherm.health.lifecycle;

import org.isotherm.numerics.Progress;

/** A policy made of consumption rules, with work from its first-order condition and savings from the budget. */
record EulerPolicy(LifeCycle model, double[] grid, ConsumptionRule[][] rules) implements Policy {
    @Override
    public Choice choose(int t, int h, double savings) {
        return rules[t][h].choose(savings);
    }

    /** Follows the policy backward on the grid. Between points the value is cubic, with the envelope's slopes. */
    @Override
    public ValueFunction values(Progress progress) {
        double[][][] levels = new double[model.ages()][model.states()][grid.length];
        double[][][] slopes = new double[model.ages()][model.states()][grid.length];
        ValueFunction values = (t, h, savings) -> hermite(levels[t][h], slopes[t][h], savings);
        for (int t = model.ages() - 1; t >= 0; t--) {
            progress.checkCancelled();
            int next = t + 1;
            for (int h = 0; h < model.states(); h++) {
                for (int j = 0; j < grid.length; j++) {
                    Choice choice = choose(t, h, grid[j]);
                    levels[t][h][j] = model.situation(t, h).utility(choice.consumption(), choice.labour())
                            + model.expected(t, h, k -> values.at(next, k, choice.savings()));
                    slopes[t][h][j] =
                            model.grossReturn() * model.marginalUtility().of(choice.consumption());
                }
            }
        }
        return values;
    }

    private double hermite(double[] levels, double[] slopes, double savings) {
        int j = Grid.interval(grid, savings);
        if (savings >= grid[j + 1]) {
            return levels[j + 1] + slopes[j + 1] * (savings - grid[j + 1]);
        }
        double width = grid[j + 1] - grid[j];
        double x = (savings - grid[j]) / width;
        double rise = levels[j + 1] - levels[j];
        return levels[j]
                + x * rise
                + x * (1 - x) * ((1 - x) * (slopes[j] * width - rise) - x * (slopes[j + 1] * width - rise));
    }
}
