package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.DataFile;
import org.isotherm.data.DataFiles;
import org.isotherm.data.Decision;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts that downloads and other programs have, from the folder {@code field}. */
class FieldFilesTest {
    private static final Path FIELD = Path.of("test/field");

    static Stream<String> filesWithAReading() {
        return Stream.of(FIELD.toFile().list())
                .filter(name -> !name.endsWith(".study") && Files.exists(expected(name)))
                .sorted();
    }

    private static Path expected(String name) {
        return FIELD.resolve(name.replaceFirst("\\.\\w+$", "") + ".expected.csv");
    }

    private static DataFile open(String name) {
        return DataFiles.open(
                FIELD.resolve(name),
                name.equals("commented-names.txt")
                        ? ReadOptions.builder().headerLine(0).build()
                        : ReadOptions.DETECT,
                Progress.NONE);
    }

    private static Run run(String study, String... settings) {
        try (OpenedStudy opened = new OpenedStudy(
                Examples.CATALOG, FIELD.resolve(study + ".study").toString())) {
            Stream.of(settings).forEach(opened::set);
            return new Solver(Workers.ONE).runAll(opened.plan());
        }
    }

    private static Result result(Run run, String step) {
        return run.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.outcome(step).message()));
    }

    private static Table rows(Run run, String step) {
        return result(run, step).value(TableSource.class).orElseThrow().loadAll(Progress.NONE);
    }

    private static String notes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }

    private static void assertSays(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), text));
    }

    @ParameterizedTest
    @MethodSource("filesWithAReading")
    void readsAsItsAuthorMeant(String name) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvExport.write(open(name), out);
        assertEquals(Files.readString(expected(name)), out.toString(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "declared-missing.csv, Declared missing",
        "r-missing-text.csv, Quoted text",
        "merged-cells.xlsx, Merged cells",
        "zoned-dates.parquet, Time zone",
        "flagged-values.tsv, Flags",
        "notes-sheet-first.xlsx, Sheet",
        "title-lines.csv, Title lines",
        "repeated-header.txt, Repeated names",
        "r-row-names.txt, Row names",
        "pandas-two-levels.csv, Two rows of names",
        "footnote-column.xlsx, Footnotes",
        "country-files, Folder",
        "world-bank.zip, Archive",
        "iamc-parts.xlsx, Sheet"
    })
    void theRuleThatDecidedSaysSo(String name, String rule) {
        assertTrue(
                open(name).decisions().stream().map(Decision::rule).anyMatch(rule::equals),
                open(name).decisions().toString());
    }

    @Test
    void aFileOfRIsNamedWithTheLineThatConvertsIt() {
        assertSays(
                assertThrows(InputException.class, () -> open("r-data.rds")).getMessage(),
                "RDS",
                "readRDS(\"r-data.rds\")");
    }

    @Test
    void textThatRLeftMissingIsNoCategory() {
        Result fit = result(run("r-missing-text"), "fit");
        assertEquals(6, fit.quantity("observations").value());
        assertArrayEquals(
                new double[] {-1.7, 3.0},
                DoubleStream.of(fit.table("coefficients").numbers("estimate"))
                        .sorted()
                        .toArray(),
                1e-12);
    }

    @Test
    void rejectsCountriesInDifferentSpellingsAndOffersCountryKey() {
        assertSays(run("join-names").outcome("income").message(), "another spelling", "set countryKey to country");
        Table joined = rows(run("join-names", "income.join1.countryKey=country"), "income");
        assertEquals(
                32,
                DoubleStream.of(joined.numbers("temperature"))
                        .filter(Double::isFinite)
                        .count());
    }

    @Test
    void timeThatIsNotYearlyIsCalledSo() {
        Run run = run("not-yearly");
        assertSays(run.outcome("every-five-years").message(), "5 apart", "set yearStep to 5");
        assertSays(run.outcome("quarterly").message(), "quarters", "ToYears");
    }

    @Test
    void datesAndMidYearsNameYears() {
        Run run = run("dated-columns");
        assertArrayEquals(new double[] {2020, 2030}, rows(run, "stamps").numbers("year"));
        assertArrayEquals(new double[] {2020, 2021}, rows(run, "midyears").numbers("year"));
    }

    @Test
    void lagsMayComeFromBeforeTheWindow() {
        assertEquals(
                16, result(run("window-lags"), "response").table("response").numbers("n")[0]);
        assertEquals(
                19,
                result(run("window-lags", "response.lagsBeforeWindow=true"), "response")
                        .table("response")
                        .numbers("n")[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTC", "America/New_York", "Asia/Tokyo"})
    void yearsDoNotMoveWithTheMachinesZone(String zone) {
        TimeZone own = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            Table years = rows(run("utc-months"), "t");
            assertArrayEquals(
                    new double[] {5.5, 17.5}, years.numbers(years.names().get(1)));
        } finally {
            TimeZone.setDefault(own);
        }
    }

    @Test
    void statasWeeksSortAndMakeYears() {
        Table weeks = open("stata-weeks.dta").loadAll(Progress.NONE);
        List<String> dates = IntStream.range(0, weeks.rowCount())
                .mapToObj(weeks.get(weeks.names().getFirst())::text)
                .toList();
        assertEquals(dates.stream().sorted().toList(), dates);
        assertEquals(25.5, rows(run("stata-weeks"), "t").numbers("v")[0]);
    }
}
