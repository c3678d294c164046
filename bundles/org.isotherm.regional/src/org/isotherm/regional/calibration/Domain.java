package org.isotherm.regional.calibration;

import java.util.function.DoublePredicate;

/** The values that a parameter may take. None holds NaN or infinity. */
public enum Domain {
    ANY("a finite number", _ -> true),
    POSITIVE("positive", value -> value > 0),
    NON_NEGATIVE("at least 0", value -> value >= 0),
    SHARE("from 0 to 1", value -> value >= 0 && value <= 1),
    OPEN_SHARE("above 0 and below 1", value -> value > 0 && value < 1),
    RATE("above -1", value -> value > -1),
    GROWTH("above -1 and below 1", value -> value > -1 && value < 1),
    DECLINE("below 1", value -> value < 1),
    AT_LEAST_ONE("at least 1", value -> value >= 1),
    ABOVE_ONE("above 1", value -> value > 1);

    private final String rule;
    private final DoublePredicate test;

    Domain(String rule, DoublePredicate test) {
        this.rule = rule;
        this.test = test;
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && test.test(value);
    }

    String rule() {
        return rule;
    }
}
