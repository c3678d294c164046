package org.isotherm.data.grid;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.data.ReadOptions.DateOrder;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;

/** Rewrites days, months and quarters in their common spellings as 2024-02-01, 2024-02 and 2024-Q1. */
record DateSyntax(Optional<DateOrder> order, Optional<Integer> centuryStart) {
    private static final String NAME =
            "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\.?";
    private static final String YEAR = "([12]\\d{3})";
    private static final String ANY_YEAR = "([12]\\d{3}|\\d\\d)";
    private static final String PART = "(\\d\\d?)";
    private static final Pattern TIME =
            Pattern.compile("[ t](\\d\\d?):(\\d\\d)(:\\d\\d(?:\\.\\d+)?)?(?: ?([ap])m)?(z|[+-]\\d\\d:?\\d\\d)?$");
    private static final Form NUMERIC_DAY = new Form("abY", PART + "[-/]" + PART + "[-/]" + ANY_YEAR);
    private static final List<Form> FORMS = List.of(
            new Form("YMD", YEAR + "[-/.]" + PART + "[-/.]" + PART),
            NUMERIC_DAY,
            new Form("DMY", PART + "\\. ?" + PART + "\\. ?" + YEAR),
            new Form("DMY", "(\\d\\d)\\.(\\d\\d)\\.(\\d\\d)"),
            new Form("DMY", PART + "(?:st|nd|rd|th|\\.)?[-/ ]?" + NAME + "[-/ ,]*" + ANY_YEAR),
            new Form("MDY", NAME + "[-/ ]" + PART + "(?:st|nd|rd|th)?[-/ ,]+" + YEAR),
            new Form("YMD", YEAR + "[-/ ]" + NAME + "[-/ ]" + PART),
            new Form("YM", YEAR + "(?:[-/]|[- ]?m)" + PART),
            new Form("YM", YEAR + "[-/ ]?" + NAME),
            new Form("MY", PART + "[-/]" + YEAR),
            new Form("MY", NAME + "[-/ ]?" + YEAR),
            new Form("MY", NAME + "-(\\d\\d)"),
            new Form("YQ", YEAR + "[-/:. ]?q([1-4])"),
            new Form("QY", "q([1-4])[-/ ]?" + YEAR));

    /** The fields name the pattern's groups; a and b are the day and the month in an unknown order. */
    private record Form(String fields, Pattern pattern) {
        Form(String fields, String regex) {
            this(fields, Pattern.compile(regex));
        }
    }

    /** Whether the text is a date in some order and century. */
    static boolean isDate(String text) {
        return text.length() >= 6
                && text.length() <= 40
                && Stream.of(DateOrder.values())
                        .anyMatch(each -> new DateSyntax(Optional.of(each), Optional.of(1950))
                                .iso(text)
                                .isPresent());
    }

    /** The order that this date proves, by a part above 12. */
    static Optional<DateOrder> orderOf(String text) {
        Matcher date = NUMERIC_DAY.pattern.matcher(text);
        if (!date.lookingAt() || Math.max(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2))) <= 12) {
            return Optional.empty();
        }
        return Optional.of(Integer.parseInt(date.group(1)) > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
    }

    /** Empty if the text is no date. Throws if it is one that a setting must settle. */
    Optional<String> iso(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher time = TIME.matcher(lower);
        boolean timed = lower.indexOf(':') > 0 && time.find();
        for (Form form : FORMS) {
            Matcher date = form.pattern.matcher(timed ? lower.substring(0, time.start()) : lower);
            if (date.matches()) {
                try {
                    return Optional.of(day(form.fields, date, text) + (timed ? time(time) : ""));
                } catch (DateTimeException _) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private String day(String formFields, Matcher date, String text) {
        if (formFields.startsWith("ab")
                && order.isEmpty()
                && Integer.parseInt(date.group(1)) != Integer.parseInt(date.group(2))) {
            throw new InputException("'" + text
                            + "' may have the day or the month first. Set dateOrder to day-first or month-first.")
                    .withSubject(Subject.ofParameter("dateOrder"));
        }
        String fields =
                formFields.replace("ab", order.orElse(DateOrder.DAY_FIRST) == DateOrder.DAY_FIRST ? "DM" : "MD");
        int year = Integer.parseInt(date.group(fields.indexOf('Y') + 1));
        if (year < 100) {
            int start = centuryStart.orElseThrow(() -> new InputException("'" + text
                            + "' has no century. Set centuryStart to the earliest year that it may mean, such as 1950.")
                    .withSubject(Subject.ofParameter("centuryStart")));
            year = start + Math.floorMod(year - start, 100);
        }
        if (fields.contains("Q")) {
            return year + "-Q" + date.group(fields.indexOf('Q') + 1);
        }
        String name = date.group(fields.indexOf('M') + 1);
        YearMonth month = YearMonth.of(
                year, Character.isDigit(name.charAt(0)) ? Integer.parseInt(name) : NAME.indexOf(name) / 4 + 1);
        return fields.contains("D")
                ? month.atDay(Integer.parseInt(date.group(fields.indexOf('D') + 1)))
                        .toString()
                : month.toString();
    }

    /** Nothing for midnight, which spreadsheets add to plain dates. */
    private static String time(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        hour = time.group(4) == null ? hour : hour % 12 + (time.group(4).equals("p") ? 12 : 0);
        String clock = LocalTime.of(hour, Integer.parseInt(time.group(2))) + Objects.toString(time.group(3), ":00");
        return clock.matches("00:00:00[.0]*")
                ? ""
                : " " + clock + Objects.toString(time.group(5), "").toUpperCase(Locale.ROOT);
    }
}
