package org.isotherm.health.regression;

import java.util.List;

/**
 * An estimated equation.
 *
 * @param covariance as the model implies it, for independent rows
 * @param bread the inverse of minus the derivative of the summed scores, from which a sandwich is made
 * @param observations the sum of the weights
 * @param explained R² for least squares, and McFadden's pseudo R² for the others
 */
public record Fit(
        List<String> terms,
        double[] estimates,
        double[][] covariance,
        double[][] bread,
        double logLikelihood,
        double observations,
        double explained) {
    public double[] standardErrors() {
        return Covariances.standardErrors(covariance);
    }
}
