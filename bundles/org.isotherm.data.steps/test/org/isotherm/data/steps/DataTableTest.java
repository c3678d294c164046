package org.isotherm.data.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataTableTest {
    private static final String STUDY = """
        <study xmlns:data="urn:isotherm:data" format="1">
          <data:DataTable name="warming">
            <row>date,anomaly</row>
            <row>2000Q1,1</row><row>2000Q2,2</row><row>2000Q3,3</row><row>2000Q4,4</row><row>2002Q1,9</row>
            <data:ToYears/>
          </data:DataTable>
          <data:DataTable name="panel" file="wdi.csv" decimal="comma">
            <data:DropAggregates/>
            <data:WideToLong valuesTo="gdp"/>
            <data:Filter condition="[Country Name] != 'Peru'"/>
            <data:Derive name="double" formula="2 * gdp"/>
            <data:Join with="warming"><key>year</key></data:Join>
          </data:DataTable>
        </study>
        """;

    @TempDir
    Path folder;

    private Result panel(String rows) throws IOException {
        Files.writeString(folder.resolve("wdi.csv"), "Country Name;Country Code;2000;2001\n" + rows);
        Path file = Files.writeString(folder.resolve("test.study"), STUDY);
        try (OpenedStudy study = new OpenedStudy(new Catalog(new DataModule()), file.toString())) {
            Outcome outcome = new Solver(Workers.ONE).runAll(study.plan()).outcome("panel");
            return outcome.result().orElseThrow(() -> new AssertionError(outcome.message()));
        }
    }

    @Test
    void preparesAPanelAndSaysWhatItDid() throws IOException {
        Result result = panel("Namibia;NAM;1,500;2\nWorld;WLD;3;4\nPeru;PER;5;6\n");
        Table table = result.value(TableSource.class).orElseThrow().loadAll(Progress.NONE);
        assertArrayEquals(new double[] {3, 4}, table.numbers("double"));
        assertArrayEquals(new double[] {2.5, Double.NaN}, table.numbers("anomaly"));
        assertEquals(
                List.of("2001", "2002"), ((TextColumn) result.table("unmatched").get("key")).dictionary());
        Table detected = result.table("detected");
        List<String> set = IntStream.range(0, detected.rowCount())
                .filter(row -> detected.get("origin").text(row).equals("set"))
                .mapToObj(detected.get("setting")::text)
                .toList();
        assertEquals(List.of("decimal"), set);
        assertEquals(
                1,
                result.notes().stream()
                        .filter(note -> note.level() == Note.Level.WARNING)
                        .count());
    }

    @Test
    void defersUnusedColumnsOfLargeFile() throws IOException {
        Result result = panel("Namibia, Republic of;NAM;1,5;2\n".repeat(300_000) + "Peru;PER;6;oops\n");
        assertEquals(List.of("column", "type"), result.table("columns").names());
        TableSource source = result.value(TableSource.class).orElseThrow();
        assertTrue(assertThrows(InputException.class, () -> source.load(List.of("gdp"), Progress.NONE))
                .getMessage()
                .contains("line 300002"));
    }

    @Test
    void aJoinBlamesOnlyTheKeyThatLeavesRowsWithoutAMatch() throws IOException {
        Path file = Files.writeString(folder.resolve("join.study"), """
            <study xmlns:data="urn:isotherm:data" format="1">
              <data:DataTable name="climate">
                <row>place,year,heat</row><row>a,2000,1</row><row>b,2000,2</row>
              </data:DataTable>
              <data:DataTable name="output">
                <row>place,year,gdp</row><row>a,1999,1</row><row>a,2000,2</row>
                <data:Join with="climate"><key>place</key><key>year</key></data:Join>
              </data:DataTable>
            </study>""");
        try (OpenedStudy study = new OpenedStudy(new Catalog(new DataModule()), file.toString())) {
            Result result = new Solver(Workers.ONE)
                    .runAll(study.plan())
                    .outcome("output")
                    .result()
                    .orElseThrow();
            assertEquals(
                    List.of(
                            "1 of 2 rows have no match in 'climate', and its columns are missing there. Values of year that occur only here: 1. The table unmatched lists the keys."),
                    result.notes().stream()
                            .map(Note::text)
                            .filter(text -> text.contains("no match"))
                            .toList());
        }
    }
}
