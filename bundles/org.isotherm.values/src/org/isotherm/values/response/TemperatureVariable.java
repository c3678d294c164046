package org.isotherm.values.response;

import org.isotherm.numerics.Numbers;

/**
 * The temperature column of a regression.
 *
 * @param freezingPoint the column's value at 0 °C
 * @param unitsPerCelsius the column's change for 1 °C
 * @param minCelsius the minimum in the sample; infinite if the range is unknown or does not limit the response
 * @param maxCelsius the maximum, likewise
 */
public record TemperatureVariable(
        String name, double freezingPoint, double unitsPerCelsius, double minCelsius, double maxCelsius) {
    public double convertFromCelsius(double celsius) {
        return freezingPoint + unitsPerCelsius * celsius;
    }

    public boolean isObserved(double celsius) {
        return celsius >= minCelsius && celsius <= maxCelsius;
    }

    public String describeRange() {
        return "the temperatures of the regression's sample, "
                + (Numbers.rounded(minCelsius, 3) + " to " + Numbers.rounded(maxCelsius, 3)).replace('-', '−') + " °C";
    }
}
