package org.isotherm.macro.panel;

import org.isotherm.numerics.Checks;

/** The calendar years that an estimation may see, both ends included. */
public record Window(int first, int last) {
    public static final Window ALL = new Window(Integer.MIN_VALUE, Integer.MAX_VALUE);

    public Window {
        new Checks()
                .that(first <= last, "The first year, " + first + ", is after the last, " + last + ".")
                .orThrow();
    }

    /** Null leaves that end open. */
    public static Window of(Integer first, Integer last) {
        return new Window(first == null ? ALL.first : first, last == null ? ALL.last : last);
    }

    public boolean contains(int year) {
        return year >= first && year <= last;
    }
}
