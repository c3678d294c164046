package org.isotherm.data.missing;

import org.isotherm.numerics.Numbers;

/**
 * A value of a column that is almost certainly an undeclared missing-value code.
 *
 * @param firstRow the index, from 0, of the first data row that contains it
 * @param label the file's value label that marks it as non-response; empty if it was detected as an isolated value
 */
public record MissingCode(double value, long cellCount, long firstRow, String label) {
    /** Returns the code as the file's author wrote it, so a 32-bit -99.9 is not printed with 16 digits. */
    public String formatValue() {
        return isUndefined() ? UndefinedCells.CODE : Numbers.exact(toDecimal(value));
    }

    /** Whether it stands for the column's {@link UndefinedCells}. */
    public boolean isUndefined() {
        return Double.isInfinite(value);
    }

    String describeEvidence() {
        if (isUndefined()) {
            return "Infinity, or an error such as #DIV/0!";
        }
        return label.isEmpty() ? "far from all other values" : "labelled '" + label + "'";
    }

    static double toDecimal(double value) {
        return (float) value == value && value != Math.rint(value)
                ? Double.parseDouble(Float.toString((float) value))
                : value;
    }
}
