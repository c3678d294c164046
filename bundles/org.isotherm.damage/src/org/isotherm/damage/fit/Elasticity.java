package org.isotherm.damage.fit;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;

/**
 * The income elasticity of impacts.
 *
 * @param standardError clustered two ways, or as supplied
 * @param regression empty when the elasticity was supplied
 */
public record Elasticity(double gamma, double standardError, Optional<Regression> regression) {
    /**
     * The rest of the estimate.
     *
     * @param rows after trimming, as {@code groups} is; the used ones are those left once singletons are dropped
     * @param oneWay whether the two-way variance was not positive, so that the larger one-way variance stands in
     */
    public record Regression(
            double iidError,
            double robustError,
            double rSquared,
            double threshold,
            long rows,
            long groups,
            long rowsUsed,
            long groupsUsed,
            int yearsUsed,
            boolean oneWay) {}

    /** Normal quantiles at evenly spaced probabilities from 0.05 to 0.95, symmetric about gamma; one alone is gamma. */
    public double[] quantiles(int count) {
        double[] quantiles = new double[count];
        Arrays.setAll(
                quantiles,
                q -> gamma
                        + standardError
                                * Math.sqrt(2)
                                * Erf.erfInv(0.9 * (2 * q + 1 - count) / Math.max(1, count - 1)));
        return quantiles;
    }
}
