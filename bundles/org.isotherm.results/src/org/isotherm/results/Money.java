package org.isotherm.results;

import java.util.OptionalInt;

/**
 * A monetary unit.
 *
 * @param currency its symbol
 * @param year the year of its prices; empty if that is unknown
 * @param qualifier what follows the symbol, such as "per tonne of CO2" or "trillion"; may be empty
 */
public record Money(String currency, OptionalInt year, String qualifier) {
    static final String DOLLAR = "$";

    public static Money ofDollars(int year, String qualifier) {
        return new Money(DOLLAR, OptionalInt.of(year), qualifier);
    }

    /** For dollars whose year the study does not state. */
    public static Money ofDollars(String qualifier) {
        return new Money(DOLLAR, OptionalInt.empty(), qualifier);
    }

    /** Returns the unit as CSV files have it: "$ per tonne of CO2". */
    public String formatUnit() {
        return (currency + " " + qualifier).strip();
    }

    /** Returns the unit as headings and axes have it: "2024 $ per tonne of CO2". */
    public String formatDatedUnit() {
        return (year.isPresent() ? year.getAsInt() + " " : "") + formatUnit();
    }
}
