package org.isotherm.data.missing;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.Numbers;

/**
 * Detects isolated codes at either end of a stream of values, in constant memory. A code is a conventional sentinel
 * such as -999, or a repeated integer, that a gap separates from all other values. A single outlier that is no sentinel
 * is data. Not thread-safe.
 */
public final class CodeDetector {
    private static final int MAX_CODES_PER_END = 6;
    private static final int DISTINCT_VALUES_PER_END = 16;
    /** With fewer other values, only a negative sentinel counts as a code. */
    private static final int MIN_DATA_COUNT = 5;

    private static final int MIN_DISTINCT_COUNT = 8;
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;
    private static final Pattern SENTINEL = Pattern.compile(
            "-99+(\\.9+)?|-9\\.99+|999+(\\.9+)?|99\\.99+|-?(7777+|8888+|999+[678])|-(777|888|99[678])|-?3276[78]|65535|-2147483648");
    /** Values that surveys use as codes, but that are also plausible as data. */
    private static final Pattern SHORT_SENTINEL =
            Pattern.compile("-?(77|88|9[6-9]|99\\.9|666+|777|888|99[678])|-[789]");

    private static final double MIN_FILL_MAGNITUDE = 1e20;
    /** Gaps, as multiples of the range of the other values, that isolate each kind of candidate. */
    private static final double REPEATED_INTEGER_GAP = 10;

    private static final double SINGLE_SHORT_SENTINEL_GAP = 5;
    private static final double REPEATED_SENTINEL_GAP = 0.1;

    /** The lowest and highest distinct values in ascending order, with one spare element for an insertion. */
    private final double[] extremes = new double[2 * DISTINCT_VALUES_PER_END + 1];

    private final long[] cellCounts = new long[extremes.length];
    private final long[] firstRows = new long[extremes.length];
    /** By the hash of a value, its last known index. It spares a column of few distinct values the binary search. */
    private final byte[] indexCache = new byte[1 << Byte.SIZE];

    private int size;
    /** Values strictly between these bounds are not among the extremes. */
    private double lowerBound = Double.POSITIVE_INFINITY;

    private double upperBound = Double.NEGATIVE_INFINITY;
    private long rowCount;

    /** Adds the next rows. NaN is a missing value. */
    public void addValues(double[] values) {
        for (int i = 0; i < values.length; i++) {
            double value = values[i] + 0.0;
            if (value <= lowerBound || value >= upperBound) {
                int slot = (int) (Double.doubleToRawLongBits(value) * HASH_MULTIPLIER >>> Long.SIZE - Byte.SIZE);
                int index = indexCache[slot];
                if (index >= size || extremes[index] != value) {
                    index = Arrays.binarySearch(extremes, 0, size, value);
                }
                if (index >= 0) {
                    cellCounts[index]++;
                    indexCache[slot] = (byte) index;
                } else {
                    insertExtreme(-index - 1, value, rowCount + i);
                }
            }
        }
        rowCount += values.length;
    }

    private void insertExtreme(int index, double value, long row) {
        moveEntries(index, index + 1);
        extremes[index] = value;
        cellCounts[index] = 1;
        firstRows[index] = row;
        if (size == extremes.length) {
            moveEntries(DISTINCT_VALUES_PER_END + 1, DISTINCT_VALUES_PER_END);
            lowerBound = extremes[DISTINCT_VALUES_PER_END - 1];
            upperBound = extremes[DISTINCT_VALUES_PER_END];
        }
    }

    /** Moves the entries from {@code fromIndex} to the end so that they start at {@code toIndex}. */
    private void moveEntries(int fromIndex, int toIndex) {
        for (Object array : List.of(extremes, cellCounts, firstRows)) {
            System.arraycopy(array, fromIndex, array, toIndex, size - fromIndex);
        }
        size += toIndex - fromIndex;
    }

    /** Returns the codes among the values added so far, in ascending order. */
    public List<MissingCode> findCodes() {
        List<MissingCode> values = IntStream.range(0, size)
                .mapToObj(i -> new MissingCode(extremes[i], cellCounts[i], firstRows[i], ""))
                .toList();
        if (values.stream().allMatch(value -> value.value() < 0 && isSentinel(value))) {
            return values;
        }
        int maxLowCount = countCandidates(values);
        int maxHighCount = countCandidates(values.reversed());
        for (int total = Math.min(maxLowCount + maxHighCount, values.size() - 1); total > 0; total--) {
            for (int lowCount = Math.min(total, maxLowCount);
                    lowCount >= Math.max(0, total - maxHighCount);
                    lowCount--) {
                int end = values.size() - (total - lowCount);
                List<MissingCode> data = values.subList(lowCount, end);
                if ((lowCount == 0 || isIsolated(values.get(lowCount - 1), data))
                        && (end == values.size() || isIsolated(values.get(end), data.reversed()))) {
                    return Stream.concat(
                                    values.subList(0, lowCount).stream(), values.subList(end, values.size()).stream())
                            .toList();
                }
            }
        }
        return List.of();
    }

    private static int countCandidates(List<MissingCode> values) {
        return (int) values.stream()
                .limit(MAX_CODES_PER_END)
                .takeWhile(value -> isSentinel(value) || isShortSentinel(value) || isRepeatedInteger(value))
                .count();
    }

    /** {@code data} holds the other distinct values, starting with the one nearest to {@code candidate}. */
    private static boolean isIsolated(MissingCode candidate, List<MissingCode> data) {
        double code = candidate.value();
        MissingCode neighbour = data.getFirst();
        // A code has a larger magnitude than the data on its side of zero.
        double gap = (code - neighbour.value()) * Math.signum(code);
        double range = Math.abs(data.getLast().value() - neighbour.value());
        boolean isRepeated = candidate.cellCount() > 1;
        boolean isTwiceNeighbour = gap > Math.abs(code) / 2;
        boolean hasEnoughData = data.stream().mapToLong(MissingCode::cellCount).sum() >= MIN_DATA_COUNT;
        if (isSentinel(candidate)) {
            boolean isSpike = isRepeated && neighbour.cellCount() == 1 && data.size() >= MIN_DISTINCT_COUNT;
            return (code < 0 || hasEnoughData) && (isTwiceNeighbour || isSpike && gap > REPEATED_SENTINEL_GAP * range);
        }
        if (isShortSentinel(candidate)) {
            return hasEnoughData && isTwiceNeighbour && gap > (isRepeated ? 1 : SINGLE_SHORT_SENTINEL_GAP) * range;
        }
        // A country's population or area repeats in a panel, but it is an integer among integers, with many digits.
        return data.size() >= MIN_DISTINCT_COUNT
                && Math.abs(gap) > REPEATED_INTEGER_GAP * range
                && (code < 0 || isRound(code) || data.stream().anyMatch(value -> value.value() % 1 != 0));
    }

    /** Whether {@code code} is a value that programs conventionally write for missing data. */
    public static boolean isSentinel(MissingCode code) {
        double magnitude = Math.abs(code.value());
        return SENTINEL.matcher(code.formatValue()).matches()
                || magnitude >= MIN_FILL_MAGNITUDE
                        && IntStream.of(20, 30, 36, 37, 38)
                                .anyMatch(exponent -> Math.abs(magnitude / Math.pow(10, exponent) - 1) < 0.004);
    }

    private static boolean isShortSentinel(MissingCode code) {
        return SHORT_SENTINEL.matcher(code.formatValue()).matches();
    }

    private static boolean isRepeatedInteger(MissingCode code) {
        return code.cellCount() > 1 && code.value() != 0 && code.value() % 1 == 0;
    }

    private static boolean isRound(double integer) {
        return Numbers.exact(integer).matches("10+|(\\d)\\1+");
    }
}
