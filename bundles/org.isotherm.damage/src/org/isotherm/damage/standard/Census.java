package org.isotherm.damage.standard;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;

/** The regions, runs and years that a reading has met, and the rows that it dropped. Readings of parts merge. */
public final class Census implements Serializable {
    /** Why a row is dropped. A row counts under the first reason that holds. */
    public enum Drop {
        NO_REGION,
        NO_YEAR,
        NO_IMPACT,
        NO_TEMPERATURE,
        NO_INCOME,
        NO_WEIGHT,
        INCOME_NOT_POSITIVE;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A scenario, and the values of the further columns that collapsing keeps apart. */
    record Run(String scenario, List<String> kept) implements Serializable {}

    static final int LAST_YEAR = 9999;
    private static final int MOST_LABELS = 1_000_000;
    private static final long serialVersionUID = 1;

    final LinkedHashMap<String, Integer> regions = new LinkedHashMap<>();
    final LinkedHashMap<Run, Integer> runs = new LinkedHashMap<>();
    final boolean[] years = new boolean[LAST_YEAR + 1];
    final long[] dropped = new long[Drop.values().length];
    long rowsRead;

    static <K> int number(Map<K, Integer> known, K label, String kind) {
        int number = known.computeIfAbsent(label, _ -> known.size());
        if (number >= MOST_LABELS) {
            throw new InputException(
                    "The impacts have more than " + MOST_LABELS + " " + kind + ". Check which columns name them.");
        }
        return number;
    }

    /** Adds what the other has met. Labels that this one knows keep their numbers. */
    public Census merge(Census other) {
        other.regions.keySet().forEach(region -> number(regions, region, "regions"));
        other.runs.keySet().forEach(run -> number(runs, run, "scenarios"));
        for (int year = 0; year < years.length; year++) {
            years[year] |= other.years[year];
        }
        Arrays.setAll(dropped, reason -> dropped[reason] + other.dropped[reason]);
        rowsRead += other.rowsRead;
        return this;
    }

    public long rowsRead() {
        return rowsRead;
    }

    /** The number of rows for each reason that occurred. */
    public Map<Drop, Long> drops() {
        Map<Drop, Long> drops = new EnumMap<>(Drop.class);
        Stream.of(Drop.values())
                .filter(reason -> dropped[reason.ordinal()] > 0)
                .forEach(reason -> drops.put(reason, dropped[reason.ordinal()]));
        return drops;
    }
}
