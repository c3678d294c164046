package org.isotherm.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects every fault in a kernel's settings, so that one error names them all. NaN fails every check. */
public final class Checks {
    private final List<String> faults = new ArrayList<>();
    private final List<Subject> subjects = new ArrayList<>();

    public Checks that(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
        return this;
    }

    /** As {@link #that(boolean, String)}, for a condition on {@code parameter}. */
    public Checks that(boolean isValid, String parameter, String message) {
        if (!isValid) {
            subjects.add(Subject.ofParameter(parameter));
        }
        return that(isValid, message);
    }

    public Checks positive(String name, double value) {
        return value > 0 && Double.isFinite(value) ? this : refuse(name, "positive", value);
    }

    public Checks finite(String name, double value) {
        return Double.isFinite(value) ? this : refuse(name, "a finite number", value);
    }

    /** Both limits are allowed. */
    public Checks between(String name, double value, double lowest, double highest) {
        return value >= lowest && value <= highest
                ? this
                : refuse(name, "from " + Numbers.exact(lowest) + " to " + Numbers.exact(highest), value);
    }

    private Checks refuse(String name, String rule, double value) {
        return that(false, name, name + " must be " + rule + ", but is " + Numbers.exact(value) + ".");
    }

    /** Throws an {@link InputException} if any check failed. */
    public void orThrow() {
        if (!faults.isEmpty()) {
            throw new InputException(
                    new Diagnostic("numerics.invalid-settings", String.join(" ", faults), subjects, Optional.empty()));
        }
    }
}
