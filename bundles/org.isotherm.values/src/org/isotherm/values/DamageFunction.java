package org.isotherm.values;

import java.util.Arrays;

/**
 * How one degree of warming that lasts one year changes log productivity.
 *
 * @param effects the change 0, 1, 2, ... years later, and none after the last; damage is negative
 */
public record DamageFunction(double[] effects) {
    /** The change in log productivity for each degree of lasting warming. */
    public double lastingEffect() {
        return Arrays.stream(effects).sum();
    }

    /** The largest loss in any one year, in percent. */
    public double peakDamage() {
        return -100 * Arrays.stream(effects).min().orElse(0);
    }

    public DamageFunction scaled(double factor) {
        return new DamageFunction(
                Arrays.stream(effects).map(effect -> factor * effect).toArray());
    }

    /** Bilal and Känzig's form: the effect after s years is scale · exp(-decay s) · (1 - exp(-rise s)). */
    public static DamageFunction of(double scale, double decay, double rise, int years) {
        double[] effects = new double[years];
        Arrays.setAll(effects, s -> -scale * Math.exp(-decay * s) * Math.expm1(-rise * s));
        return new DamageFunction(effects);
    }
}
