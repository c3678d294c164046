package org.isotherm.data;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;

/**
 * A table's rows laid out by unit and calendar year, so that lags follow the calendar across gaps. Units are sorted.
 *
 * @param rowOfCell for each unit in turn, the row of each year, or -1
 */
public record UnitYears(List<String> units, int firstYear, int yearCount, int[] rowOfCell) {
    private static final int MOST_CELLS = 20_000_000;

    /** A time series has no {@code unitColumn}. */
    public static UnitYears of(Table table, String yearColumn, Optional<String> unitColumn) {
        return of(table, checkedYears(table, yearColumn), TimeScale.YEARS, unitColumn);
    }

    /** With the number of each row's period in place of its year. */
    public static UnitYears of(Table table, double[] years, TimeScale scale, Optional<String> unitColumn) {
        checkRows(table);
        int firstYear = Integer.MAX_VALUE;
        int lastYear = Integer.MIN_VALUE;
        for (double year : years) {
            firstYear = Math.min(firstYear, (int) year);
            lastYear = Math.max(lastYear, (int) year);
        }
        int yearCount = lastYear - firstYear + 1;
        TextColumn unit = unitColumn.map(name -> asText(table.get(name))).orElse(null);
        List<String> units = unit == null ? List.of("") : sortedNames(unit);
        int[] unitOfCode = unit == null ? null : places(unit.dictionary(), units);
        if ((long) units.size() * yearCount > MOST_CELLS) {
            throw new InputException(units.size() + " units over " + yearCount + " " + scale.plural()
                    + " exceed the limit of " + MOST_CELLS + " cells.");
        }
        int[] rowOfCell = new int[units.size() * yearCount];
        Arrays.fill(rowOfCell, -1);
        for (int row = 0; row < years.length; row++) {
            int cell = (unit == null ? 0 : unitOfCode[unit.codes()[row]]) * yearCount + (int) years[row] - firstYear;
            if (rowOfCell[cell] >= 0) {
                throw new InputException(
                        "The " + scale.singular() + " " + scale.label((int) years[row]) + " occurs twice"
                                + (unit == null
                                        ? ". Remove the duplicate or, for a panel, name the country column."
                                        : " for " + unit.text(row) + ". Remove the duplicate.")
                                + (scale.counted()
                                        ? " If the time holds only years, name the column of " + scale.plural()
                                                + " under period."
                                        : scale.isYearly()
                                                ? " Quarters or months need their frequency stated, or the operation ToYears in the dataset."
                                                : ""));
            }
            rowOfCell[cell] = row;
        }
        return new UnitYears(units, firstYear, yearCount, rowOfCell);
    }

    public static TextColumn asText(Column column) {
        if (column instanceof TextColumn text) {
            return text;
        }
        double[] numbers = ((NumberColumn) column).values();
        Map<String, Integer> dictionary = new LinkedHashMap<>();
        int[] codes = new int[numbers.length];
        for (int row = 0; row < codes.length; row++) {
            // The rows of one unit mostly follow each other, and share one look-up.
            codes[row] = row > 0 && numbers[row] == numbers[row - 1]
                    ? codes[row - 1]
                    : Double.isNaN(numbers[row])
                            ? -1
                            : dictionary.computeIfAbsent(column.text(row), _ -> dictionary.size());
        }
        return new TextColumn(column.name(), codes, List.copyOf(dictionary.keySet()));
    }

    private static int[] places(List<String> names, List<String> sorted) {
        Map<String, Integer> places = new HashMap<>(2 * sorted.size());
        sorted.forEach(name -> places.put(name, places.size()));
        return names.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
    }

    private static List<String> sortedNames(TextColumn unit) {
        boolean[] used = new boolean[unit.dictionary().size()];
        for (int code : unit.codes()) {
            if (code < 0) {
                throw new InputException(
                        "Column '" + unit.name() + "' is empty in some rows. Every row of a panel needs its country.");
            }
            used[code] = true;
        }
        return IntStream.range(0, used.length)
                .filter(code -> used[code])
                .mapToObj(unit.dictionary()::get)
                .sorted()
                .distinct()
                .toList();
    }

    private static void checkRows(Table table) {
        if (table.rowCount() == 0) {
            throw new InputException("The data have no rows.");
        }
    }

    /** A column of whole calendar years. */
    public static double[] checkedYears(Table table, String column) {
        checkRows(table);
        if (table.get(column) instanceof TextColumn text && text.text(0).matches("\\d{4}-(Q\\d|W?\\d\\d).*")) {
            String first = text.text(0);
            throw new InputException("Column '" + column + "' holds "
                    + (first.contains("Q")
                            ? "quarters"
                            : first.contains("W") ? "weeks" : first.length() == 7 ? "months" : "dates")
                    + ", such as " + first
                    + ", but this step needs years. The operation ToYears in the dataset makes the data yearly.");
        }
        double[] given = table.numbers(column);
        // Some sources date each year by its middle.
        double[] years = Arrays.stream(given).allMatch(year -> year - Math.floor(year) == 0.5)
                ? Arrays.stream(given).map(Math::floor).toArray()
                : given;
        for (int row = 0; row < years.length; row++) {
            if (years[row] != Math.rint(years[row]) || Math.abs(years[row]) > 9999) {
                throw new InputException("Column '" + column + "' must hold whole calendar years, but data row "
                        + (row + 1) + " has " + (Double.isNaN(years[row]) ? "none" : Numbers.exact(years[row])) + ".");
            }
        }
        return years;
    }

    /** The greatest number that divides the distance between any two rows' periods; 0 if there is only one. */
    public int spacing() {
        return IntStream.range(0, rowOfCell.length)
                .filter(cell -> rowOfCell[cell] >= 0)
                .map(cell -> cell % yearCount)
                .distinct()
                .reduce(
                        0,
                        (a, b) ->
                                BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue());
    }

    /** The row of the same unit so many years before a cell, or -1. */
    public int rowBefore(int cell, int years) {
        int year = cell % yearCount - years;
        return year < 0 || year >= yearCount ? -1 : rowOfCell[cell - years];
    }

    /** A series by cell as it was this many years earlier; a negative lag is a lead. */
    public double[] lag(double[] series, int years) {
        double[] shifted = new double[series.length];
        Arrays.fill(shifted, Double.NaN);
        int count = yearCount - Math.abs(years);
        for (int start = 0; count > 0 && start < series.length; start += yearCount) {
            System.arraycopy(series, start + Math.max(0, -years), shifted, start + Math.max(0, years), count);
        }
        return shifted;
    }
}
