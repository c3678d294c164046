package org.isotherm.macro.growth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.macro.panel.Cells;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/**
 * What past warming has cost. The economy starts in its steady state in the first year, and temperature stays at its
 * last value.
 *
 * @param effects by years since {@code firstYear}, for all of the model's years
 * @param actual output per head in each observed year
 */
public record PastWarming(int firstYear, WarmingEffects effects, double[] actual) {
    /** Temperature and output per head are given for the same consecutive years. */
    public static PastWarming of(
            GrowthModel model, int firstYear, double[] temperature, double[] output, Progress progress) {
        new Checks()
                .between("The number of years", temperature.length, 3, Economy.YEARS)
                .orThrow();
        for (int t = 0; t < temperature.length; t++) {
            if (Double.isNaN(temperature[t]) || !(output[t] > 0)) {
                throw new InputException(
                                "The retrospective needs a temperature and a positive output in every year, but "
                                        + (firstYear + t) + " lacks one. Change the first or last year.")
                        .withSubject(Subject.ofParameter("firstYear"))
                        .withSubject(Subject.ofParameter("lastYear"));
            }
        }
        double[] warming = new double[Economy.YEARS];
        Arrays.setAll(warming, t -> temperature[Math.min(t, temperature.length - 1)] - temperature[0]);
        return new PastWarming(firstYear, model.effects(warming, progress), output);
    }

    public double[] withoutWarming() {
        return IntStream.range(0, actual.length)
                .mapToDouble(t -> actual[t] / (1 + effects.output()[t] / 100))
                .toArray();
    }

    /** From the second year: growth less growth without warming, in percent of the mean of the latter. */
    public double[] growthShare() {
        double[] counterfactual = growth(withoutWarming());
        double mean = Arrays.stream(counterfactual).average().orElseThrow();
        if (!(mean > 1e-12)) {
            throw new InputException(
                    "Output without warming does not grow on average, so no share of its growth can be given.");
        }
        double[] gained = growth(actual);
        Vectors.addScaled(gained, -1, counterfactual);
        return Vectors.scaled(gained, 100 / mean);
    }

    /** The straight line through {@link #growthShare}. */
    public double[] growthShareTrend() {
        double[] share = growthShare();
        Vectors.addScaled(
                share,
                -1,
                new LeastSquares(List.of(Cells.constant(share.length, 1), Vectors.sequence(0, share.length)))
                        .fit(share)
                        .residuals());
        return share;
    }

    private static double[] growth(double[] level) {
        return IntStream.range(1, level.length)
                .mapToDouble(t -> level[t] / level[t - 1] - 1)
                .toArray();
    }
}
