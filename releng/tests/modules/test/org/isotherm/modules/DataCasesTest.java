package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.model.StepGraph;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Datasets that once gave a wrong number under default settings give the right one, or an error with a quick fix. */
class DataCasesTest {
    @TempDir
    Path directory;

    private static OpenedStudy openCase(String path) {
        return new OpenedStudy(
                Examples.CATALOG, SharedData.path("cases/" + path).toString());
    }

    private OpenedStudy openSteps(String steps) throws IOException {
        Path file = Files.writeString(
                directory.resolve("s.study"),
                "<study format='2' xmlns:data='urn:isotherm:data' xmlns:health='urn:isotherm:health'>" + steps
                        + "</study>");
        return new OpenedStudy(Examples.CATALOG, file.toString());
    }

    private static Outcome runStep(OpenedStudy study, String step) {
        return new Solver(new Workers(2))
                .start(study.plan(), List.of(step), new RunListener() {})
                .await()
                .outcome(step);
    }

    private static Result getResult(OpenedStudy study, String step) {
        Outcome outcome = runStep(study, step);
        return outcome.result().orElseThrow(() -> new AssertionError(outcome.message()));
    }

    private static double[] loadNumbers(OpenedStudy study, String step, String column) {
        return getResult(study, step)
                .value(TableSource.class)
                .orElseThrow()
                .load(List.of(column), Progress.NONE)
                .numbers(column);
    }

    /** Returns the message of the error that the fix belongs to. */
    private static String applyFix(OpenedStudy study, String step) {
        Outcome outcome = runStep(study, step);
        outcome.findFix(new StepGraph(study.study()).step(step)).orElseThrow().applyTo(study.study());
        return outcome.message();
    }

    private static double getEstimate(Result fit, String term) {
        Table coefficients = fit.table("coefficients");
        int row = IntStream.range(0, coefficients.rowCount())
                .filter(index -> coefficients.content().getFirst().text(index).equals(term))
                .findFirst()
                .orElseThrow();
        return coefficients.numbers("estimate")[row];
    }

    private static String getNotes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m99", "m999", "p9999", "m8888"})
    void rejectsMissingCodeAndRestoresSlope(String dataset) {
        try (OpenedStudy study = openCase("defaults/missing-codes/s.study")) {
            assertTrue(applyFix(study, "r-" + dataset).startsWith("In " + dataset + ".csv"));
            assertEquals(
                    getEstimate(getResult(study, "r-clean"), "x"),
                    getEstimate(getResult(study, "r-" + dataset), "x"),
                    1e-12);
        }
    }

    @Test
    void rejectsLabelledNonResponse() {
        try (OpenedStudy study = openCase("estimation/labelled-missing-codes/case.study")) {
            assertTrue(applyFix(study, "default").contains("labelled 'Refusal'"));
            while (runStep(study, "default").isBadInput()) {
                applyFix(study, "default");
            }
            for (String step : List.of("default", "declared")) {
                Result fit = getResult(study, step);
                assertEquals(540, fit.quantity("observations").value());
                assertEquals(0.0572909, getEstimate(fit, "age"), 1e-7);
                assertEquals(0.664849, getEstimate(fit, "hibp"), 1e-6);
            }
        }
    }

    @Test
    void checksEveryRowOfLargeFile() throws IOException {
        Files.writeString(
                directory.resolve("large.csv"),
                "region,x,y,padding\n"
                        + IntStream.range(0, 100_000)
                                .mapToObj(i -> "r" + i / 20_000 + "," + (i == 50_000 ? -999 : i % 17) + ","
                                        + (2 * (i % 17) + i % 2) + "," + "p".repeat(80) + "\n")
                                .collect(Collectors.joining()));
        try (OpenedStudy study = openSteps("""
                <data:DataTable name="lookup">
                  <row>region,z</row><row>r0,1</row><row>r1,1</row><row>r2,1</row>
                </data:DataTable>
                <data:DataTable name="large" file="large.csv">
                  <data:Join with="lookup" dropUnmatched="true"><key>region</key></data:Join>
                </data:DataTable>
                <health:LinearRegression name="fit" data="large" outcome="y"><regressor>x</regressor></health:LinearRegression>""")) {
            assertTrue(getNotes(getResult(study, "large")).contains("40000 of 100000 rows have no match"));
            assertTrue(applyFix(study, "fit").contains("line 50002"));
            assertEquals(2, getEstimate(getResult(study, "fit"), "x"), 1e-3);
        }
    }

    @Test
    void matchesImfCodesByCountryName() {
        try (OpenedStudy study = openCase("estimation/imf-country-codes/case.study")) {
            assertArrayEquals(new double[] {9, 10, 11, 3, -4}, loadNumbers(study, "joined", "temperature"));
        }
    }

    @Test
    void dropsUnfinishedYear() {
        try (OpenedStudy study = openCase("defaults/running-year/s.study")) {
            assertArrayEquals(new double[] {2020, 2021, 2022, 2023, 2024, 2025}, loadNumbers(study, "t", "Time"));
        }
    }

    @Test
    void multipliesDensityWeightsByCellArea() {
        try (OpenedStudy study = openCase("defaults/density-weights/s.study")) {
            assertEquals(13.977, loadNumbers(study, "g", "value")[0], 5e-4);
            assertFalse(getNotes(getResult(study, "g")).contains("w.nc"));
            assertEquals(10, loadNumbers(study.set("g.weightKind=count"), "g", "value")[0], 1e-9);
        }
    }

    @Test
    void rejectsUndeclaredFillValueInGrid() throws IOException {
        Files.copy(SharedData.path("cases/slips/recipe-units/g999.nc"), directory.resolve("g.nc"));
        try (OpenedStudy study = openSteps("<data:GridTable name='g' file='g.nc' variable='tas' regions='all'/>")) {
            assertTrue(applyFix(study, "g").contains("contains -99.9"));
            assertEquals(Outcome.Status.DONE, runStep(study, "g").status());
        }
    }

    @Test
    void rejectsPowersOfAnomaliesAndAddsClimatology() {
        try (OpenedStudy study = new OpenedStudy(Examples.CATALOG, "example:grid")) {
            double[] expected = loadNumbers(study, "temperatures", "temp");
            applyFix(study.set("temperatures.climatology="), "temperatures");
            assertArrayEquals(expected, loadNumbers(study, "temperatures", "temp"));
        }
    }
}
