package org.isotherm.panel.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.panel.regression.Estimate;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.Transform;

/** How a regression's outcome responds to one variable, with the others held. Lags of the outcome are held too. */
public final class Curve {
    /** The value of another variable, as the data write it. */
    public record Held(String variable, String value) {}

    /** Where the slope of a quadratic response is 0. */
    public record Optimum(Estimate place, Estimate curvature, boolean isWithinData) {
        public boolean isMaximum() {
            return curvature.value() < 0;
        }
    }

    private final PanelFit fit;
    private final List<Held> held;
    private final double[] observed;
    /** For each regressor, the product of its other variables' factors; 0 if it lacks the variable. */
    private final double[] multipliers;

    private final List<List<Factor>> ownFactors;

    /** A variable that is not among {@code held} is at its mean in the sample. */
    public Curve(PanelFit fit, String variable, List<Held> held) {
        this.fit = fit;
        this.held = held;
        List<String> known = fit.variables();
        Checks checks = new Checks();
        Stream.concat(Stream.of(variable), held.stream().map(Held::variable))
                .forEach(name -> checks.that(
                        known.contains(name),
                        "'" + name + "' is in no term that the regression kept. " + Names.suggest(name, known)));
        checks.orThrow();
        held.forEach(value -> checks.that(
                        !value.variable().equals(variable)
                                && fit.regressors().stream()
                                        .anyMatch(regressor ->
                                                regressor.uses(variable) && regressor.uses(value.variable())),
                        "The held value of '" + value.variable() + "' has no effect, since no term multiplies '"
                                + variable + "' by it. Remove it.")
                .that(
                        held.stream()
                                        .filter(other -> other.variable().equals(value.variable()))
                                        .count()
                                == 1,
                        "'" + value.variable() + "' has more than one held value."));
        checks.orThrow();
        observed = present(variable);
        ownFactors = fit.regressors().stream()
                .map(regressor -> regressor.factors().stream()
                        .filter(factor -> factor.variable().equals(variable))
                        .toList())
                .toList();
        multipliers = fit.regressors().stream()
                .mapToDouble(regressor -> !regressor.uses(variable)
                        ? 0
                        : regressor.factors().stream()
                                .filter(factor -> !factor.variable().equals(variable))
                                .mapToDouble(factor -> {
                                    double value =
                                            getHeldValue(factor.variable()).code();
                                    return factor.value(_ -> value);
                                })
                                .reduce(1, (a, b) -> a * b))
                .toArray();
    }

    private Curve(Curve source, List<List<Factor>> ownFactors) {
        fit = source.fit;
        held = source.held;
        observed = source.observed;
        multipliers = source.multipliers;
        this.ownFactors = ownFactors;
    }

    /**
     * Returns the response summed over all years, which for a growth rate is the effect on the level. It is empty
     * unless the variable enters each active regressor as a single difference, since only that sum telescopes.
     */
    public Optional<Curve> findCumulativeCurve() {
        List<List<Factor>> activeFactors = IntStream.range(0, multipliers.length)
                .filter(index -> multipliers[index] != 0)
                .mapToObj(ownFactors::get)
                .toList();
        if (activeFactors.isEmpty()
                || !activeFactors.stream()
                        .allMatch(factors ->
                                factors.size() == 1 && factors.getFirst().differenced())) {
            return Optional.empty();
        }
        return Optional.of(new Curve(
                this,
                ownFactors.stream()
                        .map(factors -> factors.stream()
                                .map(factor -> new Factor(factor.variable(), factor.transform(), false, factor.lag()))
                                .toList())
                        .toList()));
    }

    private double[] present(String name) {
        return Arrays.stream(fit.sample().values(name)).filter(Double::isFinite).toArray();
    }

    /** Returns the value of another variable at which the curve is drawn. */
    public Transform.Level getHeldValue(String name) {
        Optional<String> given = held.stream()
                .filter(each -> each.variable.equals(name))
                .map(Held::value)
                .findFirst();
        List<Transform.Level> levels = fit.sample().findLevels(name);
        if (!levels.isEmpty()) {
            return levels.stream()
                    .filter(level -> given.equals(Optional.of(level.label())))
                    .findFirst()
                    .orElseThrow(() -> new InputException("The curve differs by '" + name + "', so hold it at one of "
                                    + Names.list(levels.stream()
                                            .map(Transform.Level::label)
                                            .toList()) + ".")
                            .withSubject(Subject.ofColumn(name))
                            .withSubject(Subject.ofParameter("at")));
        }
        double value = given.map(Numbers::parse).orElseGet(() -> StatUtils.mean(present(name)));
        new Checks().finite("The value at which '" + name + "' is held", value).orThrow();
        return new Transform.Level(given.orElse(Numbers.rounded(value, 4)), value);
    }

    /** The variable in the sample. */
    public double[] observed() {
        return observed;
    }

    public PanelFit fit() {
        return fit;
    }

    /** The regressors that hold the variable, given its value so many years earlier. The others are 0. */
    private double[] regressors(IntToDoubleFunction yearsAgo) {
        double[] row = multipliers.clone();
        for (int place = 0; place < row.length; place++) {
            for (Factor factor : ownFactors.get(place)) {
                row[place] *= factor.value(yearsAgo);
            }
        }
        return row;
    }

    /** Whether the response to a change in the variable is independent of the variable's level. */
    public boolean isLinear() {
        return ownFactors.stream()
                .allMatch(factors -> factors.size() <= 1
                        && factors.stream()
                                .allMatch(factor -> factor.transform().equals(new Transform.Power(1))));
    }

    /** Returns the regressors that enter the curve at its held values. */
    public List<Regressor> getActiveRegressors() {
        return IntStream.range(0, multipliers.length)
                .filter(index -> multipliers[index] != 0)
                .mapToObj(fit.regressors()::get)
                .toList();
    }

    /**
     * The response to a value that holds in every year, against {@code reference} or else the sample's mean response.
     */
    public DoubleFunction<Estimate> response(OptionalDouble reference) {
        DoubleFunction<double[]> weights = weights(reference);
        return value -> fit.combination(weights.apply(value));
    }

    /** The weight of each coefficient in {@link #response}. */
    public DoubleFunction<double[]> weights(OptionalDouble reference) {
        double[] against = reference.isPresent() ? new double[] {reference.getAsDouble()} : observed;
        double[] base = new double[multipliers.length];
        for (double value : against) {
            Vectors.addScaled(base, 1.0 / against.length, regressors(_ -> value));
        }
        return value -> {
            double[] row = regressors(_ -> value);
            Vectors.addScaled(row, -1, base);
            return row;
        };
    }

    /** Each regressor's power of a lasting value, with 0 for a difference; empty with bins or levels. */
    private Optional<int[]> degrees() {
        if (!ownFactors.stream()
                .flatMap(List::stream)
                .allMatch(factor -> factor.transform() instanceof Transform.Power)) {
            return Optional.empty();
        }
        return Optional.of(ownFactors.stream()
                .mapToInt(factors -> factors.stream().anyMatch(Factor::differenced)
                        ? 0
                        : factors.stream()
                                .mapToInt(factor -> ((Transform.Power) factor.transform()).exponent())
                                .sum())
                .toArray());
    }

    /** The marginal effect, which bins do not have. */
    public Optional<Estimate> slope(double value) {
        return degrees()
                .map(degrees -> fit.combination(IntStream.range(0, degrees.length)
                        .mapToDouble(place -> degrees[place] == 0
                                ? 0
                                : multipliers[place] * degrees[place] * Math.pow(value, degrees[place] - 1))
                        .toArray()));
    }

    private Optional<int[]> quadraticDegrees() {
        return degrees()
                .filter(degrees -> IntStream.range(0, degrees.length)
                                .filter(place -> multipliers[place] != 0)
                                .map(place -> degrees[place])
                                .max()
                                .orElse(0)
                        == 2);
    }

    /** With its error by the delta method; empty unless the response is quadratic. */
    public Optional<Optimum> optimum() {
        return quadraticDegrees().map(degrees -> {
            double[] linear = ofDegree(degrees, 1);
            double[] square = ofDegree(degrees, 2);
            double curvature = Vectors.dot(square, fit.coefficients());
            double place = optimumAt(fit.coefficients());
            double[] gradient = Vectors.scaled(linear, -1 / (2 * curvature));
            Vectors.addScaled(gradient, -place / curvature, square);
            return new Optimum(
                    new Estimate(
                            place,
                            fit.covariance().error(gradient),
                            fit.covariance().degreesOfFreedom()),
                    fit.combination(square),
                    place >= StatUtils.min(observed) && place <= StatUtils.max(observed));
        });
    }

    /** The optimum of a quadratic response at other coefficients. */
    public double optimumAt(double[] coefficients) {
        int[] degrees = degrees().orElseThrow();
        return -Vectors.dot(ofDegree(degrees, 1), coefficients) / (2 * Vectors.dot(ofDegree(degrees, 2), coefficients));
    }

    private double[] ofDegree(int[] degrees, int degree) {
        return IntStream.range(0, degrees.length)
                .mapToDouble(place -> degrees[place] == degree ? multipliers[place] : 0)
                .toArray();
    }
}
