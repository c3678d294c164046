package org.isotherm.valuation.steps;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.Result;
import org.isotherm.valuation.damages.GrowthLosses;

/** Explains why a hotter scenario can give a lower cost, although its total damage is larger. */
final class ScenarioNotes {
    private static final int COMPARED_YEAR = 2100;

    private ScenarioNotes() {}

    /** Adds a note to a cost that has a growth damage, since that commonly falls as the scenario gets hotter. */
    static void addToCost(ValuedCost cost, Result.Builder result) {
        if (cost.damages().stream().anyMatch(GrowthLosses.class::isInstance)) {
            result.note("A hotter scenario can lower this cost, which is that of one more tonne. " + listCauses(cost));
        }
    }

    /** Adds a note for each cost that is lower than the same cost under a cooler scenario. */
    static void addToComparison(List<ValuedCost> costs, Result.Builder result) {
        for (ValuedCost hotter : costs) {
            costs.stream()
                    .filter(cooler -> listOtherSettings(cooler).equals(listOtherSettings(hotter))
                            && cooler.climate().run().scenario()
                                    != hotter.climate().run().scenario()
                            && cooler.value() > hotter.value()
                            && computeMeanWarming(cooler) < computeMeanWarming(hotter))
                    .findFirst()
                    .ifPresent(cooler -> result.note(hotter.evidence() + ": the cost is lower under "
                            + hotter.scenario() + " than under the cooler " + cooler.scenario()
                            + ", since it is that of one more tonne and not the total damage. " + listCauses(hotter)));
        }
    }

    private static List<Object> listOtherSettings(ValuedCost cost) {
        return List.of(
                cost.evidence(),
                cost.pulse(),
                cost.discounting(),
                cost.economy().name(),
                cost.settings().lastYear(),
                cost.climate().calibration());
    }

    private static double computeMeanWarming(ValuedCost cost) {
        return StatUtils.mean(cost.climate().run().warmingIn(COMPARED_YEAR, COMPARED_YEAR));
    }

    private static String listCauses(ValuedCost cost) {
        return "Each further tonne adds less forcing at a higher concentration."
                + cost.damages().stream()
                        .filter(GrowthLosses.class::isInstance)
                        .map(GrowthLosses.class::cast)
                        .findFirst()
                        .map(damage ->
                                " Output that warming has already removed cannot be lost again, and a country above "
                                        + Numbers.exact(damage.hottest())
                                        + " °C, the parameter hottest, no longer responds.")
                        .orElse("");
    }
}
