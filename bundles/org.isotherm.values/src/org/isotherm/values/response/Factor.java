package org.isotherm.values.response;

import java.util.function.IntToDoubleFunction;

/** One column of a term's factor, such as {@code D.temp^2[1]}. A negative lag is a lead. */
public record Factor(String variable, Transform transform, boolean differenced, int lag) {
    public String name() {
        return (differenced ? "D." : "") + transform.name(variable) + (lag == 0 ? "" : "[" + lag + "]");
    }

    /** Its value, given the variable's value so many years earlier. */
    public double value(IntToDoubleFunction yearsAgo) {
        double value = transform.of(yearsAgo.applyAsDouble(lag));
        return differenced ? value - transform.of(yearsAgo.applyAsDouble(lag + 1)) : value;
    }
}
