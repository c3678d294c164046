package org.isotherm.data.transform;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.data.TimeScale;
import org.isotherm.data.UnitYears;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;

/** The period of each row of a table. */
public record Timeline(TimeScale scale, double[] periods) {
    private static final int LAST_YEAR = 9999;

    /** Years that are {@code step} apart. */
    public static Timeline ofYears(Table table, String column, int step) {
        if (table.rowCount() > 0
                && table.get(column) instanceof TextColumn text
                && text.text(0).matches("\\d{4}-(Q\\d|\\d\\d)")) {
            boolean quarters = text.text(0).contains("Q");
            throw new InputException(
                    "Column '" + column + "' holds " + (quarters ? "quarters" : "months") + ", such as " + text.text(0)
                            + ". The operation ToYears in the dataset makes the data yearly. To keep them as they are, set frequency to "
                            + (quarters ? "quarterly." : "monthly."),
                    QuickFix.set("frequency", quarters ? "quarterly" : "monthly"));
        }
        double[] years = UnitYears.checkedYears(table, column);
        int origin = Math.floorMod((int) years[0], step);
        for (double year : years) {
            if ((year - origin) % step != 0) {
                throw new InputException(
                        "The years " + (int) years[0] + " and " + (int) year + " are not a multiple of " + step
                                + " apart. Filter the data to every " + step + " years, or change yearStep.");
            }
        }
        return new Timeline(
                new TimeScale(TimeScale.Unit.YEAR, step, origin, false),
                Arrays.stream(years).map(year -> (year - origin) / step).toArray());
    }

    /**
     * Quarters or months, from dates, from numbers such as 2024.25 or 202404, or from whole numbers that count them.
     *
     * @param part the column of the quarter or month, if {@code column} holds only the year
     */
    public static Timeline of(Table table, String column, Optional<String> part, TimeScale.Unit unit) {
        TimeScale dated = new TimeScale(unit, 1, 0, false);
        Column time = table.get(column);
        for (int row = 0; row < table.rowCount(); row++) {
            if (time.isMissing(row)) {
                throw new InputException("Column '" + column + "' is empty in data row " + (row + 1)
                        + ", but every row needs its " + dated.singular() + ".");
            }
        }
        if (part.isPresent()) {
            double[] years = UnitYears.checkedYears(table, column);
            double[] parts = table.numbers(part.get());
            return byRow(dated, years.length, row -> period(years[row], parts[row], dated, part.get()));
        }
        if (time instanceof TextColumn dates) {
            return byRow(dated, dates.size(), row -> ofDate(dates.text(row), unit));
        }
        return ofNumbers(table.numbers(column), dated, column);
    }

    private static Timeline byRow(TimeScale scale, int rows, IntToDoubleFunction period) {
        return new Timeline(scale, IntStream.range(0, rows).mapToDouble(period).toArray());
    }

    private static double ofDate(String date, TimeScale.Unit unit) {
        Period period = Period.of(date);
        if (period.isQuarter() && unit != TimeScale.Unit.QUARTER) {
            throw new InputException(
                    "The data hold quarters, such as " + date + ", so set frequency to quarterly.",
                    QuickFix.set("frequency", "quarterly"));
        }
        return period.year() * unit.perYear() + (period.month() - 1) * unit.perYear() / 12;
    }

    private static Timeline ofNumbers(double[] times, TimeScale dated, String column) {
        int perYear = dated.unit().perYear();
        if (Arrays.stream(times).allMatch(time -> Math.abs(time) <= LAST_YEAR)) {
            if (Arrays.stream(times).allMatch(time -> time == Math.rint(time))) {
                return new Timeline(new TimeScale(dated.unit(), 1, 0, true), times);
            }
            // A fraction stands for the start or the middle of its period, and may be rounded to two decimals.
            return byRow(dated, times.length, row -> Math.floor(times[row] * perYear + 0.15));
        }
        return byRow(dated, times.length, row -> {
            int shift = times[row] > 10 * LAST_YEAR + 9 ? 100 : 10;
            return period(Math.floor(times[row] / shift), times[row] % shift, dated, column);
        });
    }

    private static double period(double year, double part, TimeScale scale, String column) {
        int perYear = scale.unit().perYear();
        if (!(year <= LAST_YEAR && part >= 1 && part <= perYear && part == Math.rint(part))) {
            throw new InputException("Column '" + column + "' gives "
                    + (Double.isNaN(part)
                            ? "no " + scale.singular()
                            : "the " + scale.singular() + " " + Numbers.exact(part))
                    + " in the year " + Numbers.exact(year) + ", but " + scale.plural() + " run from 1 to " + perYear
                    + ".");
        }
        return year * perYear + part - 1;
    }
}
