package org.isotherm.health.lifecycle;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/**
 * Policy iteration on the Euler equation: at each point of a fixed grid, find consumption by Brent's method. The
 * savings at which the floor stops binding are one more node, so that no interpolation crosses that kink.
 */
public record TimeIteration(Grid grid) implements SolutionMethod {
    private static final double TOLERANCE = 1e-11;

    @Override
    public Policy solve(LifeCycle model, Workers workers, Progress progress) {
        double[] savings = grid.quadratic(model.calibration().savingsFloor());
        ConsumptionRule[][] rules = new ConsumptionRule[model.ages()][model.states()];
        for (int age = model.ages() - 1; age >= 0; age--) {
            int t = age;
            progress.report(1 - (t + 1.0) / model.ages());
            workers.forEach(
                    model.states(),
                    h -> rules[t][h] = t == model.ages() - 1
                            ? ConsumptionRule.neverSaving(model, t, h)
                            : rule(model, t, h, savings, rules[t + 1]));
        }
        return new EulerPolicy(model, savings, rules);
    }

    private static ConsumptionRule rule(LifeCycle model, int t, int h, double[] savings, ConsumptionRule[] next) {
        Situation situation = model.situation(t, h);
        DoubleUnaryOperator euler =
                saved -> model.eulerConsumption(t, h, k -> next[k].choose(saved).consumption());
        double atKink = euler.applyAsDouble(model.floor(t));
        if (atKink == Double.POSITIVE_INFINITY) {
            return ConsumptionRule.neverSaving(model, t, h);
        }
        double kink = (atKink + model.floor(t) - model.pension(t) - situation.earnings(atKink)) / model.grossReturn();
        double[] nodes = DoubleStream.concat(
                        DoubleStream.of(kink), Arrays.stream(savings).filter(point -> point > kink + 1e-9))
                .toArray();
        if (nodes.length == 1) {
            nodes = new double[] {kink, kink + 1 + Math.abs(kink)};
        }
        double[] levels = new double[nodes.length];
        levels[0] = atKink;
        for (int j = 1; j < nodes.length; j++) {
            double cash = model.cash(t, nodes[j]);
            UnivariateFunction excess = level ->
                    level - euler.applyAsDouble(Math.max(model.floor(t), cash + situation.earnings(level) - level));
            // Consumption rises with savings, but by less than if all the extra were spent.
            levels[j] = root(excess, levels[j - 1], levels[j - 1] + model.grossReturn() * (nodes[j] - nodes[j - 1]));
        }
        return new ConsumptionRule(model, t, h, nodes, levels);
    }

    private static double root(UnivariateFunction rising, double low, double high) {
        double atLow = rising.value(low);
        double atHigh = rising.value(high);
        if (Double.isNaN(atLow + atHigh)) {
            throw LifeCycle.outOfRange();
        }
        if (atLow >= 0 || atHigh <= 0 || high <= low) {
            return atLow >= 0 ? low : high;
        }
        return new BrentSolver(TOLERANCE, 0, 0).solve(Integer.MAX_VALUE, rising, low, high);
    }
}
