package org.isotherm.damage.standard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isotherm.numerics.InputException;

/**
 * Rows as runs of longs, which are cheap to hold, to write to disk and to send. Each has a key and the bits of its
 * numbers. While draws are being collapsed the numbers are sums, and the spread is the sum of squared deviations.
 */
public final class PackedRows {
    static final int IMPACT = 1;
    static final int TEMPERATURE = 2;
    static final int INCOME = 3;
    static final int WEIGHT = 4;
    static final int SPREAD = 5;
    static final int COUNT = 6;
    private static final int MOST_BLOCK_ROWS = 1024;
    private static final int MOST_LONGS = 1 << 30;

    private final int width;
    /** Blocks are never copied to grow, and waste little room. */
    private final List<long[]> full = new ArrayList<>();

    private long[] longs = {};
    private int length;
    private int lengthOfFull;

    public PackedRows(ImpactColumns columns) {
        width = width(columns);
    }

    static int width(ImpactColumns columns) {
        return 1 + (columns.collapse().enabled() ? COUNT : columns.readsSdev() ? SPREAD : WEIGHT);
    }

    static long key(int region, int run, int year) {
        return (long) region << 40 | (long) run << 16 | year;
    }

    static int region(long key) {
        return (int) (key >>> 40);
    }

    static int run(long key) {
        return (int) (key >>> 16) & 0xFFFFFF;
    }

    static int year(long key) {
        return (int) key & 0xFFFF;
    }

    static double get(long[] rows, int place) {
        return Double.longBitsToDouble(rows[place]);
    }

    static void set(long[] rows, int place, double value) {
        rows[place] = Double.doubleToRawLongBits(value);
    }

    void add(long key, double impact, double temperature, double income, double weight, double spread) {
        if (length == longs.length) {
            startBlock(new long[Math.min(MOST_BLOCK_ROWS * width, Math.max(64 * width, length * 2))]);
        }
        longs[length] = key;
        set(longs, length + IMPACT, impact);
        set(longs, length + TEMPERATURE, temperature);
        set(longs, length + INCOME, income);
        set(longs, length + WEIGHT, weight);
        if (width > SPREAD) {
            set(longs, length + SPREAD, spread);
        }
        if (width > COUNT) {
            longs[length + COUNT] = 1;
        }
        length += width;
    }

    public void addAll(long[] rows) {
        startBlock(rows.clone());
        length = rows.length;
    }

    private void startBlock(long[] block) {
        full.add(length == longs.length ? longs : Arrays.copyOf(longs, length));
        lengthOfFull += length;
        checkedLength((long) lengthOfFull + block.length);
        longs = block;
        length = 0;
    }

    static int checkedLength(long longs) {
        if (longs > MOST_LONGS) {
            throw new InputException("Some regions have too many rows to fit. Collapse the Monte Carlo draws.");
        }
        return (int) longs;
    }

    public long bytes() {
        return ((long) lengthOfFull + length) * Long.BYTES;
    }

    /** Hands over its rows and is then empty. */
    public long[] drain() {
        startBlock(new long[0]);
        long[] rows = new long[lengthOfFull];
        int done = 0;
        for (long[] block : full) {
            System.arraycopy(block, 0, rows, done, block.length);
            done += block.length;
        }
        full.clear();
        lengthOfFull = 0;
        return rows;
    }

    /** Sums rows that share a key, in row order, so collapsing in stages gives the same sums. Overwrites its input. */
    public static long[] collapse(long[] rows) {
        int width = COUNT + 1;
        LongIndex keys = new LongIndex();
        for (int from = 0; from < rows.length; from += width) {
            int known = keys.size();
            int to = keys.numberOf(rows[from]) * width;
            if (keys.size() > known) {
                System.arraycopy(rows, from, rows, to, width);
                continue;
            }
            double had = rows[to + COUNT];
            double added = rows[from + COUNT];
            double gap = get(rows, from + IMPACT) / added - get(rows, to + IMPACT) / had;
            for (int field = IMPACT; field <= SPREAD; field++) {
                set(rows, to + field, get(rows, to + field) + get(rows, from + field));
            }
            set(rows, to + SPREAD, get(rows, to + SPREAD) + gap * gap * had * added / (had + added));
            rows[to + COUNT] += rows[from + COUNT];
        }
        return Arrays.copyOf(rows, keys.size() * width);
    }
}
