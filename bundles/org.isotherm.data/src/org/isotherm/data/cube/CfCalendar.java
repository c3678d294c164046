package org.isotherm.data.cube;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The calendars of the CF conventions. Days are counted from an origin of each calendar's own, and there is a year 0.
 */
public enum CfCalendar {
    /** Julian until 4 October 1582, which 15 October follows. */
    STANDARD("standard", "gregorian", ""),
    PROLEPTIC_GREGORIAN("proleptic_gregorian"),
    JULIAN("julian"),
    NO_LEAP("noleap", "365_day", "no_leap"),
    ALL_LEAP("all_leap", "366_day"),
    DAYS_360("360_day");

    private static final int[] DAYS_BEFORE = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
    /** The Julian 1 January of the year 0, in days from 1970. */
    private static final long JULIAN_ORIGIN = -719_530;

    private static final long REFORM = LocalDate.of(1582, 10, 15).toEpochDay();

    private final List<String> names;

    /** A day of some calendar. */
    public record Day(int year, int month, int day) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%04d-%02d-%02d", year, month, day);
        }
    }

    CfCalendar(String... names) {
        this.names = List.of(names);
    }

    static Optional<CfCalendar> named(String name) {
        return Stream.of(values())
                .filter(calendar -> calendar.names.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** The number of a day. The month 13 is January of the next year. */
    public long number(int year, int month, int day) {
        if (month > 12) {
            return number(year + 1, month - 12, day);
        }
        long inPlainYear = DAYS_BEFORE[month - 1] + day - 1;
        return switch (this) {
            case DAYS_360 -> 360L * year + 30 * (month - 1) + day - 1;
            case NO_LEAP -> 365L * year + inPlainYear;
            case ALL_LEAP -> 366L * year + inPlainYear + (month > 2 ? 1 : 0);
            case JULIAN ->
                JULIAN_ORIGIN
                        + 365L * year
                        + Math.floorDiv(year + 3, 4)
                        + inPlainYear
                        + (month > 2 && year % 4 == 0 ? 1 : 0);
            case PROLEPTIC_GREGORIAN -> LocalDate.of(year, month, 1).toEpochDay() + day - 1;
            case STANDARD ->
                (PROLEPTIC_GREGORIAN.number(year, month, day) < REFORM ? JULIAN : PROLEPTIC_GREGORIAN)
                        .number(year, month, day);
        };
    }

    public Day day(long number) {
        if (this == STANDARD) {
            return (number < REFORM ? JULIAN : PROLEPTIC_GREGORIAN).day(number);
        }
        long origin = number(0, 1, 1);
        int year = (int) Math.floorDiv((number - origin) * 400, number(400, 1, 1) - origin) + 1;
        while (number(year, 1, 1) > number) {
            year--;
        }
        int month = 12;
        while (number(year, month, 1) > number) {
            month--;
        }
        return new Day(year, month, (int) (number - number(year, month, 1)) + 1);
    }

    @Override
    public String toString() {
        return names.getFirst();
    }
}
