package org.isotherm.macro.projection;

import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.macro.panel.Panel;
import org.isotherm.numerics.Checks;

/** A variable at each lag from {@code first} to {@code last}. */
public record Lags(Variable variable, int first, int last) {
    public Lags {
        new Checks()
                .that(
                        first >= 0 && first <= last,
                        "The lags of '" + variable.label() + "' run from " + first + " to " + last
                                + "; the first must be from 0 to the last.")
                .orThrow();
    }

    /** One series for each lag of the variable's values. */
    public List<double[]> of(Panel panel, double[] series) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(lag -> panel.lag(series, lag))
                .toList();
    }

    /** Such as "oil[t−1 … t−2]". */
    public String describe() {
        return variable.at(date(first) + (last > first ? " … " + date(last) : ""));
    }

    private static String date(int lag) {
        return lag == 0 ? "t" : "t−" + lag;
    }
}
