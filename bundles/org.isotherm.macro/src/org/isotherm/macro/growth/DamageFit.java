package org.isotherm.macro.growth;

/**
 * A damage function with the responses that it implies in the linearised model, all in percent.
 *
 * @param squaredError the sum of squared gaps between target and output, as fractions
 */
public record DamageFit(
        Economy economy, DamageCurve curve, double[] target, double[] output, double[] capital, double squaredError) {}
