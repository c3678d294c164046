package org.isotherm.data;

import java.util.Locale;

/**
 * The periods in which lags count. Consecutive periods have consecutive numbers, and a year's number is the year.
 *
 * @param step how many years a period lasts, if the unit is the year
 * @param origin the year in which period 0 starts
 * @param counted whether the data only number their quarters or months, so that no calendar is known
 */
public record TimeScale(Unit unit, int step, int origin, boolean counted) {
    public static final TimeScale YEARS = new TimeScale(Unit.YEAR, 1, 0, false);

    /** What the data have a row for. */
    public enum Unit {
        YEAR(1),
        QUARTER(4),
        MONTH(12);

        private final int perYear;

        Unit(int perYear) {
            this.perYear = perYear;
        }

        public int perYear() {
            return perYear;
        }
    }

    public boolean isYearly() {
        return unit == Unit.YEAR && step == 1;
    }

    /** Such as "quarter". */
    public String singular() {
        return step > 1 ? step + "-year period" : unit.name().toLowerCase(Locale.ROOT);
    }

    public String plural() {
        return singular() + "s";
    }

    /** When a period starts, in years with a fraction; its own number if periods are only counted. */
    public double start(int period) {
        return origin + (double) period * step / numbersPerYear();
    }

    /** The first period that starts in this year or later. */
    public int firstFrom(int year) {
        return -Math.floorDiv((origin - year) * numbersPerYear(), step);
    }

    /** Such as 2024, 2024-Q1 or 2024-02. */
    public String label(int period) {
        int year = (int) Math.floor(start(period));
        int part = Math.floorMod(period, numbersPerYear()) + 1;
        return numbersPerYear() == 1
                ? String.valueOf(year)
                : year + (unit == Unit.QUARTER ? "-Q" : part < 10 ? "-0" : "-") + part;
    }

    private int numbersPerYear() {
        return counted ? 1 : unit.perYear;
    }
}
