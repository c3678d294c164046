package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.isotherm.data.Table;
import org.isotherm.data.export.TableExport;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Money;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.export.Report;
import org.isotherm.results.export.TableFormatter;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Figure;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.analysis.Comparison;
import org.isotherm.solver.output.Formats;
import org.isotherm.solver.output.OutputFolder;
import org.isotherm.solver.output.RunReport;
import org.isotherm.solver.output.Verification;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Labels reach every reader, and decide nothing. */
class PresentationTest {
    private static final Catalog SCRAMBLED = new Catalog(new LabelScrambler(Examples.MODULES));
    private static final List<String> ANALYSES = List.of("compared", "sweep", "tornado", "draws", "sobol");
    private static final String STEPS = """
        <macro:GrowthScenario name='patient' damages='damages' warming='warming' discountRate='0.015'/>
        <a:ScenarioComparison name='compared'><step>cost</step><step>patient</step></a:ScenarioComparison>
        <a:Sweep name='sweep'><quantity>cost.scc</quantity>
          <a:SweptRange parameter='cost.discountRate' from='0.01' to='0.03' points='3'/></a:Sweep>
        <a:Tornado name='tornado' quantity='cost.scc'>
          <a:Swing parameter='cost.discountRate' low='0.01' high='0.03'/></a:Tornado>
        <a:MonteCarlo name='draws' draws='10'><quantity>cost.scc</quantity><estimate>damages</estimate></a:MonteCarlo>
        <a:Sobol name='sobol' draws='16' quantity='cost.scc'><estimate>damages</estimate></a:Sobol>
        """;

    @TempDir
    static Path directory;

    private static Path studyFile;
    private static Run run;

    @BeforeAll
    static void runStudy() throws IOException {
        studyFile = Examples.CATALOG.example("quickstart").copyTo(directory);
        Files.writeString(
                studyFile,
                Files.readString(studyFile)
                        .replace("</study>", STEPS + "</study>")
                        .replace("<study ", "<study xmlns:a='urn:isotherm:analysis' "));
        run = runWith(Examples.CATALOG);
        OutputFolder.save(
                run,
                studyFile.toString(),
                directory.resolve("out"),
                new Formats(Set.of(), Set.of(TableExport.LATEX), OptionalInt.empty()),
                Progress.NONE);
    }

    private static Run runWith(Catalog catalog) {
        return new Solver(Workers.allCores()).runAll(new OpenedStudy(catalog, studyFile.toString()).plan());
    }

    private static Result getResult(Run source, String step) {
        return source.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(source.outcome(step).message()));
    }

    @Test
    void scrambledLabelsChangeNoVerdict() {
        for (Path output : List.of(directory.resolve("out"), Path.of("test/format-1/results-1.1"))) {
            assertEquals(
                    List.of(),
                    Verification.of(output, SCRAMBLED, Optional.empty(), Workers.allCores())
                            .differences());
        }
    }

    @Test
    void scrambledLabelsChangeNoComparison() {
        Result expected = getResult(run, "compared");
        Result actual = getResult(runWith(SCRAMBLED), "compared");
        Table expectedTable = expected.table("quantities");
        Table actualTable = actual.table("quantities");
        assertNotEquals(
                expectedTable.get("(quantity)").text(0),
                actualTable.get("(quantity)").text(0));
        assertArrayEquals(expectedTable.numbers("cost"), actualTable.numbers("cost"));
        assertArrayEquals(expectedTable.numbers("patient"), actualTable.numbers("patient"));
        assertEquals(
                expected.figures().stream().map(Figure::name).toList(),
                actual.figures().stream().map(Figure::name).toList());
        assertTrue(((BarChart) actual.figure("scc").chart())
                .groups()
                .getFirst()
                .interval()
                .isPresent());
    }

    @Test
    void analysesDeclareEveryColumnAndLevel() {
        ANALYSES.forEach(step -> assertEquals(List.of(), MissingDeclarations.find(getResult(run, step)), step));
    }

    @Test
    void exportsHaveLabelsAndCsvFilesHaveNames() throws IOException {
        Path output = directory.resolve("out");
        assertEquals(
                "(quantity),(unit),cost,patient,(name)",
                Files.readAllLines(output.resolve("compared/quantities.csv")).getFirst());
        assertEquals(
                "step,quantity,value,unit,lower,upper,level",
                Files.readAllLines(output.resolve("summary.csv")).getFirst());
        for (String file : List.of("compared/differences.tex", "sweep/sweep.tex", "tornado/tornado.tex")) {
            String latex = Files.readString(output.resolve(file));
            assertTrue(latex.contains("Source: Isotherm, study"), latex);
            assertFalse(latex.contains("discountRate"), latex);
        }
        assertFalse(Files.readString(output.resolve("report.html")).contains("(quantity)"));
    }

    @Test
    void comparisonShowsLabelsAndPriceYearsThatDiffer() {
        Map<String, Result> results = new LinkedHashMap<>();
        results.put("cost", createResult("Loss in 2100", 2020));
        results.put("patient", createResult("Loss in 2050", 2024));
        Result comparison = Comparison.of(run.plan().graph(), results);
        assertEquals(
                List.of("Loss in 2100 (cost); Loss in 2050 (patient)", "2020 $ (cost); 2024 $ (patient)", "5", "5"),
                TableFormatter.format(comparison.tables().getLast(), "").columns().stream()
                        .map(column -> column.formatCell(0))
                        .toList());
        assertTrue(comparison.notes().getLast().text().contains("prices of different years"));
    }

    private static Result createResult(String label, int year) {
        return Result.builder()
                .quantity(Quantity.of("loss", label, 5, Money.ofDollars(year, "")))
                .build();
    }

    @Test
    void omitsDescriptionThatCameWithACopy(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("copy.study"), """
                <study format='1' xmlns:m='urn:isotherm:macro'>
                  <m:WarmingFormula name='original' description='The benchmark'/>
                  <m:WarmingFormula name='copy' description='The benchmark' warmingBy2100='4'/>
                </study>""");
        try (OpenedStudy study = new OpenedStudy(Examples.CATALOG, file.toString())) {
            assertEquals(
                    List.of("The benchmark", ""),
                    RunReport.of(new Solver(Workers.ONE).runAll(study.plan()), "").sections().stream()
                            .map(Report.Section::description)
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("org.isotherm.modules.Examples#names")
    void declaresEveryColumn(String example) {
        assertEquals(List.of(), MissingDeclarations.find(Examples.run(example)));
    }
}
