package org.isotherm.valuation.cost;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;

/** The costs of all draws under one rule, in dollars per tonne at the date of emission. */
public final class CostDistribution {
    private final double[] sorted;
    private final double[] byDraw;
    private final double plainMean;

    /**
     * Every draw is turned into dollars by the mean marginal utility, so that the mean cost is EPA's certainty
     * equivalent.
     *
     * @param utilities each draw's discounted loss of utility
     * @param marginalUtilities each draw's utility of a dollar in the year of emission
     */
    public CostDistribution(double[] utilities, double[] marginalUtilities) {
        byDraw = Vectors.scaled(utilities, 1 / StatUtils.mean(marginalUtilities));
        sorted = byDraw.clone();
        Arrays.sort(sorted);
        plainMean = IntStream.range(0, utilities.length)
                .mapToDouble(draw -> utilities[draw] / marginalUtilities[draw])
                .average()
                .orElseThrow();
        if (!Double.isFinite(plainMean + StatUtils.variance(sorted))) {
            throw new SolveException(
                    "The cost has no finite value, since damages or their weights overflow. Check the discounting and the size of the damages.");
        }
    }

    public double certaintyEquivalent() {
        return StatUtils.mean(sorted);
    }

    /** The mean when each draw is turned into dollars by its own marginal utility. */
    public double plainMean() {
        return plainMean;
    }

    /** Of the certainty equivalent, as a mean of draws. One draw has none. */
    public OptionalDouble standardError() {
        return sorted.length < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.sqrt(StatUtils.variance(sorted) / sorted.length));
    }

    public double quantile(double probability) {
        return Quantiles.LINEAR.of(sorted, probability);
    }

    /** Returns the costs in the order of the draws: the array itself, not a copy. */
    public double[] getCostsByDraw() {
        return byDraw;
    }

    /** In ascending order: the array itself, not a copy. */
    public double[] costs() {
        return sorted;
    }
}
