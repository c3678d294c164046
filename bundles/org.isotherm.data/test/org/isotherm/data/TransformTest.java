package org.isotherm.data;

import static org.isotherm.data.Tables.assertRefused;
import static org.isotherm.data.Tables.csv;
import static org.isotherm.data.Tables.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.data.transform.AnnualTable;
import org.isotherm.data.transform.DerivedSource;
import org.isotherm.data.transform.FilteredSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.data.transform.JoinedSource;
import org.isotherm.data.transform.LongSource;
import org.isotherm.numerics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformTest {
    private static final TableSource PANEL = table("country,year,J-D,gdp\nNA,2000,-1,1\nNA,2001,2,NA\nDE,2002,3,4\n");

    private static TableSource table(String text) {
        return CsvTable.ofText(text, "t");
    }

    private static AnnualTable annual(String text, AnnualTable.Statistic statistic, String... by) {
        return AnnualTable.of(
                table(text),
                new AnnualTable.Settings(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        List.of(by),
                        List.of(),
                        statistic),
                Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "-GDP^2 + 2^-1; -0.5,,-15.5",
                "2 ^ -gdp ^ 0.5 * -4; -2,,-1",
                "1 + !!gdp - -1; 3,,3",
                "2^3^2 - 8/4/2 - 1; 510,510,510",
                "ln([J-D]) > 1; ,0,1",
                "`J-D` % 2 + 1e1; 11,10,11",
                "if(gdp > 1, \"rich\", 'poor'); poor,,rich",
                "if(year = 2001, 5); ,5,",
                "gdp > 0 or year == 2001; 1,1,1",
                "gdp > 0 & (year != 2001); 1,0,1",
                "not(missing(gdp)) and (country == \"NA\"); 1,0,0",
                "in(country, \"DE\", \"[x] & y\"); 0,0,1",
                "max(gdp, 2, [J-D]); 2,,4",
                "round([J-D] / 2); -1,1,2",
                "1 / (year - 2000); ,1,0.5",
                "text(country, \"-\", year); NA-2000,NA-2001,DE-2002",
                "quarter(\"2020-05-01\") + number(\"01\"); 3,3,3",
                "contains(country, \"E\"); 0,0,1"
            })
    void derivesColumns(String formula, String expected) {
        assertEquals(expected, String.join(",", texts(new DerivedSource(PANEL, "z", new Formula(formula)), "z")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "gpd; no column 'gpd'",
                "exec(gdp); no function",
                "country + 1; is text",
                "country == 1; quotation marks",
                "ln(1, 2); arguments",
                "gdp +; Cannot read",
                "(gdp; Cannot read",
                "\"open; Cannot read",
                "[J-D; Cannot read",
                "gdp year; Cannot read",
                "~ ~; Cannot read",
                "ln(); Cannot read",
                "1, 2; Cannot read",
                "0x10; not a number"
            })
    void refusesBadFormulas(String formula, String message) {
        assertRefused(() -> new DerivedSource(PANEL, "z", new Formula(formula)), message);
    }

    @Test
    void aFilterDropsFalseAndUnknown() {
        assertEquals(List.of("DE"), texts(new FilteredSource(PANEL, new Formula("gdp > 1")), "country"));
        assertEquals(List.of(), texts(new FilteredSource(PANEL, new Formula("0")), "country"));
    }

    @Test
    void aJoinReportsWhatIsUnmatched() {
        TableSource world = table("year,gdp\n2002,7\n2000,5\n1999,1");
        JoinedSource joined = new JoinedSource(
                PANEL,
                world,
                new JoinedSource.Settings("world", List.of("year"), List.of("year"), false),
                Progress.NONE);
        assertEquals(List.of("5", "", "7"), texts(joined, "world_gdp"));
        JoinedSource.Unmatched unmatched = joined.findUnmatched(Progress.NONE);
        assertEquals(1, unmatched.leftRows());
        assertEquals(List.of("2001"), unmatched.leftKeys());
        assertEquals(List.of("1999"), unmatched.rightKeys());
        assertEquals(
                List.of("2000", "2002"),
                texts(
                        new JoinedSource(
                                PANEL,
                                table("t,x\n2002,7\n2000,5"),
                                new JoinedSource.Settings("w", List.of("year"), List.of("t"), true),
                                Progress.NONE),
                        "year"));
        assertRefused(
                () -> new JoinedSource(
                        PANEL,
                        PANEL,
                        new JoinedSource.Settings("panel", List.of("country"), List.of("country"), false),
                        Progress.NONE),
                "multiply",
                "NA");
    }

    @Test
    void stacksYearsAndMonths() {
        TableSource stacked = new LongSource(table("id,1990,1991 [YR1991]\na,1,\nb,3,4"), List.of(), "year", "value");
        assertEquals("id,year,value\na,1990,1\na,1991,\nb,1990,3\nb,1991,4\n", csv(stacked));
        assertEquals(List.of("a", "a", "b", "b"), texts(stacked, "id"));
        TableSource months = table("Year,Jan,Feb\n2000,1,2");
        assertEquals(
                "Year,month,x\n2000,1,1\n2000,2,2\n", csv(new LongSource(months, List.of("Jan", "Feb"), "month", "x")));
        assertRefused(() -> new LongSource(months, List.of("Jan"), "year", "x"), "namesTo");
    }

    @Test
    void anUnfinishedYearHasNoValue() {
        String quarters = "date,x\n2001-01-01,9\n2000-10-01,6\n2000-01-01,1\n2000-04-01,2\n2000-07-01,3\n";
        AnnualTable mean = annual(quarters, AnnualTable.Statistic.MEAN);
        assertEquals("year,x\n2000,3\n2001,\n", csv(mean.table()));
        assertEquals(List.of("2001"), mean.unfinished());
        assertEquals(
                "year,x\n2000,6\n2001,\n",
                csv(annual(quarters, AnnualTable.Statistic.LAST).table()));
        String months = IntStream.range(0, 24)
                .mapToObj(i -> (i < 12 ? "a" : "b") + ",2000," + (i % 12 + 1) + "," + (i == 13 ? "" : "1"))
                .collect(Collectors.joining("\n", "id,year,month,x\n", ""));
        assertEquals(
                "id,year,x\na,2000,12\nb,2000,\n",
                csv(annual(months, AnnualTable.Statistic.SUM, "id").table()));
        assertRefused(() -> annual(months, AnnualTable.Statistic.SUM), "more than one row", "by");
        String days = LocalDate.of(2000, 1, 3)
                .datesUntil(LocalDate.of(2001, 12, 10))
                .map(day -> day + ",2")
                .collect(Collectors.joining("\n", "date,x\n", ""));
        assertEquals(
                "year,x\n2000,2\n2001,\n",
                csv(annual(days, AnnualTable.Statistic.MEAN).table()));
    }
}
