package org.isotherm.damage;

import java.io.Serializable;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;

/** The numbers from one limit to another, both included. A side without a limit is infinite. */
public record Interval(double lowest, double highest) implements Serializable {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        if (!(lowest <= highest)) {
            throw new InputException("The lower limit " + Numbers.exact(lowest) + " lies above the upper limit "
                    + Numbers.exact(highest) + ".");
        }
    }

    /** With these limits instead, each unless it is null. */
    public Interval with(Double newLowest, Double newHighest) {
        return new Interval(newLowest == null ? lowest : newLowest, newHighest == null ? highest : newHighest);
    }

    public boolean contains(double value) {
        return value >= lowest && value <= highest;
    }

    public double clamp(double value) {
        return value < lowest ? lowest : value > highest ? highest : value;
    }
}
