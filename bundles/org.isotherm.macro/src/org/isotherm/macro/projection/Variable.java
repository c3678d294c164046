package org.isotherm.macro.projection;

import java.util.Optional;

/**
 * A column, or its change from the year before.
 *
 * @param derivation empty for a column of the dataset
 */
public record Variable(String column, boolean differenced, Optional<Derivation> derivation) {
    public Variable(String column, boolean differenced) {
        this(column, differenced, Optional.empty());
    }

    static Variable derive(String column, Derivation derivation) {
        return new Variable(column, false, Optional.of(derivation));
    }

    public static Variable level(String column) {
        return new Variable(column, false);
    }

    public static Variable difference(String column) {
        return new Variable(column, true);
    }

    public String label() {
        return differenced ? "Δ" + column : column;
    }

    /** Its label at some dates, such as "t−1". A series that was made from dated ones already says when. */
    String at(String dates) {
        return dates.equals("t") && column.matches(".*\\[t(−\\d+)?]") ? label() : label() + "[" + dates + "]";
    }

    /** Names of columns match whatever their case. */
    public boolean sameAs(Variable other) {
        return differenced == other.differenced && column.equalsIgnoreCase(other.column);
    }
}
