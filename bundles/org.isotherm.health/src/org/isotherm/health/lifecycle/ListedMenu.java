package org.isotherm.health.lifecycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A finite list of pairs of consumption and work. The best pair depends on the spending alone, so the list keeps only
 * those that no cheaper pair beats, in order of cost.
 */
final class ListedMenu implements Menu {
    private static final double BUDGET_TOLERANCE = 1e-12;

    /** The cost is consumption less earnings. */
    record Item(double consumption, double labour, double cost, double utility) {
        static Item of(Situation situation, double consumption, double labour) {
            return new Item(
                    consumption,
                    labour,
                    consumption - situation.wage() * labour,
                    situation.utility(consumption, labour));
        }
    }

    private final List<Item> items = new ArrayList<>();
    private final double[] costs;
    private final double[] utilities;

    ListedMenu(Stream<Item> candidates) {
        candidates
                .filter(item -> item.consumption > 0 && Double.isFinite(item.utility + item.cost))
                .sorted(Comparator.comparingDouble(Item::cost))
                .forEachOrdered(item -> {
                    if (items.isEmpty() || item.utility > items.getLast().utility) {
                        items.add(item);
                    }
                });
        costs = items.stream().mapToDouble(item -> item.cost - BUDGET_TOLERANCE).toArray();
        utilities = items.stream().mapToDouble(Item::utility).toArray();
    }

    private int dearestAffordable(double spending) {
        if (costs.length == 0 || spending < costs[0]) {
            return NONE;
        }
        return spending >= costs[costs.length - 1] ? costs.length - 1 : Grid.interval(costs, spending);
    }

    @Override
    public double utility(double spending) {
        int item = dearestAffordable(spending);
        return item == NONE ? Double.NEGATIVE_INFINITY : utilities[item];
    }

    @Override
    public Choice choice(double cash, double savings) {
        Item item = items.get(dearestAffordable(cash - savings));
        return new Choice(item.consumption, item.labour, savings);
    }

    @Override
    public int best(double cash, double[] savings, double[] continuation, int first) {
        int best = NONE;
        double highest = Double.NEGATIVE_INFINITY;
        int item = dearestAffordable(cash - savings[first]);
        for (int j = first; j < savings.length && item != NONE; j++) {
            while (item != NONE && costs[item] > cash - savings[j]) {
                item--;
            }
            if (item != NONE && utilities[item] + continuation[j] > highest) {
                highest = utilities[item] + continuation[j];
                best = j;
            }
        }
        return best;
    }
}
