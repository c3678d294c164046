package org.isotherm.panel.projection;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;

/**
 * A country at the start of a projection.
 *
 * @param warmingRatio its warming for each degree of the world's
 * @param growth of GDP per head without warming, as a fraction, by calendar year
 * @param cells its values of the variables that multiply temperature, for those that its table has as columns
 */
public record Country(
        String name,
        double temperature,
        double gdpPerHead,
        double warmingRatio,
        IntToDoubleFunction growth,
        IntToDoubleFunction population,
        Map<String, String> cells) {
    void check(int firstYear, int lastYear, Checks checks) {
        checks.finite("The temperature of " + name, temperature)
                .positive("The GDP per head of " + name, gdpPerHead)
                .finite("The warming ratio of " + name, warmingRatio)
                .that(
                        IntStream.rangeClosed(firstYear, lastYear)
                                .mapToDouble(population)
                                .allMatch(people -> people >= 0),
                        "The population of " + name + " is negative or missing.")
                .that(
                        IntStream.rangeClosed(firstYear + 1, lastYear)
                                .mapToDouble(growth)
                                .allMatch(rate -> Math.abs(rate) < 1),
                        "The growth of " + name + " must be a fraction between -1 and 1. It may be in percent.");
    }
}
