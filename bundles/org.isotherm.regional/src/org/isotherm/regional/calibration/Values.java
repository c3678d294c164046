package org.isotherm.regional.calibration;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Numbers;

/** One number for each parameter of a kind. It never changes. */
public final class Values<P extends Enum<P> & GameParameter> {
    /** Stands for a value that is not given. */
    public static final double BLANK = Double.NaN;

    private final P[] parameters;
    private final double[] numbers;

    private Values(P[] parameters, double[] numbers) {
        this.parameters = parameters;
        this.numbers = numbers;
    }

    public static <P extends Enum<P> & GameParameter> Values<P> of(Class<P> kind, ToDoubleFunction<P> source) {
        P[] parameters = kind.getEnumConstants();
        double[] numbers = new double[parameters.length];
        Arrays.setAll(numbers, i -> source.applyAsDouble(parameters[i]));
        return new Values<>(parameters, numbers);
    }

    public double get(P parameter) {
        return numbers[parameter.ordinal()];
    }

    public Values<P> with(P parameter, double value) {
        double[] changed = numbers.clone();
        changed[parameter.ordinal()] = value;
        return new Values<>(parameters, changed);
    }

    void check(String owner, Checks checks) {
        for (P parameter : parameters) {
            double value = get(parameter);
            Domain domain = parameter.declaration().domain();
            if (!domain.contains(value) && !(parameter.mayBeBlank() && Double.isNaN(value))) {
                checks.that(
                        false,
                        owner + parameter.key() + " (" + parameter.symbol() + ") must be " + domain.rule() + ", but is "
                                + (Double.isNaN(value) ? "missing" : Numbers.exact(value)) + ".");
            }
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Values<?> values
                && Arrays.equals(parameters, values.parameters)
                && Arrays.equals(numbers, values.numbers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }
}
