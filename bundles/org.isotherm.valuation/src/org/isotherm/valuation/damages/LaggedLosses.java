package org.isotherm.valuation.damages;

import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;

/**
 * Productivity that is lost for years after each year's warming above 2019, as in Bilal and Känzig, at unchanged
 * capital.
 *
 * @param multiplier scales the effects; 1 / (1 - capital share) turns productivity into long-run output
 * @param relativeError the standard error of the effects' size, as a share of it
 * @param delay the years before the first effect
 */
public record LaggedLosses(String label, DamageFunction function, double multiplier, double relativeError, int delay)
        implements DamageModel {
    public LaggedLosses {
        new Checks()
                .that(Vectors.allFinite(function.effects()), "The lagged effects must be finite.")
                .finite("multiplier", multiplier)
                .between("relativeError", relativeError, 0, 1e6)
                .between("delay", delay, 0, EconomicScenario.YEARS - 1)
                .orThrow();
    }

    @Override
    public Baseline baseline() {
        return Baseline.of(EconomicScenario.FIRST_YEAR - 1);
    }

    @Override
    public boolean isTotal() {
        return true;
    }

    @Override
    public boolean isUniform() {
        return true;
    }

    @Override
    public Exposure on(EconomicScenario economy) {
        return draw -> {
            double size = multiplier * (1 + relativeError * draw.normal());
            return warming -> {
                double[] effects = Vectors.convolve(warming.valuedYears(), function.effects());
                double[] shares = new double[effects.length];
                for (int t = delay; t < shares.length; t++) {
                    shares[t] = -Math.expm1(size * effects[t - delay]);
                }
                return ShareLosses.everywhere(economy, shares);
            };
        };
    }
}
