package org.isotherm.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.export.HtmlReport;
import org.isotherm.results.export.Outline;
import org.isotherm.results.export.Report;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static Report.Section section(String name, String remark, Result result) {
        return new Report.Section(
                name,
                "Kind",
                "",
                remark.isEmpty() ? Report.Completion.DONE : new Report.Completion(Report.Status.FAILED, name, remark),
                Optional.ofNullable(result),
                new TableBuilder("parameter").row(name + ".rate").build());
    }

    private static String html(Report.Section... sections) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Report report = new Report("Title", "", "", List.of(sections));
        HtmlReport.write(report, createFlatOutline(report), (_, _) -> new byte[0], out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static Result table(int rows, int columns) {
        return Result.builder()
                .table(
                        "grid",
                        "Grid",
                        new Table(IntStream.range(0, columns)
                                .<Column>mapToObj(j -> new NumberColumn("c" + j, Vectors.sequence(1000 * j, rows)))
                                .toList()))
                .build();
    }

    @Test
    void omitsCellsOfConfidentialTable() throws IOException {
        Table keys = new TableBuilder("key").row("Person 1").row("Person 2").build();
        String page = html(section(
                "a",
                "",
                Result.builder().addConfidentialTable("keys", "Keys", keys).build()));
        assertTrue(page.contains("Keys: 2 rows, listed only in a/keys.csv."));
        assertEquals(-1, page.indexOf("Person"));
    }

    @Test
    void aTableThatIsCutSaysSoAndNamesItsFile() throws IOException {
        assertTrue(html(section("a", "", table(100, 70)))
                .contains("Grid, 15 of 100 rows, the first 57 of 70 columns <small>a/grid.csv"));
    }

    @Test
    void aWideTableIsSplitWithoutLosingACell() throws IOException {
        String page = html(section("a", "", table(60, 20)));
        IntStream.range(0, 20).forEach(j -> assertTrue(page.contains(">" + (1000 * j + 59) + "<"), "Column " + j));
    }

    @Test
    void warningsAndFailuresStandBeforeTheFirstStepAndSourcesOnce() throws IOException {
        Result warned = Result.builder()
                .warning("test.few-rows", "Too few rows.")
                .citation("Doe (2020).")
                .build();
        String page = html(section("a", "", warned), section("b", "", warned), section("c", "This step failed.", null));
        String overview = page.substring(0, page.indexOf("<nav"));
        assertTrue(
                overview.contains("Too few rows. <small>a, b") && overview.contains("This step failed. <small>c"),
                overview);
        assertEquals(page.indexOf("Doe (2020)."), page.lastIndexOf("Doe (2020)."));
    }

    @Test
    void theSummaryHasFullPrecisionAndNoRowForAFailedStep() {
        Table summary = new Report(
                        "",
                        "",
                        "",
                        List.of(
                                section(
                                        "a",
                                        "",
                                        Result.builder()
                                                .quantity(Quantity.of("pi", "Pi", Math.PI, ""))
                                                .build()),
                                section("b", "Failed.", null)))
                .summary()
                .table();
        assertArrayEquals(new double[] {Math.PI}, summary.numbers("value"));
    }

    /** Makes every section a main one, without inputs. */
    static Outline createFlatOutline(Report report) {
        List<String> names =
                report.sections().stream().map(Report.Section::name).toList();
        return new Outline(
                names,
                names.stream()
                        .map(name -> new Outline.Node(name, List.of(), false, ""))
                        .toList());
    }

    @Test
    void splitTableRepeatsAllKeysAndShowsRoundYears() throws IOException {
        Table wide = table(551, 12).table("grid").with(new NumberColumn("year", Vectors.sequence(1750, 551)));
        String page = html(section(
                "a",
                "",
                Result.builder()
                        .table(
                                "paths",
                                "Paths",
                                wide.select(wide.names().reversed()),
                                ColumnSpec.YEAR,
                                ColumnSpec.ofKey("c11", "Path"))
                        .build()));
        assertEquals(2, page.split(">Path</th>").length - 1);
        assertEquals(2, page.split(">1775<").length - 1);
        assertFalse(page.contains(">1751<"));
    }

    @Test
    void longTableShowsItsDeclaredExcerpt() throws IOException {
        ResultTable largest = table(100, 1).tables().getFirst().withLargestAsExcerpt("c0", 2);
        String page = html(section("a", "", Result.builder().table(largest).build()));
        assertTrue(page.contains("2 of 100 rows") && page.indexOf(">99<") < page.indexOf(">98<"), page);
    }

    @Test
    void groupsSkippedStepsByOriginWhateverTheirRemarks() throws IOException {
        String page = html(Stream.of("a", "b")
                .map(name -> new Report.Section(
                        name,
                        "",
                        "",
                        new Report.Completion(Report.Status.SKIPPED, "a", "Remark " + name),
                        Optional.empty(),
                        Table.of()))
                .toArray(Report.Section[]::new));
        assertTrue(page.contains("<h3>Caveats</h3>\n<p class=\"warning\">Remark a <small>a, b"), page);
    }
}
