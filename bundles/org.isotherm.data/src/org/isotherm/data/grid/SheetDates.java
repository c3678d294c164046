package org.isotherm.data.grid;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;
import org.isotherm.numerics.Numbers;

/** A spreadsheet stores a date as a count of days, and only its format tells it from a number. */
record SheetDates(boolean from1904) {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|General");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[dy]|mmm");
    private static final double LARGEST = 3e6;
    /** Excel counts a 29 February 1900, which never was. */
    private static final int AFTER_FALSE_LEAP_DAY = 61;

    /** {@code code} is null for a format that is built in. */
    static boolean isDateFormat(int id, String code) {
        return id >= 14 && id <= 17
                || id == 22
                || code != null
                        && DATE_PART
                                .matcher(LITERAL.matcher(code).replaceAll(""))
                                .find();
    }

    void add(Row row, double value, boolean isDate) {
        if (!isDate || Math.abs(value) >= LARGEST) {
            row.addNumber(Numbers.exact(value));
            return;
        }
        LocalDate dayZero =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < AFTER_FALSE_LEAP_DAY ? 31 : 30);
        row.add(text(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                dayZero.atStartOfDay().plusSeconds(Math.round(value * 86_400)))));
    }

    /** From ISO text, without the time if that is midnight. */
    static String text(String iso) {
        return iso.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "").replace('T', ' ');
    }
}
