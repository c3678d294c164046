package org.isotherm.data;

/** A property of a file that gives wrong results unless a dataset's operations treat it. */
public record Caveat(Kind kind, String text) {
    /** Identifies the property, so that no caller has to inspect the text. */
    public enum Kind {
        /** Rows for regions and income groups are listed among the countries. */
        AGGREGATES,
        /** Temperatures are stored in units of 0.01 °C. */
        HUNDREDTHS
    }
}
