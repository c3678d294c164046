package org.isotherm.valuation.cost;

import org.isotherm.numerics.Checks;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.Warming;

/** Extra emissions in one year. */
public record Pulse(Gas gas, int year, double tonnes) {
    /** Small enough to be marginal, and large enough to stand clear of rounding. */
    private static final double USUAL_TONNES = 1e6;

    public Pulse {
        new Checks()
                .between("emissionYear", year, EconomicScenario.FIRST_YEAR, Warming.LAST_YEAR)
                .positive("The size of the pulse", tonnes)
                .orThrow();
    }

    public static Pulse of(Gas gas, int year) {
        return new Pulse(gas, year, USUAL_TONNES);
    }

    public EmissionScenario addedTo(EmissionScenario scenario) {
        double[] path = scenario.of(gas).clone();
        path[year - Warming.FIRST_YEAR] += tonnes / gas.tonnesPerUnit();
        return scenario.with(gas, path);
    }
}
