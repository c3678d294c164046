package org.isotherm.data.cube;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;

/**
 * A unit such as "days since 1850-1-1", in its calendar. Instants are whole seconds from the calendar's day 0, in UTC.
 *
 * @param subject what messages call the times
 */
public record TimeUnits(String subject, CfCalendar calendar, double secondsEach, double origin) {
    public static final int DAY = 86_400;

    /** Keeps years within the range of an int, and of Java's dates. */
    private static final double FURTHEST_SECONDS = 1e15;

    private static final Pattern UNITS =
            Pattern.compile("(?i)(\\w+)\\s+since\\s+(-?\\d{1,6})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?"
                    + "(?:(?:T|\\s+)(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)?)?"
                    + "\\s*(?:Z|UTC|GMT|([+-]|(?<=\\s))(\\d\\d?)(?::?(\\d\\d))?)?");

    public static boolean isTime(Variable variable) {
        return !variable.isText() && variable.units().matches("(?i)\\w+\\s+since\\s.*");
    }

    /** Throws an {@link InputException} for a unit or a calendar that gives no dates. */
    public static TimeUnits of(Variable variable) {
        return of(variable, variable.attributes().text("calendar"));
    }

    /** For bounds, which follow the calendar of their coordinate. */
    public static TimeUnits of(Variable variable, String calendar) {
        try {
            return parse(variable.toString(), variable.units(), calendar);
        } catch (InputException e) {
            throw new InputException("The times " + variable + " cannot be dated. " + e.getMessage(), e);
        }
    }

    private static TimeUnits parse(String subject, String units, String calendarName) {
        CfCalendar calendar = CfCalendar.named(calendarName)
                .orElseThrow(() -> new InputException("The calendar '" + calendarName + "' is unknown. Isotherm knows "
                        + Names.list(Stream.of(CfCalendar.values())
                                .map(CfCalendar::toString)
                                .toList()) + "."));
        Matcher parts = UNITS.matcher(units);
        if (!parts.matches()) {
            throw new InputException("The unit '" + units + "' is not of the form 'days since 1850-01-01'.");
        }
        CfCalendar.Day day =
                new CfCalendar.Day((int) group(parts, 2, 0), (int) group(parts, 3, 1), (int) group(parts, 4, 1));
        if (day.month() < 1
                || day.month() > 12
                || !calendar.day(calendar.number(day.year(), day.month(), day.day()))
                        .equals(day)) {
            throw new InputException("The unit '" + units + "' names a day that the " + calendar + " calendar lacks.");
        }
        double zone = ("-".equals(parts.group(8)) ? -1 : 1) * (3600 * group(parts, 9, 0) + 60 * group(parts, 10, 0));
        return new TimeUnits(
                subject,
                calendar,
                seconds(parts.group(1)),
                (double) DAY * calendar.number(day.year(), day.month(), day.day())
                        + 3600 * group(parts, 5, 0)
                        + 60 * group(parts, 6, 0)
                        + group(parts, 7, 0)
                        - zone);
    }

    private static double group(Matcher parts, int group, double otherwise) {
        return parts.group(group) == null ? otherwise : Double.parseDouble(parts.group(group));
    }

    private static double seconds(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "days", "day", "d" -> DAY;
            case "hours", "hour", "hrs", "hr", "h" -> 3600;
            case "minutes", "minute", "mins", "min" -> 60;
            case "seconds", "second", "secs", "sec", "s" -> 1;
            case "milliseconds" -> 1e-3;
            case "microseconds" -> 1e-6;
            case "nanoseconds" -> 1e-9;
            default ->
                throw new InputException(
                        "'" + unit + " since' has no fixed length. Save the times as days since a date.");
        };
    }

    public long instant(double value) {
        double seconds = origin + value * secondsEach;
        if (!(Math.abs(seconds) < FURTHEST_SECONDS)) {
            throw new InputException("The time " + Numbers.exact(value) + " of " + subject + " is no date.");
        }
        return Math.round(seconds);
    }

    /** Whether a table gives the variable as dates. */
    static boolean givesDates(Variable variable) {
        try {
            return isTime(variable) && of(variable) != null;
        } catch (InputException _) {
            return false;
        }
    }

    /**
     * Times as text that sorts, and any other values as they are. A clock is added if one needs it, or if asked for.
     */
    static Column asDates(Variable variable, Column values, boolean alwaysClock) {
        if (!givesDates(variable)) {
            return values;
        }
        TimeUnits units = of(variable);
        double[] times = ((NumberColumn) values).values();
        boolean clock = alwaysClock
                || Arrays.stream(times).anyMatch(time -> !Double.isNaN(time) && units.instant(time) % DAY != 0);
        return TextColumn.of(
                values.name(),
                Arrays.stream(times)
                        .mapToObj(time -> Double.isNaN(time) ? "" : units.text(units.instant(time), clock))
                        .toList());
    }

    private String text(long instant, boolean clock) {
        return calendar.day(Math.floorDiv(instant, DAY))
                + (clock
                        ? " "
                                + DateTimeFormatter.ISO_LOCAL_TIME.format(
                                        LocalTime.ofSecondOfDay(Math.floorMod(instant, DAY)))
                        : "");
    }
}
