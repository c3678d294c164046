package org.isotherm.values.response;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.Cholesky;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.QuickFix;

/**
 * Turns an estimate into the yearly effect of a temperature path, for projections and valuations alike:
 *
 * <pre>u(t) = (z(t) − z⁰(t))ᵀβ / outcomeScale + feedback(t)</pre>
 *
 * Here z contains the regressors along the path, and z⁰ the same at the temperature of year 0. An instance is
 * immutable.
 */
public final class ResponseRule {
    private static final double MAX_ROOT_MODULUS = 1 + 1e-6;
    private static final double MIN_RELATIVE_PIVOT = 1e-12;

    private final TemperatureResponse response;
    private final Timing timing;
    private final double outcomeScale;
    private final Term[] terms;
    private final int[] feedbackIndices;
    private final List<Modifier.Income> incomeModifiers;
    private final Cholesky covarianceFactor;

    /**
     * A regressor of z, with its factors partitioned by how they enter z⁰.
     *
     * @param anchored moving factors that stay at the temperature of year 0 in z⁰
     * @param shared moving averages that have the same value in z and z⁰
     * @param fixed factors that do not depend on temperature
     */
    private record Term(int index, List<Factor> anchored, List<Factor> shared, List<Factor> fixed) {}

    /** A region's values of the variables with the rule {@code own}, and the bandwidth of its bins. */
    public record Region(Map<String, Double> values, double bandwidth) {}

    /** A region's z − z⁰ along one path, by term and year, without the fixed factors. It serves any coefficients. */
    public record Exposure(Region region, double[][] changes) {}

    /** @param outcomeScale 1 if the outcome is a fraction, and 100 if it is in percent */
    public ResponseRule(TemperatureResponse response, Timing timing, double outcomeScale) {
        this.response = response;
        this.timing = timing;
        this.outcomeScale = outcomeScale;
        List<Regressor> differences = response.findMoving(Factor::differenced);
        if (timing == Timing.AT_ONCE && !differences.isEmpty()) {
            throw new InputException(
                    "The timing at-once sets every difference of temperature to 0, which would discard "
                            + Names.list(
                                    differences.stream().map(Regressor::name).toList())
                            + ". Set timing to by-year.",
                    QuickFix.set("timing", "by-year"));
        }
        List<Regressor> regressors = response.regressors();
        terms = IntStream.range(0, regressors.size())
                .filter(index -> !response.isFeedback(regressors.get(index)))
                .mapToObj(this::partitionFactors)
                .toArray(Term[]::new);
        feedbackIndices = IntStream.range(0, regressors.size())
                .filter(index -> response.isFeedback(regressors.get(index)))
                .toArray();
        incomeModifiers = response.modifiers().values().stream()
                .filter(Modifier.Income.class::isInstance)
                .map(Modifier.Income.class::cast)
                .toList();
        double[][] covariance = response.covariance();
        covarianceFactor = new Cholesky(
                covariance,
                IntStream.range(0, covariance.length)
                        .mapToDouble(index -> MIN_RELATIVE_PIVOT * covariance[index][index])
                        .toArray());
    }

    private Term partitionFactors(int index) {
        List<Factor> factors = response.regressors().get(index).factors();
        List<Factor> moving = factors.stream().filter(response::isMoving).toList();
        return new Term(
                index,
                moving.stream().filter(this::isAnchored).toList(),
                moving.stream().filter(factor -> !isAnchored(factor)).toList(),
                factors.stream().filter(factor -> !response.isMoving(factor)).toList());
    }

    /** A moving average is anchored only if its main effect was estimated. Otherwise it only changes the slope. */
    private boolean isAnchored(Factor factor) {
        String temperature = response.variable().name();
        return factor.variable().equals(temperature)
                || response.regressors().stream()
                        .anyMatch(regressor -> regressor.uses(factor.variable()) && !regressor.uses(temperature));
    }

    public TemperatureResponse getResponse() {
        return response;
    }

    /** Returns the sentences that state the kind of outcome, the terms, every modifier's rule and the timing. */
    public List<String> describe() {
        return Stream.of(
                        response.notes().stream(),
                        response.modifiers().entrySet().stream()
                                .map(entry -> entry.getValue().describe(entry.getKey())),
                        Stream.of("With the timing at-once, each year's temperature replaces all past ones.")
                                .filter(_ -> timing == Timing.AT_ONCE))
                .flatMap(sentences -> sentences)
                .toList();
    }

    /**
     * Returns empty if the region has no value of a variable with the rule {@code own}.
     *
     * @param cells the region's row in the table of countries, by variable name
     */
    public Optional<Region> findRegion(String name, Map<String, String> cells) {
        Map<String, Double> values = new HashMap<>();
        for (Map.Entry<String, Modifier> entry : response.modifiers().entrySet()) {
            if (entry.getValue() instanceof Modifier.Own(var lookup)) {
                Optional<Transform.Level> value = lookup.apply(name, Optional.ofNullable(cells.get(entry.getKey())));
                if (value.isEmpty()) {
                    return Optional.empty();
                }
                values.put(entry.getKey(), value.get().code());
            }
        }
        return Optional.of(new Region(values, response.bandwidths().applyAsDouble(name)));
    }

    /** Returns the error for a table of which {@link #findRegion} accepts no country. */
    public InputException createNoCountryError() {
        return new InputException(
                "No country is left, since none has a value of "
                        + Names.list(response.listOwnVariables())
                        + " that the regression's sample supports. Add that column to the table of countries, or give the curve a Modifier with another rule.");
    }

    /** Adds the lower Cholesky factor of the covariance, times one standard normal number for each coefficient. */
    public double[] drawCoefficients(DoubleSupplier normals) {
        double[] drawn = response.coefficients().clone();
        for (int column = 0; column < drawn.length; column++) {
            double normal = normals.getAsDouble();
            for (int row = column; row < drawn.length; row++) {
                drawn[row] += covarianceFactor.entry(row, column) * normal;
            }
        }
        return drawn;
    }

    /** Returns the weight of G(t − k) in u(t) at index k, where G is the gap in the outcome's column. */
    private double[] computeFeedbackWeights(double[] coefficients) {
        double[] weights = new double[2];
        for (int index : feedbackIndices) {
            Factor factor = response.regressors().get(index).factors().getFirst();
            weights = Arrays.copyOf(weights, Math.max(weights.length, factor.lag() + 2));
            weights[factor.lag()] += coefficients[index];
            weights[factor.lag() + 1] -= factor.differenced() ? coefficients[index] : 0;
        }
        return weights;
    }

    /** Whether the recursion for G has a root above 1 + 1e-6 in modulus, by the Schur-Cohn test. */
    public boolean isExplosive(double[] coefficients) {
        double[] weights = computeFeedbackWeights(coefficients);
        weights[1] += response.outcome().differenced() ? 1 : 0;
        Arrays.setAll(weights, lag -> weights[lag] / Math.pow(MAX_ROOT_MODULUS, lag));
        for (int order = weights.length - 1; order > 0; order--) {
            double reflection = weights[order];
            if (Math.abs(reflection) >= 1) {
                return true;
            }
            double[] previous = weights.clone();
            for (int lag = 1; lag < order; lag++) {
                weights[lag] = (previous[lag] + reflection * previous[order - lag]) / (1 - reflection * reflection);
            }
        }
        return false;
    }

    /** Returns the warning for a result of which {@code explosiveCount} draws are explosive, if any are. */
    public static Optional<String> describeExplosiveDraws(long explosiveCount) {
        return Optional.of(
                        "In " + explosiveCount
                                + " draws the lags of the outcome are explosive. These draws are included, and widen the interval.")
                .filter(_ -> explosiveCount > 0);
    }

    /** @param temperatures in °C and after any cap, from year 0, whose value also applies to all previous years */
    public Exposure computeExposure(Region region, double[] temperatures) {
        double[] path = new double[temperatures.length];
        for (int t = 0; t < path.length; t++) {
            path[t] = response.variable().convertFromCelsius(temperatures[t]);
        }
        double[][] changes = new double[terms.length][];
        for (int index = 0; index < terms.length; index++) {
            double[] change = new double[path.length];
            Arrays.fill(change, 1);
            multiplyByFactors(change, terms[index].anchored(), path, region.bandwidth());
            double initial = change[0];
            for (int t = 0; t < change.length; t++) {
                change[t] -= initial;
            }
            multiplyByFactors(change, terms[index].shared(), path, region.bandwidth());
            changes[index] = change;
        }
        return new Exposure(region, changes);
    }

    private void multiplyByFactors(double[] product, List<Factor> factors, double[] path, double bandwidth) {
        for (Factor factor : factors) {
            boolean isByYear = timing == Timing.BY_YEAR;
            double[] values = applyTransform(
                    factor.transform(),
                    isByYear && response.modifiers().get(factor.variable()) instanceof Modifier.Average average
                            ? computeAverages(path, average)
                            : path,
                    bandwidth);
            int lag = isByYear ? factor.lag() : 0;
            if (lag == 0 && !factor.differenced()) {
                for (int t = 0; t < product.length; t++) {
                    product[t] *= values[t];
                }
            } else {
                for (int t = 0; t < product.length; t++) {
                    product[t] *= values[Math.max(0, t - lag)]
                            - (factor.differenced() ? values[Math.max(0, t - lag - 1)] : 0);
                }
            }
        }
    }

    private static double[] computeAverages(double[] path, Modifier.Average average) {
        double[] averages = new double[path.length];
        double sum = 0;
        for (int t = 0; t < path.length; t++) {
            sum += path[Math.max(0, t - average.lag())] - path[Math.max(0, t - average.lag() - average.years())];
            averages[t] = path[0] + sum / average.years();
        }
        return averages;
    }

    /** A bin becomes its probability, since a small pulse would miss the jump of an indicator. */
    private static double[] applyTransform(Transform transform, double[] values, double bandwidth) {
        if (transform instanceof Transform.Bin(double from, double to) && bandwidth > 0) {
            double[] probabilities = new double[values.length];
            for (int t = 0; t < values.length; t++) {
                probabilities[t] = NormalDistribution.computeCumulative((to - values[t]) / bandwidth)
                        - NormalDistribution.computeCumulative((from - values[t]) / bandwidth);
            }
            return probabilities;
        }
        return transform instanceof Transform.Power(int exponent) && exponent == 1
                ? values
                : transform.applyTo(values.clone());
    }

    /** @param medianIncome the threshold of an income rule that has none */
    public Simulation startSimulation(Exposure exposure, double[] coefficients, double medianIncome) {
        return new Simulation(exposure, coefficients, medianIncome);
    }

    /** One region's effects from year 1, in order. It is not thread-safe. */
    public final class Simulation {
        private final Exposure exposure;
        private final double[] coefficients;
        private final double medianIncome;
        private final double[] thresholds;
        private final double[] weights = new double[terms.length];
        private final double[] feedbackWeights;
        private final double[] gaps;
        private int year;
        private int incomeClass = -1;

        private Simulation(Exposure exposure, double[] coefficients, double medianIncome) {
            this.exposure = exposure;
            this.coefficients = coefficients;
            this.medianIncome = medianIncome;
            thresholds = new double[incomeModifiers.size()];
            Arrays.setAll(
                    thresholds, index -> incomeModifiers.get(index).threshold().orElse(medianIncome));
            feedbackWeights = computeFeedbackWeights(coefficients);
            gaps = new double[feedbackIndices.length == 0 ? 0 : exposure.changes()[0].length];
        }

        /**
         * Advances one year and returns its u as a fraction. {@code previousIncome} selects the income rules' values.
         */
        public double computeNextEffect(double previousIncome) {
            year++;
            int exceededCount = 0;
            for (double threshold : thresholds) {
                exceededCount += previousIncome > threshold ? 1 : 0;
            }
            if (exceededCount != incomeClass) {
                incomeClass = exceededCount;
                updateWeights(previousIncome);
            }
            double effect = 0;
            for (int index = 0; index < weights.length; index++) {
                effect += weights[index] * exposure.changes()[index][year];
            }
            if (gaps.length > 0) {
                for (int lag = 1; lag < Math.min(feedbackWeights.length, year); lag++) {
                    effect += feedbackWeights[lag] * gaps[year - lag];
                }
                gaps[year] = effect + (response.outcome().differenced() ? gaps[year - 1] : 0);
            }
            return effect;
        }

        private void updateWeights(double income) {
            for (int index = 0; index < weights.length; index++) {
                weights[index] = coefficients[terms[index].index()] / outcomeScale;
                for (Factor factor : terms[index].fixed()) {
                    double value = switch (response.modifiers().get(factor.variable())) {
                        case Modifier.Constant(var constant) -> constant.code();
                        case Modifier.Income(var threshold, var poor, var rich) ->
                            (income > threshold.orElse(medianIncome) ? rich : poor).code();
                        default -> exposure.region().values().get(factor.variable());
                    };
                    weights[index] *= factor.value(_ -> value);
                }
            }
        }
    }
}
