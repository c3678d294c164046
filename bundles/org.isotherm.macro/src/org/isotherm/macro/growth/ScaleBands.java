package org.isotherm.macro.growth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.Response;
import org.isotherm.numerics.Confidence;

/**
 * Confidence bands for results whose only uncertainty is the size of the damages. The symmetric delta-method band is
 * used where it is valid: above a loss of 100 %, and including 0 if the band of the damages does. Otherwise the result
 * is taken as proportional to the damages, in logarithms for a change in percent, which satisfies both conditions.
 *
 * @param relativeError the standard error of the damages as a share of their size
 */
public record ScaleBands(double relativeError, Confidence level) {
    /** A result below this in absolute value is 0 within the solvers' tolerance. */
    private static final double ZERO_TOLERANCE = 1e-9;

    /** A limit in percent that is below this in absolute value is 0.0 % at one decimal, so its band reaches 0. */
    private static final double ZERO_PERCENT_TOLERANCE = 0.05;

    /** A path in percent that is below this in absolute value is near a change of sign. */
    private static final double MAX_CROSSING_PERCENT = 1;

    /**
     * Returns the band of a path of changes in percent. Where the path changes sign, the delta method can exclude 0 for
     * a year, and only that year's limits are replaced. Any other violation replaces the whole band.
     */
    public BandedResponse computePercentBand(Response path) {
        BandedResponse proportional =
                new BandedResponse(path, level, computePercentLimits(path, -1), computePercentLimits(path, 1));
        if (!isSymmetricBandValid(path)) {
            return proportional;
        }
        BandedResponse band = BandedResponse.normal(path, level);
        findZeroExclusions(path, ZERO_PERCENT_TOLERANCE).forEach(index -> {
            band.lower()[index] = proportional.lower()[index];
            band.upper()[index] = proportional.upper()[index];
        });
        return band;
    }

    /** Returns the band of a cost, which has no lower bound. */
    public BandedResponse computeCostBand(Response cost) {
        return BandedResponse.normal(
                findZeroExclusions(cost, ZERO_TOLERANCE).findAny().isPresent()
                        ? new ScaleUncertainty(relativeError).proportional(cost.estimates())
                        : cost,
                level);
    }

    /**
     * Returns whether {@link #computePercentBand} uses the delta method for {@code path}, apart from changes of sign.
     */
    public boolean isSymmetricBandValid(Response path) {
        return Arrays.stream(path.lower(level)).noneMatch(limit -> limit < -100)
                && findZeroExclusions(path, ZERO_TOLERANCE)
                        .allMatch(index -> Math.abs(path.estimates()[index]) < MAX_CROSSING_PERCENT);
    }

    /** Returns the indices at which the symmetric band excludes 0 although the band of the damages includes it. */
    private IntStream findZeroExclusions(Response response, double tolerance) {
        double[] lower = response.lower(level);
        double[] upper = response.upper(level);
        return IntStream.range(0, level.normalQuantile() * relativeError >= 1 ? lower.length : 0)
                .filter(index -> lower[index] > tolerance || upper[index] < -tolerance);
    }

    private double[] computePercentLimits(Response path, int direction) {
        double halfWidth = direction * level.normalQuantile() * relativeError;
        return Arrays.stream(path.estimates())
                .map(percent -> Math.log1p(percent / 100))
                .map(logChange -> 100 * Math.expm1(logChange * (1 + Math.signum(logChange) * halfWidth)))
                .toArray();
    }
}
