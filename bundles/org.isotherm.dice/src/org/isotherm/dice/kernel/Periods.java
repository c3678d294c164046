package org.isotherm.dice.kernel;

import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;

/** The calendar of the model: 100 periods of five years from 2015. */
public final class Periods {
    public static final int COUNT = 100;
    public static final int FIRST_YEAR = 2015;
    public static final int YEARS = 5;

    private Periods() {}

    public static int year(int period) {
        return FIRST_YEAR + YEARS * period;
    }

    /** The last period that starts by this year. */
    public static int holding(int year) {
        return Math.clamp((year - FIRST_YEAR) / YEARS, 0, COUNT - 1);
    }

    /** The period that starts in this year; any other year is an {@link InputException}. */
    public static int startingIn(int year) {
        new Checks()
                .that(
                        year(holding(year)) == year,
                        "No period starts in " + year + ". They start every five years from 2015 to 2510.")
                .orThrow();
        return holding(year);
    }

    public static double[] years(int count) {
        return IntStream.range(0, count).mapToDouble(Periods::year).toArray();
    }
}
