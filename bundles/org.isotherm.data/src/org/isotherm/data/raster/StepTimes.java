package org.isotherm.data.raster;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.cube.CfCalendar;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.cube.Dimension;
import org.isotherm.data.cube.TimeUnits;
import org.isotherm.data.cube.Variable;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;

/** The instants of a field's steps, as seconds in their calendar. */
record StepTimes(CfCalendar calendar, long[] instants) {
    static boolean isTime(Cube cube, Dimension dimension) {
        return coordinate(cube, dimension).isPresent();
    }

    private static Optional<Variable> coordinate(Cube cube, Dimension dimension) {
        return cube.coordinate(dimension).filter(time -> TimeUnits.isTime(time) || isDecimalYear(time) || isYear(time));
    }

    /** As Berkeley Earth dates its months. */
    private static boolean isDecimalYear(Variable time) {
        return time.units().equalsIgnoreCase("year A.D.");
    }

    /** As xarray leaves it after grouping by year. */
    private static boolean isYear(Variable time) {
        return time.name().equalsIgnoreCase("year")
                && !time.isText()
                && time.units().matches("(?i)(years?)?");
    }

    static StepTimes of(Cube cube, Field field) {
        if (field.stepDimension < 0) {
            throw new InputException(
                    field.variable + " has no dimension of time, so it cannot be joined with other files.");
        }
        Variable time = coordinate(cube, field.variable.dimensions().get(field.stepDimension))
                .orElseThrow();
        double[] values = time.numbers();
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new InputException("Some of the times " + time + " are missing.");
        }
        StepTimes times = TimeUnits.isTime(time)
                ? counted(cube, time, values)
                : new StepTimes(
                        CfCalendar.PROLEPTIC_GREGORIAN,
                        Arrays.stream(values)
                                .mapToLong(year -> middleOfMonth(time, year))
                                .toArray());
        for (int step = 1; step < values.length; step++) {
            if (times.instants[step] <= times.instants[step - 1]) {
                throw new InputException("The times " + time + " repeat or go back at " + times.day(step)
                        + ". Sort them, and drop those that repeat.");
            }
        }
        return times;
    }

    private static StepTimes counted(Cube cube, Variable time, double[] values) {
        TimeUnits units = TimeUnits.of(time);
        Optional<Variable> bounds = cube.bounds(time);
        double[] ends = bounds.map(Variable::numbers).orElse(new double[0]);
        if (bounds.isEmpty()
                || !IntStream.range(0, values.length)
                        .allMatch(step -> ends[2 * step] < ends[2 * step + 1]
                                && (step == 0 || ends[2 * step] > ends[2 * step - 2]))) {
            return new StepTimes(
                    units.calendar(),
                    Arrays.stream(values).mapToLong(units::instant).toArray());
        }
        TimeUnits own = TimeUnits.isTime(bounds.get())
                ? TimeUnits.of(bounds.get(), units.calendar().toString())
                : units;
        return new StepTimes(
                units.calendar(),
                IntStream.range(0, values.length)
                        .mapToLong(step -> own.instant((ends[2 * step] + ends[2 * step + 1]) / 2))
                        .toArray());
    }

    private static long middleOfMonth(Variable time, double year) {
        if (Math.abs(year) > 1e6) {
            throw new InputException("The time " + Numbers.exact(year) + " of " + time + " is no year.");
        }
        return TimeUnits.DAY
                * CfCalendar.PROLEPTIC_GREGORIAN.number(
                        (int) Math.floor(year), (int) (12 * (year - Math.floor(year))) + 1, 15);
    }

    CfCalendar.Day day(int step) {
        return calendar.day(Math.floorDiv(instants[step], TimeUnits.DAY));
    }
}
