package org.isotherm.health.lifecycle;

/**
 * Consumption at one age and state: linear through its nodes and beyond the last. Below the first node, which may be
 * infinite, savings are at their floor.
 */
final class ConsumptionRule {
    /** Savings this close to the floor are at it. */
    private static final double ROUNDING = 1e-14;

    private final Situation situation;
    private final double grossReturn;
    private final double pension;
    private final double floor;
    private final double[] nodes;
    private final double[] levels;

    ConsumptionRule(LifeCycle model, int t, int h, double[] nodes, double[] levels) {
        if (!(nodes[0] > Double.NEGATIVE_INFINITY && levels[0] > 0) || Double.isNaN(nodes[nodes.length - 1])) {
            throw LifeCycle.outOfRange();
        }
        situation = model.situation(t, h);
        grossReturn = model.grossReturn();
        pension = model.pension(t);
        floor = model.floor(t);
        this.nodes = nodes;
        this.levels = levels;
    }

    static ConsumptionRule neverSaving(LifeCycle model, int t, int h) {
        double[] infinite = {Double.POSITIVE_INFINITY};
        return new ConsumptionRule(model, t, h, infinite, infinite);
    }

    Choice choose(double savings) {
        double cash = grossReturn * savings + pension;
        if (savings > nodes[0]) {
            double consumption = interpolate(Grid.interval(nodes, savings), savings);
            double next = cash + situation.earnings(consumption) - consumption;
            if (next > floor + ROUNDING) {
                return new Choice(consumption, situation.labour(consumption), next);
            }
        }
        double consumption = situation.consumption(cash - floor);
        return new Choice(consumption, situation.labour(consumption), floor);
    }

    /** Consumption at every point of the grid from which this rule's nodes were made, in one merge. */
    void consumptionOn(double[] grid, double[] consumption) {
        int i = 0;
        for (; i < grid.length && grid[i] <= nodes[0]; i++) {
            double spending = grossReturn * grid[i] + pension - floor;
            consumption[i] =
                    i == 0 ? situation.consumption(spending) : situation.consumption(spending, consumption[i - 1]);
        }
        for (int j = 0; i < grid.length; i++) {
            double savings = grid[i];
            while (j < nodes.length - 2 && nodes[j + 1] < savings) {
                j++;
            }
            // Less is consumed than at the next node, so at least this much is saved.
            boolean clearlySaves =
                    savings <= nodes[j + 1] && grid[j + 1] - grossReturn * (nodes[j + 1] - savings) >= floor;
            consumption[i] =
                    clearlySaves ? interpolate(j, savings) : choose(savings).consumption();
        }
    }

    private double interpolate(int j, double savings) {
        return levels[j] + (levels[j + 1] - levels[j]) * (savings - nodes[j]) / (nodes[j + 1] - nodes[j]);
    }
}
