package org.isotherm.data.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;

/**
 * Days, months or quarters turned into calendar years. A year that lacks a month or a quarter has no value.
 *
 * @param unfinished the years, with their group, that have some values of a column but too few
 */
public record AnnualTable(Table table, Frequency frequency, List<String> unfinished) {
    /** The name of the column of years. */
    public static final String YEAR = "year";

    /** A sum of days needs this share of the values of the column's fullest year, since gaps lower it. */
    private static final double MIN_DAY_SHARE = 0.95;

    /** How a year's values become one. */
    public enum Statistic {
        MEAN,
        SUM,
        LAST
    }

    /** How often the source has a row. Weeks count as days. */
    public enum Frequency {
        DAILY(12),
        MONTHLY(12),
        QUARTERLY(4),
        ANNUAL(1);

        private final int monthsWithValues;

        Frequency(int monthsWithValues) {
            this.monthsWithValues = monthsWithValues;
        }
    }

    /**
     * What to aggregate. Time is one column of dates, or a column of years with one of months or of quarters.
     *
     * @param by the columns that tell series apart, such as the country
     * @param columns the values; if none are given, all other numeric columns
     */
    public record Settings(
            Optional<String> date,
            Optional<String> year,
            Optional<String> month,
            Optional<String> quarter,
            List<String> by,
            List<String> columns,
            Statistic statistic) {}

    private record Entry(int row, List<String> group, Period period, String date) {}

    public static AnnualTable of(TableSource source, Settings settings, Progress progress) {
        List<String> time = timeColumns(source, settings);
        List<String> keys = Stream.concat(settings.by.stream(), time.stream())
                .map(name -> source.column(name).name())
                .toList();
        List<String> values = settings.columns.isEmpty()
                ? source.columns().stream()
                        .filter(column -> column.type() == ColumnType.NUMBER)
                        .map(ColumnInfo::name)
                        .filter(name -> !keys.contains(name) && !name.equalsIgnoreCase(YEAR))
                        .toList()
                : settings.columns;
        Table data = source.load(Stream.concat(keys.stream(), values.stream()).toList(), progress);
        List<Column> groups = settings.by.stream().map(data::get).toList();
        boolean quarters = time.size() == 2
                && !time.get(1).equals(settings.month.orElse(settings.quarter.isPresent() ? "" : "month"));
        Map<List<String>, TreeMap<Integer, List<Entry>>> series = new TreeMap<>(AnnualTable::compare);
        for (int row = 0; row < data.rowCount(); row++) {
            progress.checkCancelled();
            Entry entry = entry(data, row, groups, time, quarters);
            series.computeIfAbsent(entry.group, _ -> new TreeMap<>())
                    .computeIfAbsent(entry.period.year(), _ -> new ArrayList<>())
                    .add(entry);
        }
        List<List<Entry>> years =
                series.values().stream().flatMap(each -> each.values().stream()).toList();
        years.forEach(AnnualTable::sortAndCheck);
        Frequency frequency = frequency(years);
        int[] firstRows = years.stream().mapToInt(year -> year.getFirst().row).toArray();
        List<Column> result = new ArrayList<>(
                groups.stream().map(group -> group.take(firstRows)).toList());
        result.add(new NumberColumn(
                YEAR,
                years.stream()
                        .mapToDouble(year -> year.getFirst().period.year())
                        .toArray()));
        Set<String> unfinished = new LinkedHashSet<>();
        for (String name : values) {
            progress.checkCancelled();
            double[] numbers = data.numbers(name);
            double minDayCount = frequency == Frequency.DAILY && settings.statistic == Statistic.SUM
                    ? MIN_DAY_SHARE
                            * years.stream()
                                    .mapToLong(year -> year.stream()
                                            .filter(entry -> !Double.isNaN(numbers[entry.row]))
                                            .count())
                                    .max()
                                    .orElse(0)
                    : 0;
            result.add(new NumberColumn(
                    name,
                    years.stream()
                            .mapToDouble(year ->
                                    value(year, numbers, frequency, settings.statistic, minDayCount, unfinished))
                            .toArray()));
        }
        return new AnnualTable(new Table(result), frequency, List.copyOf(unfinished));
    }

    private static int compare(List<String> left, List<String> right) {
        return Arrays.compare(left.toArray(String[]::new), right.toArray(String[]::new));
    }

    private static List<String> timeColumns(TableSource source, Settings settings) {
        if (settings.date.isPresent()) {
            return List.of(settings.date.get());
        }
        Optional<String> part = settings.month
                .or(settings::quarter)
                .or(() -> Stream.of("month", "quarter")
                        .filter(name -> source.find(name)
                                .filter(column -> column.type() == ColumnType.NUMBER)
                                .isPresent())
                        .findFirst());
        if (part.isPresent()) {
            return List.of(settings.year.orElse(YEAR), part.get());
        }
        if (settings.year.isPresent()) {
            throw new InputException(
                    "year has no effect without a column of months or quarters. Give month or quarter, or remove year.",
                    QuickFix.set("year", ""));
        }
        return Stream.of("date", "observation_date", "time", "period", "month", "quarter")
                .filter(name -> source.find(name).isPresent())
                .findFirst()
                .map(List::of)
                .orElseThrow(() ->
                        new InputException("Name the column of dates in date, or set year with month or quarter."));
    }

    private static Entry entry(Table data, int row, List<Column> groups, List<String> time, boolean quarters) {
        List<String> group = groups.stream().map(column -> column.text(row)).toList();
        String first = data.get(time.get(0)).text(row);
        if (time.size() == 1) {
            return new Entry(row, group, Period.of(first), first);
        }
        String part = data.get(time.get(1)).text(row);
        String date = first + (quarters ? "-Q" : part.length() == 1 ? "-0" : "-") + part;
        return new Entry(row, group, Period.of(date), date);
    }

    private static void sortAndCheck(List<Entry> year) {
        year.sort(Comparator.comparingInt((Entry entry) -> entry.period.place()).thenComparing(Entry::date));
        for (int i = 1; i < year.size(); i++) {
            String date = year.get(i).date;
            // Stata has 52 weeks in every year, so a 53rd shares its number with a week at the turn of the year.
            int allowed = date.matches(".*-W(01|52)") && year.size() > 3 ? 2 : 1;
            if (i >= allowed && date.equals(year.get(i - allowed).date)) {
                throw new InputException("There is more than one row for " + label(year.get(i), year.get(i).date)
                        + ". List the columns that tell the series apart in by, or remove the duplicate.");
            }
        }
    }

    private static String label(Entry entry, String time) {
        return (String.join(" ", entry.group) + " " + time).strip();
    }

    /** Dates such as 2024-04-01 can stand for a day, a month, a quarter or a year: their spacing tells which. */
    private static Frequency frequency(List<List<Entry>> years) {
        List<Period> all =
                years.stream().flatMap(List::stream).map(Entry::period).toList();
        if (all.stream().allMatch(Period::isQuarter)) {
            return Frequency.QUARTERLY;
        }
        if (all.stream().allMatch(period -> period.day() == 0)) {
            return Frequency.MONTHLY;
        }
        if (years.stream().anyMatch(year -> months(year) < year.size())) {
            return Frequency.DAILY;
        }
        Set<Integer> months = all.stream().map(Period::month).collect(Collectors.toSet());
        if (months.size() == 1 && all.stream().map(Period::year).distinct().count() > 1) {
            return Frequency.ANNUAL;
        }
        return months.stream().map(month -> month % 3).distinct().count() == 1
                ? Frequency.QUARTERLY
                : Frequency.MONTHLY;
    }

    private static long months(List<Entry> entries) {
        return entries.stream()
                .mapToInt(entry -> entry.period.month())
                .distinct()
                .count();
    }

    private static double value(
            List<Entry> year,
            double[] numbers,
            Frequency frequency,
            Statistic statistic,
            double minDayCount,
            Set<String> unfinished) {
        List<Entry> present =
                year.stream().filter(entry -> !Double.isNaN(numbers[entry.row])).toList();
        if (present.isEmpty()) {
            return Double.NaN;
        }
        Entry last = present.getLast();
        // Markets close, so days may be missing; but the first and the last week must be there.
        if (present.size() < minDayCount
                || months(present) < frequency.monthsWithValues
                || frequency == Frequency.DAILY && (present.getFirst().period.day() > 7 || last.period.day() < 25)) {
            unfinished.add(label(last, Integer.toString(last.period.year())));
            return Double.NaN;
        }
        double sum = present.stream().mapToDouble(entry -> numbers[entry.row]).sum();
        return switch (statistic) {
            case MEAN -> sum / present.size();
            case SUM -> sum;
            case LAST -> numbers[last.row];
        };
    }
}
