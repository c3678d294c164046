package org.isotherm.panel.regression;

import org.apache.commons.math3.distribution.TDistribution;
import org.isotherm.numerics.Confidence;

/** A number with its standard error, for Student's t. */
public record Estimate(double value, double error, int degreesOfFreedom) {
    /** Two-sided, against 0. */
    public double probability() {
        return 2 * new TDistribution(null, degreesOfFreedom).cumulativeProbability(-Math.abs(value / error));
    }

    /** The half-width of its band. */
    public double margin(Confidence level) {
        return error
                * new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(0.5 + level.percent() / 200);
    }
}
