package org.isotherm.health.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Working space for rows of one category. With u and l the upper and lower cut points less the index, it holds the
 * derivatives of log(F(u) − F(l)). The information in (u, l) is [[upper + shared, −shared], [−shared, lower + shared]].
 */
final class RowDerivatives {
    /** Beyond this the logistic tail is exactly exponential in doubles, and its square does not yet underflow. */
    private static final double SATURATED = 200;

    final double[] index;
    final double[] upperScore;
    final double[] lowerScore;
    final double[] upperInformation;
    final double[] lowerInformation;
    final double[] spare;
    double sharedInformation;
    double logLikelihood;

    RowDerivatives(int rows) {
        index = new double[rows];
        upperScore = new double[rows];
        lowerScore = new double[rows];
        upperInformation = new double[rows];
        lowerInformation = new double[rows];
        spare = new double[rows];
    }

    /** Fills everything from the index. An absent cut point is infinite. */
    void evaluate(Link link, double lower, double upper, Optional<double[]> weights) {
        logLikelihood = 0;
        sharedInformation = 0;
        if (link == Link.LOGIT) {
            logit(lower, upper, weights);
        } else {
            probit(lower, upper, weights);
        }
        weights.ifPresent(factors -> {
            for (double[] values : List.of(upperScore, lowerScore, upperInformation, lowerInformation)) {
                Arrays.setAll(values, i -> values[i] * factors[i]);
            }
        });
    }

    // F(u) - F(l) = F(u) F(-l) (1 - exp(l - u)), which needs one exponential a row and never cancels.
    private void logit(double lower, double upper, Optional<double[]> weights) {
        boolean top = upper == Double.POSITIVE_INFINITY;
        double cut = top ? lower : upper;
        double upperScale = top ? 0 : 1;
        double lowerScale = top ? 1 : Math.exp(lower - upper);
        for (int i = 0; i < index.length; i++) {
            double logOdds = index[i] - cut;
            if (Math.abs(logOdds) > SATURATED) {
                boolean unlikely = logOdds > 0 ? !top : lowerScale > 0;
                logLikelihood -= unlikely ? weight(weights, i) * (Math.abs(logOdds) - SATURATED) : 0;
                logOdds = Math.copySign(SATURATED, logOdds);
            }
            spare[i] = Math.exp(logOdds);
        }
        double gapScore = 1 / Math.expm1(upper - lower);
        double product = 1;
        for (int i = 0; i < index.length; i++) {
            double odds = spare[i];
            double upperSum = 1 + upperScale * odds;
            double lowerSum = lowerScale + odds;
            double inverse = 1 / (upperSum * lowerSum);
            double belowUpper = lowerSum * inverse;
            double aboveUpper = upperScale * odds * belowUpper;
            double belowLower = lowerScale * upperSum * inverse;
            upperScore[i] = aboveUpper + gapScore;
            lowerScore[i] = -belowLower - gapScore;
            upperInformation[i] = aboveUpper * belowUpper;
            lowerInformation[i] = belowLower * odds * upperSum * inverse;
            // One logarithm serves many unweighted rows.
            product *= odds * inverse;
            if (product < 1e-200 || weights.isPresent()) {
                logLikelihood += weight(weights, i) * Math.log(product);
                product = 1;
            }
        }
        double count = weights.map(values -> Arrays.stream(values).sum()).orElse((double) index.length);
        logLikelihood += Math.log(product) + count * Math.log(-Math.expm1(lower - upper));
        sharedInformation = count * gapScore * (1 + gapScore);
    }

    private void probit(double lower, double upper, Optional<double[]> weights) {
        for (int i = 0; i < index.length; i++) {
            double u = upper - index[i];
            double l = lower - index[i];
            double upperDensity = NormalTail.density(u);
            double lowerDensity = NormalTail.density(l);
            double probability = l > 0
                    ? NormalTail.above(l, lowerDensity) - NormalTail.above(u, upperDensity)
                    : NormalTail.above(-u, upperDensity) - NormalTail.above(-l, lowerDensity);
            upperScore[i] = upperDensity / probability;
            lowerScore[i] = -lowerDensity / probability;
            double sum = upperScore[i] + lowerScore[i];
            upperInformation[i] = upperDensity == 0 ? 0 : upperScore[i] * (u + sum);
            lowerInformation[i] = lowerDensity == 0 ? 0 : lowerScore[i] * (l + sum);
            sharedInformation -= weight(weights, i) * upperScore[i] * lowerScore[i];
            logLikelihood += weight(weights, i) * Math.log(probability);
        }
    }

    private static double weight(Optional<double[]> weights, int row) {
        return weights.isPresent() ? weights.get()[row] : 1;
    }
}
