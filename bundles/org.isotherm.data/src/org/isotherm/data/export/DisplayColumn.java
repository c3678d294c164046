package org.isotherm.data.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.numerics.Numbers;

/**
 * A column as readers see it.
 *
 * @param heading including the unit
 * @param isKey whether every part of a split table repeats it
 * @param decimals the decimal count by row index; empty for four significant digits
 */
public record DisplayColumn(String heading, Column cells, boolean isKey, IntFunction<OptionalInt> decimals) {
    /** A key's numbers are not rounded, so that 1990.25 and 1990.5 stay distinct. */
    public static DisplayColumn of(String heading, Column cells, boolean isKey) {
        double[] values = cells instanceof NumberColumn numbers ? numbers.values() : new double[0];
        OptionalInt exact = isKey ? Decimals.findExact(values) : OptionalInt.empty();
        OptionalInt decimals = exact.isPresent() ? exact : Decimals.choose(Arrays.stream(values));
        return new DisplayColumn(heading, cells, isKey, _ -> decimals);
    }

    public DisplayColumn withDecimals(IntFunction<OptionalInt> decimalsByRow) {
        return new DisplayColumn(heading, cells, isKey, decimalsByRow);
    }

    public boolean isNumeric() {
        return cells instanceof NumberColumn;
    }

    /** Returns the cell's text, which is empty for a missing value. A negative number starts with U+2212. */
    public String formatCell(int row) {
        if (!(cells instanceof NumberColumn numbers) || cells.isMissing(row)) {
            return cells.text(row);
        }
        double value = numbers.values()[row];
        OptionalInt count = decimals.apply(row);
        String text = count.isPresent() && Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(count.getAsInt(), RoundingMode.HALF_EVEN)
                        .toPlainString()
                : Numbers.rounded(value, Decimals.SIGNIFICANT_DIGITS);
        return text.replace('-', '−');
    }
}
