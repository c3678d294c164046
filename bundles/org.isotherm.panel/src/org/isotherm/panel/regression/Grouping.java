package org.isotherm.panel.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The level of each row, numbered from 0 in the order of the levels' values. */
record Grouping(int[] levels, int count) {
    /** Of the values in these rows. */
    static Grouping of(double[] column, int[] rows) {
        int[] codes = new int[rows.length];
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        boolean whole = true;
        for (int i = 0; i < rows.length; i++) {
            double value = column[rows[i]];
            codes[i] = (int) value;
            whole &= codes[i] == value;
            least = Math.min(least, codes[i]);
            most = Math.max(most, codes[i]);
        }
        return whole && rows.length > 0 && (long) most - least < 2L * rows.length
                ? ofCodes(codes, least, most)
                : bySorting(Arrays.stream(rows)
                        .mapToDouble(row -> column[row] + 0.0)
                        .toArray());
    }

    private static Grouping bySorting(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value != sorted[count - 1]) {
                sorted[count++] = value;
            }
        }
        int distinct = count;
        return new Grouping(
                Arrays.stream(values)
                        .mapToInt(value -> Arrays.binarySearch(sorted, 0, distinct, value))
                        .toArray(),
                count);
    }

    /** Small whole numbers need no sorting. */
    private static Grouping ofCodes(int[] codes, int least, int most) {
        int[] levelOfCode = new int[most - least + 1];
        for (int code : codes) {
            levelOfCode[code - least] = 1;
        }
        for (int code = 1; code < levelOfCode.length; code++) {
            levelOfCode[code] += levelOfCode[code - 1];
        }
        for (int row = 0; row < codes.length; row++) {
            codes[row] = levelOfCode[codes[row] - least] - 1;
        }
        return new Grouping(codes, levelOfCode[levelOfCode.length - 1]);
    }

    Grouping by(Grouping other) {
        return of(
                IntStream.range(0, levels.length)
                        .mapToDouble(row -> (double) levels[row] * other.count + other.levels[row])
                        .toArray(),
                IntStream.range(0, levels.length).toArray());
    }

    double[] sums(double[] values, double[] factors) {
        double[] sums = new double[count];
        for (int row = 0; row < levels.length; ) {
            int level = levels[row];
            double run = 0;
            for (; row < levels.length && levels[row] == level; row++) {
                run += values[row] * factors[row];
            }
            sums[level] += run;
        }
        return sums;
    }

    int[] sizes() {
        int[] sizes = new int[count];
        for (int level : levels) {
            sizes[level]++;
        }
        return sizes;
    }

    /** Whether each of its levels lies within one of the other's. */
    boolean isNestedIn(Grouping other) {
        int[] outer = new int[count];
        Arrays.fill(outer, -1);
        for (int row = 0; other != this && row < levels.length; row++) {
            if (outer[levels[row]] >= 0 && outer[levels[row]] != other.levels[row]) {
                return false;
            }
            outer[levels[row]] = other.levels[row];
        }
        return true;
    }

    /** Where each run of one level starts, and last the number of rows; empty if a level has several runs. */
    Optional<int[]> runs() {
        int[] starts = new int[count + 1];
        int found = 1;
        for (int row = 1; row < levels.length; row++) {
            if (levels[row] != levels[row - 1]) {
                if (found == count) {
                    return Optional.empty();
                }
                starts[found++] = row;
            }
        }
        starts[count] = levels.length;
        return Optional.of(starts);
    }

    /** The rows in the order of their levels. */
    int[] sortedRows() {
        int[] ends = sizes();
        for (int level = 1; level < count; level++) {
            ends[level] += ends[level - 1];
        }
        int[] rows = new int[levels.length];
        for (int row = levels.length - 1; row >= 0; row--) {
            rows[--ends[levels[row]]] = row;
        }
        return rows;
    }
}
