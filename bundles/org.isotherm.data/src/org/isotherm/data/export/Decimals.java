package org.isotherm.data.export;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses the decimal count that adjacent numbers share. */
public final class Decimals {
    /** The significant digits of the largest number, and of any number that shares no decimal count. */
    static final int SIGNIFICANT_DIGITS = 4;

    private static final int MAX_DECIMALS = 6;
    private static final int MAX_INTEGER_DIGITS = 15;
    private static final int MAX_TOTAL_DIGITS = 8;

    private Decimals() {}

    /**
     * Returns enough decimals for four digits of the largest magnitude and two of the smallest, or empty if they are
     * too far apart. The smallest tenth is ignored, since a series that crosses zero has arbitrarily small values.
     */
    public static OptionalInt choose(DoubleStream values) {
        double[] magnitudes = values.filter(value -> Double.isFinite(value) && value != 0)
                .map(Math::abs)
                .sorted()
                .toArray();
        if (magnitudes.length == 0) {
            return OptionalInt.of(0);
        }
        int integerDigits = countIntegerDigits(magnitudes[magnitudes.length - 1]);
        int required = Math.max(
                0,
                Math.max(
                        SIGNIFICANT_DIGITS - integerDigits,
                        2 - countIntegerDigits(magnitudes[magnitudes.length / 10])));
        int count = Math.min(required, findExact(magnitudes).orElse(required));
        return count > MAX_DECIMALS
                        || integerDigits > MAX_INTEGER_DIGITS
                        || count > 0 && integerDigits + count > MAX_TOTAL_DIGITS
                ? OptionalInt.empty()
                : OptionalInt.of(count);
    }

    /** Returns the smallest decimal count, up to six, that represents every finite value exactly. */
    public static OptionalInt findExact(double[] values) {
        return IntStream.rangeClosed(0, MAX_DECIMALS)
                .filter(count -> {
                    double scale = Math.pow(10, count);
                    return Arrays.stream(values)
                            .allMatch(value -> !Double.isFinite(value) || Math.rint(value * scale) / scale == value);
                })
                .findFirst();
    }

    private static int countIntegerDigits(double magnitude) {
        return (int) Math.floor(Math.log10(magnitude)) + 1;
    }
}
