package org.isotherm.data.transform;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isotherm.numerics.InputException;

/**
 * A day, a month or a quarter, from a date as the readers write it.
 *
 * @param month of a quarter, its first
 * @param day 0 for a month or a quarter
 */
record Period(int year, int month, int day, boolean isQuarter) {
    private static final Pattern ISO =
            Pattern.compile("(\\d{4})-(?:Q([1-4])|(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\\d|3[01])(?:[ T].*)?)?)");

    private static final Pattern WEEK = Pattern.compile("(\\d{4})-W(0?[1-9]|[1-4]\\d|5[0-3])");

    /** A week, counted from 1 January as Stata does, stands for its middle day. */
    static Period of(String date) {
        Matcher week = WEEK.matcher(date);
        if (week.matches()) {
            LocalDate middle = LocalDate.ofYearDay(
                    Integer.parseInt(week.group(1)), Math.min(365, 7 * Integer.parseInt(week.group(2)) - 3));
            return new Period(middle.getYear(), middle.getMonthValue(), middle.getDayOfMonth(), false);
        }
        Matcher parts = ISO.matcher(date);
        if (!parts.matches()) {
            throw new InputException("'" + date + "' is not a date such as 2024-02-01, 2024-02, 2024-Q1 or 2024-W05.");
        }
        int year = Integer.parseInt(parts.group(1));
        return parts.group(2) != null
                ? new Period(year, 3 * Integer.parseInt(parts.group(2)) - 2, 0, true)
                : new Period(
                        year,
                        Integer.parseInt(parts.group(3)),
                        parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4)),
                        false);
    }

    /** A key that sorts periods within a year. */
    int place() {
        return 32 * month + day;
    }
}
