package org.isotherm.damage.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Numbers as C's {@code %.10g} prints them, which Java's {@code %.10g} does not. */
final class LabNumbers {
    private static final int DIGITS = 10;
    private static final long SMALLEST = 1_000_000_000L;
    private static final int LARGEST_POWER = 300;
    private static final MathContext ROUNDING = new MathContext(DIGITS, RoundingMode.HALF_EVEN);
    private static final double[] POWERS = IntStream.rangeClosed(-LARGEST_POWER, LARGEST_POWER)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    private LabNumbers() {}

    /** Appends nothing for NaN. */
    static void append(StringBuilder text, double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (Double.doubleToRawLongBits(value) < 0) {
            text.append('-');
        }
        double size = Math.abs(value);
        if (size == 0) {
            text.append('0');
            return;
        }
        int exponent = (int) Math.floor(Math.log10(size));
        double scaled =
                Math.abs(exponent) < LARGEST_POWER - DIGITS ? size * POWERS[LARGEST_POWER + DIGITS - 1 - exponent] : 0;
        long digits = Math.round(scaled);
        // Scaling errs by less than 1e-5, so only near a tie or a power of ten is the exact value needed.
        if (digits <= SMALLEST || digits >= 10 * SMALLEST || Math.abs(scaled - digits) > 0.4999) {
            BigDecimal rounded = new BigDecimal(size).round(ROUNDING);
            exponent = rounded.precision() - rounded.scale() - 1;
            digits = rounded.unscaledValue().longValue();
        }
        while (digits % 10 == 0) {
            digits /= 10;
        }
        layOut(text, digits, exponent);
    }

    private static void layOut(StringBuilder text, long digits, int exponent) {
        if (exponent < 0 && exponent >= -4) {
            text.append("0.000", 0, 1 - exponent).append(digits);
            return;
        }
        boolean plain = exponent >= 0 && exponent < DIGITS;
        int point = text.length() + 1 + (plain ? exponent : 0);
        text.append(digits);
        if (text.length() > point) {
            text.insert(point, '.');
        } else {
            text.append("0".repeat(point - text.length()));
        }
        if (!plain) {
            text.append(exponent < 0 ? "e-" : "e+")
                    .append(Math.abs(exponent) < 10 ? "0" : "")
                    .append(Math.abs(exponent));
        }
    }
}
