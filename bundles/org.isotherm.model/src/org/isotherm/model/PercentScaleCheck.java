package org.isotherm.model;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Numbers;

/** Detects a percentage that was typed for a fraction, such as 2 for 0.02, and the reverse. */
public final class PercentScaleCheck {
    private PercentScaleCheck() {}

    /** Returns the value rescaled by 100, if {@code value} is outside the parameter's typical range and that is not. */
    public static Optional<Double> findIntendedValue(Parameter parameter, double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return Optional.empty();
        }
        double rescaled = BigDecimal.valueOf(value)
                .movePointRight(isPercent(parameter) ? 2 : -2)
                .doubleValue();
        return parameter
                .usualRange()
                .or(() -> parameter
                        .range()
                        .filter(range -> isPercent(parameter) || range.highest() > 0 && range.highest() <= 1))
                .filter(typical -> !typical.contains(value) && typical.contains(rescaled))
                .map(_ -> rescaled);
    }

    /** Returns a sentence with the intended value, preceded by a space; empty if {@code value} is no scale error. */
    public static String describe(Parameter parameter, double value) {
        return findIntendedValue(parameter, value)
                .map(intended -> " It is " + (isPercent(parameter) ? "in percent" : "a fraction") + ": for "
                        + Numbers.exact(isPercent(parameter) ? intended : value) + " %, type " + Numbers.exact(intended)
                        + ".")
                .orElse("");
    }

    /** Returns the fix that rescales each value of a numeric setting that is a scale error. */
    static Optional<Fix> findFix(Setting setting) {
        Parameter parameter = setting.parameter();
        return findFirstError(setting)
                .map(_ -> Fix.of(
                        setting,
                        parameter.values(setting.owner()).stream()
                                .map(value -> Numbers.exact(findIntendedValue(parameter, (Double) value)
                                        .orElse((Double) value)))
                                .collect(Collectors.joining(", "))));
    }

    /** Adds an error for a value that is within its allowed range, but is almost certainly a scale error. */
    static void report(Setting setting, Problems problems) {
        Parameter parameter = setting.parameter();
        Optional<Step> step = StudyPaths.stepOf(setting.owner());
        findFirstError(setting)
                .filter(_ -> step.isPresent() && !Plausibility.isConfirmed(step.get(), parameter.name()))
                .ifPresent(value -> problems.add(
                        setting,
                        parameter.label() + " is " + Numbers.exact(value) + ", which is far from the usual."
                                + describe(parameter, value) + " " + Plausibility.describeOverride(parameter.name()),
                        findFix(setting)));
    }

    private static Optional<Double> findFirstError(Setting setting) {
        return setting.parameter().values(setting.owner()).stream()
                .filter(Double.class::isInstance)
                .map(Double.class::cast)
                .filter(value -> findIntendedValue(setting.parameter(), value).isPresent())
                .findFirst();
    }

    private static boolean isPercent(Parameter parameter) {
        return parameter.unit().startsWith("%");
    }
}
