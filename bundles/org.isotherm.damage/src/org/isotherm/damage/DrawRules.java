package org.isotherm.damage;

/**
 * How damages are drawn from a curve.
 *
 * @param scaleNoise whether the yearly error is multiplied by Y^gamma, as the rest is
 * @param clipDraws whether a drawn beta is held within its bounds
 */
public record DrawRules(boolean scaleNoise, boolean clipDraws) {}
