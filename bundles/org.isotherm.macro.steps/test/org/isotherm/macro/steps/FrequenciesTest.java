package org.isotherm.macro.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.numerics.RandomStream;
import org.isotherm.solver.Run;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same values give the same response, however their periods are written. */
class FrequenciesTest {
    private static final int ROWS = 96;
    private static final int GAP = 40;

    @TempDir
    Path folder;

    private Run run(IntFunction<String> time, String settings) throws IOException {
        RandomStream random = RandomStream.of(1, 0);
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < ROWS; row++) {
            String line = time.apply(row) + "," + random.uniform() + "," + random.uniform();
            if (row != GAP) {
                lines.addFirst(line);
            }
        }
        lines.addFirst("time," + (settings.contains("period=") ? "part," : "") + "y,x");
        Files.write(folder.resolve("data.csv"), lines);
        return Studies.runSteps(folder, """
                <data:DataTable name='data' file='data.csv'/>
                <macro:TemperatureShock name='shock' data='data' time='time' variable='x' lead='2' lags='2' %1$s/>
                <macro:SeriesSummary name='summary' data='data' time='time' %1$s>
                  <variable>x</variable></macro:SeriesSummary>
                <macro:LocalProjection name='lp' data='shock' time='time' outcome='y' shock='shock' horizon='3' %1$s/>
                """.formatted(settings));
    }

    private static Table response(Run run) {
        return Studies.result(run, "lp").table("response");
    }

    static Stream<Arguments> spellings() {
        String quarterly = "frequency='quarterly'";
        String monthly = "frequency='monthly'";
        return Stream.of(
                spelling(quarterly, row -> 2000 + row / 4 + "Q" + (row % 4 + 1)),
                spelling(
                        quarterly,
                        row -> YearMonth.of(2000, 3)
                                .plusMonths(3L * row)
                                .atEndOfMonth()
                                .toString()),
                spelling(quarterly, row -> String.valueOf(2000 + row / 4.0)),
                spelling(quarterly, row -> 2000 + row / 4 + "" + (row % 4 + 1)),
                spelling(quarterly, row -> String.valueOf(row - 8)),
                spelling(quarterly + " period='part'", row -> 2000 + row / 4 + "," + (row % 4 + 1)),
                spelling(monthly, row -> YearMonth.of(2000, 1).plusMonths(row).toString()),
                spelling(
                        monthly,
                        row -> YearMonth.of(2000, 1).plusMonths(row).toString().replace("-", "")),
                spelling(monthly, row -> String.format(Locale.ROOT, "%.2f", 2000 + row / 12.0)),
                spelling(monthly, row -> String.format(Locale.ROOT, "%.2f", 2000 + (row + 0.5) / 12)),
                spelling(monthly + " period='part'", row -> 2000 + row / 12 + "," + (row % 12 + 1)),
                spelling("yearStep='5'", row -> String.valueOf(1502 + 5 * row)));
    }

    private static Arguments spelling(String settings, IntFunction<String> time) {
        return Arguments.of(settings, time);
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void lagsFollowThePeriodsAcrossAGap(String settings, IntFunction<String> time) throws IOException {
        Table yearly = response(run(row -> String.valueOf(1900 + row), ""));
        Table other = response(run(time, settings));
        for (String column : List.of("estimate", "standard_error", "n")) {
            assertArrayEquals(yearly.numbers(column), other.numbers(column), 1e-10, column);
        }
    }

    @ParameterizedTest
    @CsvSource({"hamilton,205,0.199031", "one-sided-hp,238,0.166298"})
    void filterDefaultsFollowFrequency(String filter, int rowCount, double deviation) throws IOException {
        Run run = Studies.runSteps(folder, """
                <data:DataTable name='series' file='%s'/>
                <macro:TemperatureShock name='shock' data='series' time='date' frequency='monthly'
                    variable='temperature' filter='%s'/>
                """.formatted(
                        SharedData.path("cases/estimation/filter-frequency-defaults/series.csv"), filter));
        Table statistics = Studies.result(run, "shock").table("statistics");
        assertEquals(rowCount, statistics.numbers("n")[0]);
        assertEquals(deviation, statistics.numbers("sd")[0], 1e-6);
    }

    @Test
    void theWindowIsInCalendarYears() throws IOException {
        Table yearly = response(run(row -> String.valueOf(1900 + row), "firstYear='1908' lastYear='1987'"));
        Run quarters = run(
                row -> 2000 + row / 4 + "-Q" + (row % 4 + 1), "frequency='quarterly' firstYear='2002' lastYear='2021'");
        assertArrayEquals(yearly.numbers("estimate"), response(quarters).numbers("estimate"), 1e-10);
        assertEquals(
                2002.25, Studies.result(quarters, "summary").table("series").numbers("year")[1]);
        assertArrayEquals(
                yearly.numbers("estimate"),
                response(run(row -> String.valueOf(1502 + 5 * row), "yearStep='5' firstYear='1538' lastYear='1941'"))
                        .numbers("estimate"),
                1e-10);
    }

    @Test
    void periodsThatDoNotFitTheSettingsAreNamed() throws IOException {
        assertRefused("set yearStep to 5.", row -> String.valueOf(1500 + 5 * row), "");
        assertRefused("not a multiple of 5 apart", row -> String.valueOf(1900 + row), "yearStep='5'");
        assertRefused(
                "name the column of quarters under period",
                row -> String.valueOf(1900 + row / 4),
                "frequency='quarterly'");
        assertRefused(
                "The quarter 2007-Q4 occurs twice",
                row -> YearMonth.of(2000, 1).plusMonths(row).toString(),
                "frequency='quarterly'");
        assertRefused(
                "set frequency to quarterly.",
                row -> YearMonth.of(2000, 1).plusMonths(3L * row).toString(),
                "frequency='monthly'");
        assertRefused(
                "quarters run from 1 to 4",
                row -> 2000 + row / 12 + "," + (row % 12 + 1),
                "frequency='quarterly' period='part'");
    }

    private void assertRefused(String reason, IntFunction<String> time, String settings) throws IOException {
        String message = run(time, settings).outcome("shock").message();
        assertTrue(message.contains(reason), message);
    }
}
