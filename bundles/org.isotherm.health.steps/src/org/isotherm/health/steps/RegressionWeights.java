package org.isotherm.health.steps;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.health.regression.Design;
import org.isotherm.health.regression.RegressionSample;
import org.isotherm.health.steps.model.RegressionStep;
import org.isotherm.health.steps.model.WeightType;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Vectors;

/** Distinguishes sampling weights from frequencies, which give the same estimates but different standard errors. */
final class RegressionWeights {
    private static final String WEIGHT_TYPE = "weightType";
    // Integer weights that reach all three limits are sampling weights: a long frequency table has sparse cells.
    private static final int MIN_SURVEY_ROW_COUNT = 100;
    private static final double MIN_SURVEY_WEIGHT = 10;
    private static final double MIN_SURVEY_MEAN_WEIGHT = 100;

    private RegressionWeights() {}

    /** Returns whether the sample has sampling weights. Throws if {@code weightType} is auto and they are ambiguous. */
    static boolean hasSamplingWeights(RegressionStep step, RegressionSample sample) {
        if (sample.design().weights().isEmpty()) {
            return false;
        }
        double[] weights = sample.design().weights().orElseThrow();
        boolean isInteger = Arrays.stream(weights).allMatch(weight -> weight == Math.rint(weight));
        if (step.getWeightType() == WeightType.FREQUENCY && !isInteger) {
            throw new InputException(
                    "weightType is frequency, but column '" + step.getWeight()
                            + "' contains values that are not integers.",
                    QuickFix.set(WEIGHT_TYPE, WeightType.SAMPLING.getLiteral()));
        }
        return switch (step.getWeightType()) {
            case SAMPLING -> true;
            case FREQUENCY -> false;
            case AUTO ->
                !isInteger
                        || areSurveyWeights(step, sample, Arrays.stream(weights).summaryStatistics());
        };
    }

    private static boolean areSurveyWeights(
            RegressionStep step, RegressionSample sample, DoubleSummaryStatistics weights) {
        if (weights.getCount() >= MIN_SURVEY_ROW_COUNT
                && weights.getMin() >= MIN_SURVEY_WEIGHT
                && weights.getAverage() >= MIN_SURVEY_MEAN_WEIGHT) {
            return true;
        }
        // Clustered standard errors are the same for both types.
        if (weights.getMax() == 1 || step.getCluster() != null) {
            return false;
        }
        throw new InputException(
                "Column '" + step.getWeight() + "' contains integers from " + Numbers.exact(weights.getMin()) + " to "
                        + Numbers.exact(weights.getMax())
                        + ", which can be frequencies or sampling weights, and the standard errors depend on which. Set weightType to frequency if each row counts identical observations, or to sampling if each row is one respondent.",
                QuickFix.set(
                        WEIGHT_TYPE,
                        (isFrequencyTable(step, sample) ? WeightType.FREQUENCY : WeightType.SAMPLING).getLiteral()));
    }

    /** A frequency table lists each combination of regressors with several outcomes, and no row twice. */
    private static boolean isFrequencyTable(RegressionStep step, RegressionSample sample) {
        Column outcome = sample.rows().get(step.getOutcome());
        List<List<Double>> regressorRows = IntStream.range(0, outcome.size())
                .mapToObj(row -> sample.design().columns().stream()
                        .map(column -> column.values()[row])
                        .toList())
                .toList();
        long cellCount = IntStream.range(0, outcome.size())
                .mapToObj(row -> List.of(regressorRows.get(row), outcome.text(row)))
                .distinct()
                .count();
        return cellCount == outcome.size() && regressorRows.stream().distinct().count() <= 0.75 * cellCount;
    }

    /** Scales the weights to a mean of 1, so that each row counts as one observation. */
    static Design normaliseWeights(Design design) {
        double[] weights = design.weights().orElseThrow();
        return new Design(
                design.columns(),
                Optional.of(Vectors.scaled(
                        weights, weights.length / Arrays.stream(weights).sum())));
    }
}
