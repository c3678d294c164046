package org.isotherm.macro.projection;

import java.util.Arrays;

/**
 * How an outcome and temperature respond to the same shock.
 *
 * @param shockScale what the shock's column was multiplied by; 1 unless it was standardised
 */
public record ShockResponse(Response outcome, Response temperature, double shockScale) {
    /** The responses to the shock that raises temperature by 1 °C on impact. */
    public ShockResponse standardised() {
        double impact = impact();
        return new ShockResponse(outcome.scaled(1 / impact), temperature.scaled(1 / impact), shockScale * impact);
    }

    /** The response of the outcome to one degree that lasts one year: its deconvolution by the path of temperature. */
    public double[] transitory() {
        return PathChange.transitory(temperature.estimates()).apply(outcome.estimates());
    }

    /** The reduced-form effect of a lasting degree: the sum of the outcome's response over that of temperature's. */
    public double longRunEffect() {
        return Arrays.stream(outcome.estimates()).sum()
                / Arrays.stream(temperature.estimates()).sum();
    }

    private double impact() {
        return PathChange.impact(temperature.estimates());
    }
}
