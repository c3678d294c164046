package org.isotherm.macro.growth;

import java.util.Arrays;
import org.isotherm.values.DamageFunction;

/** The damage function ζ(s) = A exp(-B s) (1 - exp(-C s)). Data pin down A·C and B + C/2, but not A and C apart. */
public record DamageCurve(double scale, double decay, double rise) {
    public DamageFunction function() {
        return DamageFunction.of(scale, decay, rise, Economy.YEARS);
    }

    /** A·C, the slope at s = 0. */
    public double initialSlope() {
        return scale * rise;
    }

    /** B + C/2, the rate at which the damage fades. */
    public double effectiveDecay() {
        return decay + rise / 2;
    }

    /** The effect after ten years as a share of the largest until then, which is what a tail cap limits. */
    public double tailShare() {
        double[] sizes = Arrays.stream(function().effects())
                .limit(DamageFitter.CAP_YEAR + 1)
                .map(Math::abs)
                .toArray();
        return sizes[DamageFitter.CAP_YEAR] / Arrays.stream(sizes).max().orElseThrow();
    }
}
