package org.isotherm.valuation.cost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Vectors;

/**
 * The social cost of a tonne, in dollars of 2020. The parts are those of the first rule, and add up to its certainty
 * equivalent.
 *
 * @param byRule in the order of the settings
 * @param parts by damage and then by region
 * @param hasData indexed as {@code parts}; where it is false, the part is 0 for lack of evidence
 * @param byYear the parts by year from 2020
 * @param marginalDamages the mean damage of a tonne in each year from 2020, undiscounted
 * @param sampledDamages the same in each of the first draws
 * @param floored the draws in which damages leave some region only the floor of its consumption
 */
public record Cost(
        List<CostDistribution> byRule,
        double[][] parts,
        boolean[][] hasData,
        double[] byYear,
        double[] marginalDamages,
        List<double[]> sampledDamages,
        int floored,
        List<Diagnostic> warnings) {
    public CostDistribution headline() {
        return byRule.getFirst();
    }

    public double[] byRegion() {
        return Vectors.sum(parts);
    }

    /** Returns each region's sum over the damages with these indices, or NaN if none of them has data for it. */
    public double[] sumAvailableParts(int... damageIndices) {
        return IntStream.range(0, parts[0].length)
                .mapToDouble(region -> IntStream.of(damageIndices)
                        .filter(damage -> hasData[damage][region])
                        .mapToDouble(damage -> parts[damage][region])
                        .reduce(Double::sum)
                        .orElse(Double.NaN))
                .toArray();
    }

    /** The sum over the regions that lose. */
    public double losses() {
        return Arrays.stream(byRegion()).filter(part -> part > 0).sum();
    }

    /** The sum over the regions that gain, as a positive number. */
    public double gains() {
        return Arrays.stream(byRegion()).filter(part -> part < 0).map(Math::abs).sum();
    }
}
