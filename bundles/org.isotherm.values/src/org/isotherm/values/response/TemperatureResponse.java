package org.isotherm.values.response;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.Checks;

/**
 * An estimate of how output responds to local temperature, with all that {@link ResponseRule} needs to apply it.
 *
 * @param regressors in the regression's order: those that contain a moving variable, and the lags of the outcome
 * @param modifiers the rule of every other variable in {@code regressors}
 * @param bandwidths by region name, the standard deviation that smooths bins, in the variable's unit; 0 for sharp bins
 * @param notes what a result that uses the estimate must state
 */
public record TemperatureResponse(
        TemperatureVariable variable,
        Outcome outcome,
        List<Regressor> regressors,
        double[] coefficients,
        double[][] covariance,
        Map<String, Modifier> modifiers,
        ToDoubleFunction<String> bandwidths,
        List<String> notes,
        List<String> warnings) {
    /** Returns the response of growth to a temperature in °C and its square, from published coefficients. */
    public static TemperatureResponse ofQuadratic(double linear, double quadratic, double[][] covariance) {
        new Checks()
                .finite("The linear coefficient", linear)
                .finite("The quadratic coefficient", quadratic)
                .that(
                        covariance[0][0] >= 0
                                && covariance[1][1] >= 0
                                && Math.abs(covariance[1][0])
                                        <= (1 + 1e-9) * Math.sqrt(covariance[0][0] * covariance[1][1]),
                        "The variances must not be negative, and the covariance must be no larger in size than the root of their product.")
                .orThrow();
        String name = "temperature";
        return new TemperatureResponse(
                new TemperatureVariable(name, 0, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                new Outcome("growth", false, Outcome.Kind.GROWTH, Double.NaN),
                Stream.of(1, 2)
                        .map(exponent ->
                                new Regressor(List.of(new Factor(name, new Transform.Power(exponent), false, 0))))
                        .toList(),
                new double[] {linear, quadratic},
                covariance,
                Map.of(),
                _ -> 0,
                List.of(),
                List.of());
    }

    /** Whether warming changes the factor: its variable is the temperature or a moving average of it. */
    public boolean isMoving(Factor factor) {
        return factor.variable().equals(variable.name())
                || modifiers.get(factor.variable()) instanceof Modifier.Average;
    }

    public boolean isFeedback(Regressor regressor) {
        return regressor.uses(outcome.column());
    }

    /** Returns the regressors with a moving factor that satisfies {@code condition}. */
    public List<Regressor> findMoving(Predicate<Factor> condition) {
        return regressors.stream()
                .filter(regressor -> regressor.factors().stream().anyMatch(condition.and(this::isMoving)))
                .toList();
    }

    /** Whether a moving variable has bins without smoothing. The bandwidth is 0 for every region or for none. */
    public boolean hasSharpBins() {
        return !findMoving(factor -> factor.transform() instanceof Transform.Bin)
                        .isEmpty()
                && bandwidths.applyAsDouble("") == 0;
    }

    /** Whether a permanent change in temperature shifts the level of output and leaves its long-run growth. */
    public boolean isLevelEffect() {
        return outcome.kind() == Outcome.Kind.LEVEL
                || findMoving(Factor::differenced).equals(findMoving(_ -> true))
                || outcome.differenced()
                        && regressors.stream()
                                .filter(this::isFeedback)
                                .anyMatch(regressor ->
                                        !regressor.factors().getFirst().differenced());
    }

    /** Returns the variables with the rule {@code own}, which a table of countries may contain. */
    public List<String> listOwnVariables() {
        return modifiers.keySet().stream()
                .filter(name -> modifiers.get(name) instanceof Modifier.Own)
                .toList();
    }

    /** Whether a coefficient has a positive variance. */
    public boolean hasError() {
        return IntStream.range(0, covariance.length).anyMatch(index -> covariance[index][index] > 0);
    }
}
