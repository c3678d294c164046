package org.isotherm.data.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isotherm.data.Finding;
import org.isotherm.data.cube.CfCalendar;
import org.isotherm.data.cube.TimeUnits;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;

/** The steps of a whole series: how long each is, and which years or months they fill. */
final class Timeline {
    private final StepTimes times;
    private final Spacing spacing;
    /** The median distance of two steps. */
    private final long seconds;

    /** What a step stands for. */
    enum Spacing {
        DAY_OR_LESS,
        MONTH,
        YEAR
    }

    /** A year, or a month if {@code month} is not 0, and its steps from {@code first} to before {@code end}. */
    record Stretch(int year, int month, int first, int end, boolean isFilled) {
        @Override
        public String toString() {
            return month == 0 ? Integer.toString(year) : String.format(Locale.ROOT, "%d-%02d", year, month);
        }
    }

    Timeline(StepTimes times, String origin) {
        this.times = times;
        long[] instants = times.instants();
        long[] gaps = IntStream.range(1, instants.length)
                .mapToLong(step -> instants[step] - instants[step - 1])
                .sorted()
                .toArray();
        seconds = gaps[(gaps.length - 1) / 2];
        double days = (double) seconds / TimeUnits.DAY;
        if (days > 1 && (days < 28 || days > 31) && (days < 360 || days > 366)) {
            throw new InputException("The steps of " + origin + " are " + Numbers.rounded(days, 4)
                    + " days apart. Isotherm reads steps of up to a day, months and years.");
        }
        spacing = days <= 1 ? Spacing.DAY_OR_LESS : days <= 31 ? Spacing.MONTH : Spacing.YEAR;
        for (int step = 1; step < instants.length && spacing != Spacing.DAY_OR_LESS; step++) {
            if (start(times.day(step), spacing == Spacing.MONTH, 0)
                    == start(times.day(step - 1), spacing == Spacing.MONTH, 0)) {
                throw new InputException(origin + " has two steps in one " + Finding.word(spacing) + ", on "
                        + times.day(step - 1) + " and " + times.day(step) + ".");
            }
        }
    }

    Spacing spacing() {
        return spacing;
    }

    int size() {
        return times.instants().length;
    }

    int month(int step) {
        return times.day(step).month();
    }

    /** The length of a step. */
    double days(int step) {
        return spacing == Spacing.DAY_OR_LESS
                ? (double) seconds / TimeUnits.DAY
                : daysAround(times.day(step), spacing == Spacing.MONTH);
    }

    private long start(CfCalendar.Day day, boolean monthly, int later) {
        return monthly
                ? times.calendar().number(day.year(), day.month() + later, 1)
                : times.calendar().number(day.year() + later, 1, 1);
    }

    private long daysAround(CfCalendar.Day day, boolean monthly) {
        return start(day, monthly, 1) - start(day, monthly, 0);
    }

    /** Every year or month that has a step. */
    List<Stretch> stretches(boolean monthly) {
        if (monthly && spacing == Spacing.YEAR) {
            throw new InputException("The grid has one step a year, so period cannot be month.");
        }
        List<Stretch> stretches = new ArrayList<>();
        for (int first = 0, end = 0; first < size(); first = end) {
            CfCalendar.Day day = times.day(first);
            long until = TimeUnits.DAY * start(day, monthly, 1);
            boolean gapless = true;
            for (end++; end < size() && times.instants()[end] < until; end++) {
                gapless &= spacing != Spacing.DAY_OR_LESS
                        || Math.abs(times.instants()[end] - times.instants()[end - 1] - seconds) <= seconds / 2;
            }
            long step = spacing == Spacing.DAY_OR_LESS ? seconds : 1;
            long lacking = (spacing == Spacing.DAY_OR_LESS
                            ? TimeUnits.DAY * daysAround(day, monthly)
                            : spacing == Spacing.MONTH && !monthly ? 12 : 1)
                    - (end - first) * step;
            Stretch stretch = new Stretch(day.year(), monthly ? day.month() : 0, first, end, gapless && lacking < step);
            if (lacking <= -step) {
                throw new InputException("The grid's steps are closer together in " + stretch
                        + " than elsewhere. They must all have one length.");
            }
            stretches.add(stretch);
        }
        return stretches;
    }

    /** The date of a step, as exact as its length warrants. */
    String date(int step) {
        String day = times.day(step).toString();
        return day.substring(0, day.length() - 3 * spacing.ordinal());
    }

    @Override
    public String toString() {
        String length = spacing != Spacing.DAY_OR_LESS
                ? "a " + Finding.word(spacing)
                : seconds == TimeUnits.DAY ? "a day" : Numbers.rounded(seconds / 3600.0, 4) + " h";
        return size() + " steps of " + length + ", " + date(0) + " to " + date(size() - 1) + ", " + times.calendar()
                + " calendar";
    }
}
