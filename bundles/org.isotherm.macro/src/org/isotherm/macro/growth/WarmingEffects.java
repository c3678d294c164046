package org.isotherm.macro.growth;

/**
 * Warming since 2024 in °C and what it does, year by year, in percent of the economy without warming. Welfare is the
 * permanent change in consumption that is worth as much from that year on. A loss is negative.
 */
public record WarmingEffects(
        double[] warming, double[] output, double[] capital, double[] consumption, double[] welfare) {}
