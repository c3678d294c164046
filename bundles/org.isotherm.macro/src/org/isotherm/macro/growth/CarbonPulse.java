package org.isotherm.macro.growth;

import java.util.Arrays;
import org.isotherm.numerics.Checks;

/**
 * The emission whose cost is the social cost of carbon.
 *
 * @param size as a share of 100 Gt of carbon
 * @param worldConsumption in dollars a year, which turns the model's consumption into money
 */
public record CarbonPulse(double size, double worldConsumption) {
    /** A tenth of the full pulse, and 80 % of world GDP in 2024 dollars. */
    public static final CarbonPulse PRESET = new CarbonPulse(0.1, 0.8 * 198.7e12);

    private static final double TONNES_OF_CO2 = 366.7e9;

    public CarbonPulse {
        new Checks()
                .positive("pulseSize", size)
                .positive("World consumption", worldConsumption)
                .orThrow();
    }

    /** The warming in each year from the full pulse, by Bilal and Känzig's fit to climate models. */
    public static double[] fullWarming() {
        double[] degrees = new double[Economy.YEARS];
        Arrays.setAll(
                degrees,
                t -> 0.1724311 * (Math.exp(-0.0826397 * t) - Math.exp(-0.2368272 * t))
                        + 0.1712109 * (1 - Math.exp(-0.2368272 * t)));
        return degrees;
    }

    /** The dollars per tonne of CO2 if the full pulse cost one year of consumption. */
    double dollarsPerTonne() {
        return worldConsumption / TONNES_OF_CO2;
    }
}
