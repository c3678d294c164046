package org.isotherm.regional.calibration;

import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Numbers;
import org.isotherm.values.DamageFunction;

/**
 * Carries an estimated damage function into the game, whose curve 1 / (1 + γΔ²) is made to meet it at Δ =
 * {@code anchor} °C.
 */
public record DamageLink(DamageFunction damages, double anchor) {
    public DamageLink {
        new Checks()
                .positive("anchor", anchor)
                .that(
                        damages.lastingEffect() < 0,
                        "The game needs damages that lower productivity, but a lasting degree changes its logarithm by "
                                + Numbers.rounded(damages.lastingEffect(), 4) + ". Choose another damage function.")
                .orThrow();
    }

    public double coefficient() {
        return Math.expm1(-anchor * damages.lastingEffect()) / (anchor * anchor);
    }

    public Calibration applyTo(Calibration calibration) {
        double coefficient = coefficient();
        return calibration.changed(RegionParameter.DAMAGE_COEFFICIENT, _ -> coefficient);
    }
}
