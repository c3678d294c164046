package org.isotherm.panel.projection;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.values.WarmingPath;

/**
 * The years of a projection.
 *
 * @param cap the temperature in °C beyond which a country's response stays the same
 */
public record ProjectionSettings(int firstYear, int lastYear, OptionalDouble cap) {
    public ProjectionSettings {
        new Checks()
                .between("The number of years to project", (double) lastYear - firstYear, 1, 1000)
                .finite("The cap", cap.orElse(0))
                .orThrow();
    }

    /** Returns the value of {@code function} in each calendar year from the first to the last. */
    double[] tabulate(IntToDoubleFunction function) {
        return IntStream.rangeClosed(firstYear, lastYear).mapToDouble(function).toArray();
    }

    /** Returns the warming since the first year, in each year. */
    public double[] computeWarming(WarmingPath path) {
        return tabulate(year -> path.at(year) - path.at(firstYear));
    }

    /** Returns a country's capped temperature in each year, given the result of {@link #computeWarming}. */
    public double[] computeTemperatures(Country country, double[] warming) {
        return Arrays.stream(warming)
                .map(degrees -> Math.min(
                        cap.orElse(Double.POSITIVE_INFINITY), country.temperature() + country.warmingRatio() * degrees))
                .toArray();
    }
}
