package org.isotherm.valuation.cost;

import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Numbers;

/**
 * A Ramsey rule: a dollar counts (1 + ρ)^-years times consumption a head to the power -η.
 *
 * @param timePreference ρ
 * @param elasticity η, of marginal utility
 */
public record Discounting(String label, double timePreference, double elasticity) {
    public static final Discounting EPA_1_5 = new Discounting("EPA's 1.5 % rule", Math.expm1(0.000091496), 1.016010261);
    public static final Discounting EPA_2 = new Discounting("EPA's 2 % rule", Math.expm1(0.001972641), 1.244459020);
    public static final Discounting EPA_2_5 = new Discounting("EPA's 2.5 % rule", Math.expm1(0.004618785), 1.421158057);

    public Discounting {
        new Checks()
                .that(
                        timePreference > -1 && Double.isFinite(timePreference),
                        "The rate of discount ρ must be above -1.")
                .that(elasticity >= 0 && Double.isFinite(elasticity), "The elasticity η must be 0 or more.")
                .orThrow();
    }

    public static Discounting constant(double rate) {
        return new Discounting("a constant " + Numbers.rounded(100 * rate, 6) + " %", rate, 0);
    }

    public static Discounting ramsey(double timePreference, double elasticity) {
        return new Discounting(
                "Ramsey's rule with ρ = " + Numbers.rounded(100 * timePreference, 6) + " % and η = "
                        + Numbers.rounded(elasticity, 6),
                timePreference,
                elasticity);
    }

    public double marginalUtility(double consumption) {
        return Math.pow(consumption, -elasticity);
    }

    /** What a dollar counts in each year, given the consumption a head. It is 0 before the place of the emission. */
    public double[] weights(double[] consumption, int emitted) {
        double[] weights = new double[consumption.length];
        double impatience = 1;
        for (int t = emitted; t < weights.length; t++) {
            weights[t] = impatience * marginalUtility(consumption[t]);
            impatience /= 1 + timePreference;
        }
        return weights;
    }
}
