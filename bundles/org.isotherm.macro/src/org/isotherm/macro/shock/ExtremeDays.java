package org.isotherm.macro.shock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnType;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Window;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.Subject;

/**
 * Yearly shares of days beyond a percentile of each unit's own daily values in a reference period. It reads the daily
 * table twice and holds only the reference period.
 *
 * @param unit empty for a table of one place
 * @param date a column of years, or of dates as text that starts with the year
 * @param leastDays a year with fewer values has no index
 */
public record ExtremeDays(Optional<String> unit, String date, Window reference, int leastDays, List<Index> indices) {
    private static final int MOST_DAYS = 366;
    private static final Pattern DATE = Pattern.compile("\\d{4}(\\D.*)?");

    /**
     * The share of days on which a variable is strictly above, or below, its percentile.
     *
     * @param years the share is averaged over the current year and those before, this many in all
     */
    public record Index(String name, String variable, boolean above, double percentile, int years) {
        public Index {
            new Checks()
                    .between("percentile", percentile, 0, 100)
                    .positive("years", years)
                    .orThrow();
        }
    }

    private record Key(String unit, int year) {}

    /** One row for each unit and year, with the unit's column, {@code year} and the indices. */
    public Table of(TableSource daily, Progress progress) {
        Map<String, double[]> thresholds = thresholds(daily, progress.part(0, 0.5));
        Map<Key, Tally> tallies = new HashMap<>();
        scan(daily, progress.part(0.5, 1), (key, values) -> {
            Tally tally = tallies.computeIfAbsent(key, _ -> new Tally(thresholds.get(key.unit)));
            if (tally.add(values) > MOST_DAYS) {
                throw new InputException((key.unit + " " + key.year).strip() + " has more than " + MOST_DAYS
                        + " rows. The table needs one row for each country and day.");
            }
        });
        List<Key> keys = tallies.keySet().stream()
                .sorted(Comparator.comparing(Key::unit).thenComparingInt(Key::year))
                .toList();
        List<Column> columns = new ArrayList<>();
        unit.ifPresent(name -> columns.add(
                daily.column(name).type() == ColumnType.NUMBER
                        ? new NumberColumn(
                                name,
                                keys.stream()
                                        .mapToDouble(key -> Numbers.parse(key.unit))
                                        .toArray())
                        : TextColumn.of(name, keys.stream().map(Key::unit).toList())));
        columns.add(
                new NumberColumn("year", keys.stream().mapToDouble(Key::year).toArray()));
        for (int i = 0; i < indices.size(); i++) {
            int index = i;
            double[] shares = keys.stream()
                    .mapToDouble(key -> average(tallies, key, index))
                    .toArray();
            if (Cells.present(shares).length == 0) {
                throw new InputException("'" + indices.get(i).name
                                + "' has no value in any year. It needs days in the reference period, and " + leastDays
                                + " days in each year that it averages.")
                        .withSubject(Subject.ofParameter("leastDays"));
            }
            columns.add(new NumberColumn(indices.get(i).name, shares));
        }
        return new Table(columns);
    }

    private double average(Map<Key, Tally> tallies, Key key, int index) {
        return IntStream.range(0, indices.get(index).years)
                .mapToObj(lag -> tallies.get(new Key(key.unit, key.year - lag)))
                .mapToDouble(tally -> tally == null ? Double.NaN : tally.share(index))
                .average()
                .orElseThrow();
    }

    private Map<String, double[]> thresholds(TableSource daily, Progress progress) {
        Map<String, List<DoubleStream.Builder>> samples = new HashMap<>();
        scan(daily, progress, (key, values) -> {
            List<DoubleStream.Builder> sample = samples.computeIfAbsent(
                    key.unit,
                    _ -> Stream.generate(DoubleStream::builder)
                            .limit(values.length)
                            .toList());
            for (int i = 0; i < values.length && reference.contains(key.year); i++) {
                sample.get(i).add(values[i]);
            }
        });
        Map<String, double[]> thresholds = new HashMap<>();
        samples.forEach((name, sample) -> thresholds.put(
                name,
                IntStream.range(0, sample.size())
                        .mapToDouble(i -> {
                            progress.checkCancelled();
                            double[] sorted = sample.get(i)
                                    .build()
                                    .filter(Double::isFinite)
                                    .sorted()
                                    .toArray();
                            return sorted.length < leastDays
                                    ? Double.NaN
                                    : Quantiles.LINEAR.of(sorted, indices.get(i).percentile / 100);
                        })
                        .toArray()));
        return thresholds;
    }

    private void scan(TableSource daily, Progress progress, BiConsumer<Key, double[]> day) {
        List<String> columns = Stream.of(
                        Stream.of(date), unit.stream(), indices.stream().map(Index::variable))
                .flatMap(names -> names)
                .distinct()
                .toList();
        daily.scan(columns, progress, batch -> {
            Column dates = batch.get(date);
            Column units = unit.map(batch::get).orElse(null);
            List<double[]> variables =
                    indices.stream().map(index -> batch.numbers(index.variable)).toList();
            double[] values = new double[variables.size()];
            for (int row = 0; row < batch.rowCount(); row++) {
                if (units != null && units.isMissing(row)) {
                    throw new InputException(
                                    "Column '" + units.name() + "' is empty in some rows. Every day needs its country.")
                            .withSubject(Subject.ofColumn(units.name()));
                }
                for (int i = 0; i < values.length; i++) {
                    values[i] = variables.get(i)[row];
                }
                day.accept(new Key(units == null ? "" : units.text(row), year(dates.text(row))), values);
            }
        });
    }

    private int year(String text) {
        if (!DATE.matcher(text).matches()) {
            throw new InputException("Column '" + date + "' must hold years, or dates such as 1950-01-31, but has '"
                            + text + "'.")
                    .withSubject(Subject.ofColumn(date));
        }
        return Integer.parseInt(text, 0, 4, 10);
    }

    /** The days of one unit in one year. */
    private final class Tally {
        private final double[] thresholds;
        private final int[] days = new int[indices.size()];
        private final int[] extreme = new int[indices.size()];
        private int rows;

        Tally(double[] thresholds) {
            this.thresholds = thresholds;
        }

        /** Returns the number of rows so far. */
        int add(double[] values) {
            for (int i = 0; i < values.length; i++) {
                double excess = values[i] - thresholds[i];
                days[i] += Double.isNaN(excess) ? 0 : 1;
                extreme[i] += (indices.get(i).above ? excess > 0 : excess < 0) ? 1 : 0;
            }
            return ++rows;
        }

        double share(int index) {
            return days[index] < leastDays ? Double.NaN : (double) extreme[index] / days[index];
        }
    }
}
