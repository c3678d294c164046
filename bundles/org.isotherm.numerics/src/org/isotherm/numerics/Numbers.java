package org.isotherm.numerics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Numbers() {}

    /** Text that reads back as the same double, with an exponent only for very large and very small numbers. */
    public static String exact(double value) {
        double size = Math.abs(value);
        if (size < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        return text.indexOf('E') >= 0 && size >= 1e-6 && size < 1e15
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** For people: about this many significant digits, though the digits before the point are never rounded away. */
    public static String rounded(double value, int digits) {
        double size = Math.abs(value);
        if (!Double.isFinite(value) || value == 0) {
            return exact(value);
        }
        if (size < 1e-5 || size >= 1e15) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /**
     * A plain finite decimal number, or NaN. Java's own extras, such as "1d", "0x10" and "Infinity", are not numbers.
     */
    public static double parse(String text) {
        double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
