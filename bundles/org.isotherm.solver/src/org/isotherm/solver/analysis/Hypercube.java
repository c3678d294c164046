package org.isotherm.solver.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.special.Erf;
import org.isotherm.model.Problems;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.RandomStream;
import org.isotherm.solver.model.AnalysisPackage;
import org.isotherm.solver.model.Listed;
import org.isotherm.solver.model.Lognormal;
import org.isotherm.solver.model.Normal;
import org.isotherm.solver.model.Triangular;
import org.isotherm.solver.model.Uniform;
import org.isotherm.solver.model.Variation;
import org.isotherm.solver.module.StepContext;

/** Latin hypercube draws: each parameter has one value in each of as many equally likely slices as there are draws. */
final class Hypercube {
    private static final long MOST_VALUES = 20_000_000;

    private static final DoubleUnaryOperator STANDARD_NORMAL = share -> Math.sqrt(2) * Erf.erfInv(2 * share - 1);

    private Hypercube() {}

    static void check(Step step, Factors factors, long runs, List<String> quantities, Problems problems) {
        factors.check(step, quantities, problems);
        if (runs * (factors.count() + quantities.size()) > MOST_VALUES) {
            problems.add(
                    step,
                    "The runs times the parameters and quantities exceed the limit of " + MOST_VALUES
                            + " values. Use fewer draws.");
        }
        for (Variation distribution : factors.variations()) {
            if (distribution instanceof Uniform flat && flat.getLow() >= flat.getHigh()) {
                problems.add(flat, AnalysisPackage.Literals.UNIFORM__HIGH, "The upper limit must be above the lower.");
            }
            if (distribution instanceof Triangular peaked
                    && !(peaked.getLow() < peaked.getHigh()
                            && peaked.getLow() <= peaked.getMode()
                            && peaked.getMode() <= peaked.getHigh())) {
                problems.add(
                        peaked,
                        AnalysisPackage.Literals.TRIANGULAR__MODE,
                        "The mode must lie between two limits that differ.");
            }
        }
    }

    /** Entry [i][draw] belongs to factor i. Samples with different numbers are independent. */
    static double[][] sample(Factors factors, int draws, int key, int sampleNumber, StepContext context) {
        return IntStream.range(0, factors.count())
                .mapToObj(i -> {
                    context.progress().checkCancelled();
                    RandomStream random = RandomStream.of(key, 2 * i + sampleNumber);
                    double[] shares = new double[draws];
                    for (int slice = 0; slice < draws; slice++) {
                        int place = random.index(slice + 1);
                        shares[slice] = shares[place];
                        shares[place] = (slice + random.uniform()) / draws;
                    }
                    return Arrays.stream(shares)
                            .map(
                                    factors.isEstimate(i)
                                            ? STANDARD_NORMAL
                                            : quantiles(factors.variations().get(i))
                                                    .andThen(Variations.rounding(
                                                            factors.variations().get(i), context)))
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    private static DoubleUnaryOperator quantiles(Variation distribution) {
        return switch (distribution) {
            case Normal normal -> STANDARD_NORMAL.andThen(z -> normal.getMean() + normal.getStandardDeviation() * z);
            case Lognormal lognormal ->
                STANDARD_NORMAL.andThen(z -> lognormal.getMedian() * Math.exp(lognormal.getLogDeviation() * z));
            case Uniform uniform -> share -> uniform.getLow() + share * (uniform.getHigh() - uniform.getLow());
            case Triangular triangular ->
                new TriangularDistribution(null, triangular.getLow(), triangular.getMode(), triangular.getHigh())
                        ::inverseCumulativeProbability;
            default -> {
                List<Double> values = ((Listed) distribution).getValues();
                yield share -> values.get(Math.min(values.size() - 1, (int) (share * values.size())));
            }
        };
    }
}
