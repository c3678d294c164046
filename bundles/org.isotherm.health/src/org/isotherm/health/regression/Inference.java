package org.isotherm.health.regression;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.isotherm.numerics.Confidence;

/** Two-sided tests and intervals by Student's t, or by the normal distribution for infinite degrees of freedom. */
public record Inference(double degreesOfFreedom, Confidence confidence) {
    /** The half-width of an interval, in standard errors. */
    public double criticalValue() {
        return distribution().inverseCumulativeProbability(0.5 + confidence.percent() / 200);
    }

    /** NaN when the standard error is zero. */
    public double pValue(double estimate, double standardError) {
        return standardError > 0
                ? 2 * distribution().cumulativeProbability(-Math.abs(estimate / standardError))
                : Double.NaN;
    }

    private RealDistribution distribution() {
        return degreesOfFreedom > 1e7
                ? new NormalDistribution(null, 0, 1)
                : new TDistribution(null, degreesOfFreedom, 1e-12);
    }
}
