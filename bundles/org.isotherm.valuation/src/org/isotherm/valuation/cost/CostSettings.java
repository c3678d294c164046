package org.isotherm.valuation.cost;

import java.util.List;
import java.util.Optional;
import org.isotherm.numerics.Checks;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.Warming;

/**
 * How marginal damages are added up.
 *
 * @param rules the first gives the parts of the cost; the others share its draws
 * @param equity the region to whose consumption equity weights are normalised, which may be "World"; empty for no
 *     weights
 * @param lastYear the last whose damages count
 * @param draws 0 counts each member once, with no other uncertainty
 * @param key of the random numbers
 */
public record CostSettings(List<Discounting> rules, Optional<String> equity, int lastYear, int draws, int key) {
    public static final int MOST_DRAWS = 1_000_000;

    public CostSettings {
        rules = List.copyOf(rules);
        new Checks()
                .that(!rules.isEmpty(), "A cost needs a rule of discounting.")
                .between("lastYear", lastYear, EconomicScenario.FIRST_YEAR, Warming.LAST_YEAR)
                .between("draws", draws, 0, MOST_DRAWS)
                .orThrow();
    }

    /** To 2300, with each member once and no equity weights. */
    public static CostSettings of(Discounting... rules) {
        return new CostSettings(List.of(rules), Optional.empty(), Warming.LAST_YEAR, 0, 1);
    }
}
