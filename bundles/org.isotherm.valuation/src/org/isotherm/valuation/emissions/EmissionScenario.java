package org.isotherm.valuation.emissions;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.Warming;

/**
 * All that drives the climate, in each year from 1750 to 2300. The three paths of forcing are in W/m². Nobody may
 * change the arrays.
 *
 * @param gases the emissions of each gas, in its {@link Gas#unit}
 */
public record EmissionScenario(
        String label, Map<Gas, double[]> gases, double[] aerosol, double[] other, double[] natural) {
    public EmissionScenario {
        gases = Map.copyOf(gases);
        new Checks()
                .that(
                        gases.size() == Gas.values().length
                                && Stream.concat(gases.values().stream(), Stream.of(aerosol, other, natural))
                                        .allMatch(path -> path.length == Warming.YEARS && Vectors.allFinite(path)),
                        "A scenario needs finite emissions of three gases, and finite forcing, in every year from 1750 to 2300.")
                .orThrow();
    }

    public double[] of(Gas gas) {
        return gases.get(gas);
    }

    public double at(Gas gas, int year) {
        return of(gas)[year - Warming.FIRST_YEAR];
    }

    public EmissionScenario labelled(String newLabel) {
        return new EmissionScenario(newLabel, gases, aerosol, other, natural);
    }

    public EmissionScenario with(Gas gas, double[] path) {
        Map<Gas, double[]> changed = new EnumMap<>(gases);
        changed.put(gas, path);
        return new EmissionScenario(label, changed, aerosol, other, natural);
    }
}
