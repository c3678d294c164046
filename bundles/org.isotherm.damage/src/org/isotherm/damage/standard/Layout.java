package org.isotherm.damage.standard;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;

/**
 * The regions, scenarios and years of a standard table, in order. It turns piles of rows into shards, and reads those
 * region by region. A slot is a pair of scenario and year.
 */
public final class Layout implements Serializable {
    private static final int MOST_YEARS = 1000;
    private static final int MOST_SLOTS = 1_000_000;
    private static final long serialVersionUID = 1;

    private final ImpactColumns columns;
    private final Census census;
    private final String[] regions;
    private final String[] scenarios;
    private final int[] years;
    private final int[] placeOfYear = new int[Census.LAST_YEAR + 1];
    private final int[] scenarioOfRun;

    public Layout(ImpactColumns columns, Census census) {
        this.columns = columns;
        this.census = census;
        regions = census.regions.keySet().toArray(String[]::new);
        scenarios = census.runs.keySet().stream()
                .map(Census.Run::scenario)
                .distinct()
                .sorted()
                .toArray(String[]::new);
        scenarioOfRun = census.runs.keySet().stream()
                .mapToInt(run -> Arrays.binarySearch(scenarios, run.scenario()))
                .toArray();
        years = IntStream.rangeClosed(0, Census.LAST_YEAR)
                .filter(year -> census.years[year])
                .toArray();
        for (int place = 0; place < years.length; place++) {
            placeOfYear[years[place]] = place;
        }
        new Checks()
                .that(
                        regions.length > 0,
                        "None of the " + census.rowsRead
                                + " rows is usable. Each needs a region, a year, an impact, a temperature, a positive income and a weight.")
                .that(
                        years.length <= MOST_YEARS,
                        "The impacts cover " + years.length + " years, and the limit is " + MOST_YEARS + ".")
                .that(
                        (long) years.length * scenarios.length <= MOST_SLOTS,
                        "The impacts have " + scenarios.length + " scenarios of " + years.length
                                + " years, and the limit is " + MOST_SLOTS + " such pairs. Check the scenario columns.")
                .orThrow();
    }

    public Census census() {
        return census;
    }

    public List<String> regions() {
        return List.of(regions);
    }

    public List<String> scenarios() {
        return List.of(scenarios);
    }

    public int yearCount() {
        return years.length;
    }

    /** The calendar year at a place from 0 to {@code yearCount() - 1}. */
    public int year(int place) {
        return years[place];
    }

    public int slotCount() {
        return years.length * scenarios.length;
    }

    /** The standard rows of a pile, collapsed if that is wanted and grouped by region. May overwrite the pile. */
    public long[] shard(long[] pile) {
        boolean collapses = columns.collapse().enabled();
        long[] rows = collapses ? PackedRows.collapse(pile) : pile;
        int width = PackedRows.width(columns);
        LongIndex present = new LongIndex();
        int[] region = new int[rows.length / width];
        Arrays.setAll(region, row -> present.numberOf(PackedRows.region(rows[row * width])));
        int[] order = Grouping.of(region, present.size()).order();
        long[] shard = new long[rows.length];
        for (int row = 0; row < order.length; row++) {
            int at = row * width;
            for (int field = 0; field < width; field++) {
                shard[at + field] = rows[order[row] * width + field];
            }
            if (collapses) {
                average(shard, at);
            }
            if (!columns.incomeIsLog()) {
                PackedRows.set(shard, at + PackedRows.INCOME, Math.log(PackedRows.get(shard, at + PackedRows.INCOME)));
            }
        }
        return shard;
    }

    private static void average(long[] rows, int at) {
        long count = rows[at + PackedRows.COUNT];
        for (int place = at + PackedRows.IMPACT; place <= at + PackedRows.WEIGHT; place++) {
            PackedRows.set(rows, place, PackedRows.get(rows, place) / count);
        }
        PackedRows.set(
                rows,
                at + PackedRows.SPREAD,
                count == 1 ? 0 : Math.sqrt(PackedRows.get(rows, at + PackedRows.SPREAD) / (count - 1)));
    }

    /** Hands each region of a shard to the consumer. */
    public void read(long[] shard, Consumer<RegionRows> consumer) {
        int width = PackedRows.width(columns);
        for (int start = 0; start < shard.length; ) {
            int region = PackedRows.region(shard[start]);
            int end = start;
            while (end < shard.length && PackedRows.region(shard[end]) == region) {
                end += width;
            }
            consumer.accept(unpack(shard, start, (end - start) / width, width));
            start = end;
        }
    }

    private RegionRows unpack(long[] shard, int start, int count, int width) {
        boolean hasSdev = columns.readsSdev()
                || columns.collapse().enabled() && columns.collapse().keepsSpread();
        RegionRows rows = new RegionRows(regions[PackedRows.region(shard[start])], years.length, count, hasSdev);
        for (int row = 0; row < count; row++) {
            int at = start + row * width;
            rows.year()[row] = placeOfYear[PackedRows.year(shard[at])];
            rows.scenario()[row] = scenarioOfRun[PackedRows.run(shard[at])];
            rows.impact()[row] = PackedRows.get(shard, at + PackedRows.IMPACT);
            rows.temperature()[row] = PackedRows.get(shard, at + PackedRows.TEMPERATURE);
            rows.logIncome()[row] = PackedRows.get(shard, at + PackedRows.INCOME);
            rows.weight()[row] = PackedRows.get(shard, at + PackedRows.WEIGHT);
            if (hasSdev) {
                rows.sdev()[row] = PackedRows.get(shard, at + PackedRows.SPREAD);
            }
        }
        return rows;
    }
}
