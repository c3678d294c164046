package org.isotherm.health.lifecycle;

import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/** Carroll's method: for each level of next year's savings, invert the Euler equation and then the budget. */
public record EndogenousGrid(Grid grid) implements SolutionMethod {
    /** With fewer points, an age takes less time than handing it to another thread. */
    private static final int POINTS_WORTH_THREADS = 2000;

    @Override
    public Policy solve(LifeCycle model, Workers workers, Progress progress) {
        double[] savings = grid.quadratic(model.calibration().savingsFloor());
        Power labourResponse = new Power(1 / model.calibration().preferences().labourCurvature());
        ConsumptionRule[][] rules = new ConsumptionRule[model.ages()][model.states()];
        double[][][] marginal = new double[2][model.states()][savings.length];
        for (int age = model.ages() - 1; age >= 0; age--) {
            int t = age;
            progress.report(1 - (t + 1.0) / model.ages());
            (savings.length < POINTS_WORTH_THREADS ? Workers.ONE : workers).forEach(model.states(), h -> {
                rules[t][h] = t == model.ages() - 1
                        ? ConsumptionRule.neverSaving(model, t, h)
                        : rule(model, t, h, savings, marginal[(t + 1) % 2], labourResponse);
                rules[t][h].consumptionOn(savings, marginal[t % 2][h]);
                raise(marginal[t % 2][h], model.marginalUtility());
            });
        }
        return new EulerPolicy(model, savings, rules);
    }

    private static void raise(double[] values, Power power) {
        for (int j = 0; j < values.length; j++) {
            values[j] = power.of(values[j]);
        }
    }

    private static ConsumptionRule rule(
            LifeCycle model, int t, int h, double[] savings, double[][] nextMarginal, Power labourResponse) {
        double[] levels = new double[savings.length];
        double[] moves = model.moves(t, h);
        for (int k = 0; k < moves.length; k++) {
            if (moves[k] > 0) {
                Vectors.addScaled(levels, model.discountFactor() * model.grossReturn() * moves[k], nextMarginal[k]);
            }
        }
        double earningsScale = model.situation(t, h).earningsScale();
        double[] nodes = earningsScale > 0 ? levels.clone() : new double[savings.length];
        if (earningsScale > 0) {
            raise(nodes, labourResponse);
        }
        raise(levels, model.inverseMarginalUtility());
        double pension = model.pension(t);
        double discount = 1 / model.grossReturn();
        for (int j = 0; j < nodes.length; j++) {
            nodes[j] = (levels[j] + savings[j] - pension - earningsScale * nodes[j]) * discount;
        }
        return new ConsumptionRule(model, t, h, nodes, levels);
    }
}
