package org.isotherm.health.lifecycle;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/**
 * How well a policy solves its problem, at every age and in every state.
 *
 * @param slack what the budget leaves over, on the method's grid. It measures waste, not optimality
 * @param labour the relative miss of the first-order condition for work, on that grid
 * @param euler the relative miss of the Euler equation in consumption, where savings are above their floor
 * @param multiplier marginal utility less its discounted expectation, where savings are at the floor; never negative at
 *     an optimum
 * @param bellman the gap between the value function and the best continuous choice against next year's, as a share of a
 *     year's consumption
 * @param infeasibleStates the states of the grid that have no choice
 */
public record Diagnostics(
        DoubleSummaryStatistics slack,
        DoubleSummaryStatistics labour,
        DoubleSummaryStatistics euler,
        DoubleSummaryStatistics multiplier,
        DoubleSummaryStatistics bellman,
        long infeasibleStates) {
    /** The Euler and Bellman equations are tested at savings from 0 to this, or to the top of the grid. */
    public static final double HIGHEST_TESTED = 10;

    private static final double TEST_SPACING = 0.05;
    /** Each Bellman test is a maximisation, so only one point in so many gets one. */
    private static final int BELLMAN_STRIDE = 13;

    private static final double AT_FLOOR = 1e-9;

    public static Diagnostics of(Policy policy, double highestSavings, Workers workers, Progress progress) {
        Policy.ValueFunction values = policy.values(progress);
        double top = Math.min(highestSavings, policy.grid()[policy.grid().length - 1]);
        List<Diagnostics> ages = workers.map(policy.model().ages(), t -> {
            progress.report((double) t / policy.model().ages());
            Diagnostics age = empty(0);
            for (int h = 0; h < policy.model().states(); h++) {
                age.testWithinYear(policy, t, h);
                for (int i = 0; i * TEST_SPACING <= top + AT_FLOOR; i++) {
                    if (policy.isFeasible(t, h, i * TEST_SPACING)) {
                        Choice choice = policy.choose(t, h, i * TEST_SPACING);
                        age.testEuler(policy, t, h, choice);
                        // The tested points shift with age, so that together they cover all.
                        if ((i + t) % BELLMAN_STRIDE == 0) {
                            age.testBellman(policy, values, t, h, i * TEST_SPACING, choice);
                        }
                    }
                }
            }
            return age;
        });
        Diagnostics all = empty((long) ages.size() * policy.model().states() * policy.grid().length
                - ages.stream().mapToLong(age -> age.slack.getCount()).sum());
        for (Diagnostics age : ages) {
            all.slack.combine(age.slack);
            all.labour.combine(age.labour);
            all.euler.combine(age.euler);
            all.multiplier.combine(age.multiplier);
            all.bellman.combine(age.bellman);
        }
        return all;
    }

    private static Diagnostics empty(long infeasibleStates) {
        return new Diagnostics(
                new DoubleSummaryStatistics(),
                new DoubleSummaryStatistics(),
                new DoubleSummaryStatistics(),
                new DoubleSummaryStatistics(),
                new DoubleSummaryStatistics(),
                infeasibleStates);
    }

    private void testWithinYear(Policy policy, int t, int h) {
        LifeCycle model = policy.model();
        Situation situation = model.situation(t, h);
        Power marginalDisutility = model.marginalDisutility();
        for (double savings : policy.grid()) {
            if (policy.isFeasible(t, h, savings)) {
                Choice choice = policy.choose(t, h, savings);
                slack.accept(model.slack(t, h, savings, choice));
                if (situation.wage() > 0) {
                    labour.accept(Math.abs(situation.disutility()
                                    * marginalDisutility.of(choice.labour())
                                    / (situation.wage()
                                            * model.marginalUtility().of(choice.consumption()))
                            - 1));
                }
            }
        }
    }

    private void testEuler(Policy policy, int t, int h, Choice choice) {
        LifeCycle model = policy.model();
        if (t < model.ages() - 1) {
            double asked = model.eulerConsumption(
                    t, h, k -> policy.choose(t + 1, k, choice.savings()).consumption());
            if (choice.savings() > model.floor(t) + AT_FLOOR) {
                euler.accept(Math.abs(1 - asked / choice.consumption()));
            } else {
                multiplier.accept(model.marginalUtility().of(choice.consumption())
                        - model.marginalUtility().of(asked));
            }
        }
    }

    private void testBellman(Policy policy, Policy.ValueFunction values, int t, int h, double savings, Choice choice) {
        LifeCycle model = policy.model();
        Situation situation = model.situation(t, h);
        double claimed = values.at(t, h, savings);
        double cash = model.cash(t, savings);
        DoubleUnaryOperator objective = next -> Math.max(
                -1e100, situation.bestUtility(cash - next) + model.expected(t, h, k -> values.at(t + 1, k, next)));
        double floor = model.floor(t);
        double top = situation.wage() == 0 ? cash : Math.max(choice.savings(), policy.grid()[policy.grid().length - 1]);
        if (Double.isFinite(claimed) && top > floor) {
            double inside = new BrentOptimizer(1e-7, 1e-8)
                    .optimize(
                            MaxEval.unlimited(),
                            new UnivariateObjectiveFunction(objective::applyAsDouble),
                            GoalType.MAXIMIZE,
                            new SearchInterval(floor, top, Math.max(floor, Math.min(top, choice.savings()))))
                    .getValue();
            double best = Math.max(inside, objective.applyAsDouble(floor));
            bellman.accept(Math.abs(best - claimed)
                    / (choice.consumption() * model.marginalUtility().of(choice.consumption())));
        }
    }
}
