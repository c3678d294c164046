package org.isotherm.damage.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Description;
import org.isotherm.damage.DrawRules;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Interval;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.steps.model.DamageFactory;
import org.isotherm.damage.steps.model.DamageProjection;
import org.isotherm.data.DataFiles;
import org.isotherm.data.Table;
import org.isotherm.data.steps.DataModule;
import org.isotherm.model.Problems;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyFormat;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.ShapeMap;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.module.StepContext;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepsTest {
    private static final Catalog CATALOG = new Catalog(new DataModule(), new DamageModule());

    @TempDir
    Path folder;

    private static Run run(String name, String... assignments) {
        try (OpenedStudy study = new OpenedStudy(CATALOG, name)) {
            List.of(assignments).forEach(study::set);
            return new Solver(Workers.allCores()).runAll(study.plan());
        }
    }

    private static Result result(Run run, String step) {
        return run.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.steps().stream()
                        .map(name -> run.outcome(name).message())
                        .toList()));
    }

    private String study(String steps) throws IOException {
        return Files.writeString(
                        folder.resolve("own.study"),
                        "<study xmlns:damage='urn:isotherm:damage' xmlns:data='urn:isotherm:data' format='1'>" + steps
                                + "</study>")
                .toString();
    }

    private void save(Result result) {
        result.attachments()
                .forEach(file -> AtomicFile.write(
                        folder.resolve(file.fileName().replace("synthetic__example__", "")), file.content()));
    }

    @ParameterizedTest
    @CsvSource({
        "emulator.preset=recommended,-0.2934342751,0.04176072620",
        "emulator.preset=lab,-0.02820539044,0.003598361097",
        "emulator.preset=documented,-0.2934342751,0.02018048447",
        "emulator.cluster=group,-0.2934342751,0.02018048447"
    })
    void theExampleGivesTheReferenceElasticity(String setting, double gamma, double error) {
        Run run = run("example:damage", setting);
        assertEquals(gamma, result(run, "emulator").quantity("gamma").value(), 1e-10);
        assertEquals(error, result(run, "emulator").quantity("gamma_se").value(), 1e-10);
        assertEquals(38 * 16, result(run, "projection").table("regions").rowCount());
    }

    @Test
    void theFilesOfAFitServeInPlaceOfIt() throws IOException {
        Run fitted = run("example:damage", "check.firstYear=2080");
        assertEquals(
                0.032123804024268864, result(fitted, "check").quantity("rmse").value(), 1e-9);
        save(result(fitted, "emulator"));
        CATALOG.example("damage").copyTo(folder);
        Run run = run(study("""
                <data:DataTable name='impacts' file='impacts.csv'/>
                <damage:ImportedEstimation name='imported' configuration='config.yaml' data='impacts'/>
                <damage:PublishedEmulator name='read' file='regional_parameters.csv' metadata='metadata.json'
                    globalResults='global_results.json'/>
                <damage:StandardImpacts name='standard' data='impacts' weight='pop'>
                  <scenarioColumn>rcp</scenarioColumn><scenarioColumn>ssp</scenarioColumn>
                  <scenarioColumn>batch</scenarioColumn>
                </damage:StandardImpacts>
                <damage:EmulatorCheck name='check' emulator='read' impacts='standard' firstYear='2080'>
                  <shownRegion>NA</shownRegion>
                </damage:EmulatorCheck>
                <damage:DamageProjection name='projection' emulator='read' lastYear='2095' incomes='impacts'
                    region='region' income='gdppc' weight='pop'/>
                """));
        for (String step : List.of("imported", "read")) {
            Quantity expected = result(fitted, "emulator").quantity("gamma");
            Quantity actual = result(run, step).quantity("gamma");
            assertEquals(expected.value(), actual.value());
            assertEquals(expected.interval(), actual.interval());
            assertEquals(expected.rowName(), actual.rowName());
        }
        assertEquals(
                result(fitted, "check").quantity("rmse").value(),
                result(run, "check").quantity("rmse").value(),
                1e-9);
        assertTrue(result(run, "check").figure("curve-1-NA").title().startsWith("NA"));
        assertEquals(
                result(fitted, "projection").quantity("total_mean").value(),
                result(run, "projection").quantity("total_mean").value(),
                1e-9);

        save(result(run, "standard"));
        Table standard = DataFiles.open(folder.resolve("standardized.parquet"), Progress.NONE)
                .loadAll(Progress.NONE);
        assertEquals(
                List.of("region", "year", "y", "T", "log_income", "w", "sdev", "scenario", "y_sign"), standard.names());
        assertEquals(8253, standard.rowCount());
        assertEquals(
                78304.67538961835, Arrays.stream(standard.numbers("log_income")).sum(), 1e-7);
    }

    @Test
    void scalesNoiseWithoutMetadataAndRejectsGlobalResultsOfAnotherFit() throws IOException {
        save(result(run("example:damage", "emulator.quantiles=1"), "emulator"));
        Files.writeString(
                folder.resolve("other.json"),
                Files.readString(folder.resolve("global_results.json")).replace("-0.29", "-0.59"));
        String file = study("<damage:PublishedEmulator name='read' file='regional_parameters.csv'/>");
        assertTrue(result(run(file), "read")
                .value(Emulator.class)
                .orElseThrow()
                .drawRules()
                .scaleNoise());
        try (OpenedStudy study =
                new OpenedStudy(CATALOG, file).set("read.globalResults=" + folder.resolve("other.json"))) {
            Solver solver = new Solver(Workers.ONE);
            solver.runAll(study.plan())
                    .outcome("read")
                    .findFix(new StepGraph(study.study()).step("read"))
                    .orElseThrow()
                    .applyTo(study.study());
            assertEquals(
                    -0.2934342751,
                    result(solver.runAll(study.plan()), "read")
                            .quantity("gamma")
                            .value(),
                    1e-9);
        }
    }

    @Test
    void rejectsFirstWarmingOfASingleYear() {
        assertTrue(run("example:damage", "projection.firstYear=2095", "projection.firstWarming=1")
                .outcome("projection")
                .message()
                .contains("firstWarming has no effect"));
    }

    @Test
    void aWarmingPathEntersWithItsOffsetAndCountriesGetAMap() {
        List<RegionCurves> regions = Stream.of("FRA", "NER", "TUV")
                .map(name -> new RegionCurves(name, List.of(new Curve(-1, 2, 1, 0, 0, 0, 0, 0, 0, 1, 1)), 0))
                .toList();
        Result inputs = Result.builder()
                .value(new Emulator(
                        regions, Description.NONE, Interval.ALL, new DrawRules(true, true), new Interval(0, 2)))
                .value(new WarmingPath(new double[] {2000, 2200}, new double[] {1, 7}, "1900"))
                .build();
        DamageProjection step = DamageFactory.eINSTANCE.createDamageProjection();
        step.setWarming("game");
        step.setFirstIncome(10.0);
        step.setIncomeGrowth(0);
        Problems problems = new Problems();
        new DamageProjectionKind().check(step, problems);
        assertEquals(1, problems.list().size());

        step.setOffset(-1.0);
        Result result = new DamageProjectionKind().run(step, new Given(inputs, Progress.NONE, Workers.ONE, true));
        assertEquals((2 * 3 + 9) / 10.0, result.quantity("total_mean").value(), 1e-12);
        for (String said :
                List.of("(above 1900) plus -1 °C", "outside the fitted range of 0 to 2 °C", "leaves out TUV")) {
            assertTrue(result.notes().toString().contains(said), said);
        }
        assertEquals(
                List.of("FRA", "NER"),
                ((ShapeMap) result.figure("map").chart())
                        .areas().stream()
                                .filter(area -> area.value() > 0)
                                .map(ShapeMap.Area::name)
                                .toList());
    }

    /** Every input gives the same result. */
    private record Given(Result inputs, Progress progress, Workers workers, boolean wantsDetail)
            implements StepContext {
        @Override
        public Result result(String stepName) {
            return inputs;
        }

        @Override
        public Path file(String path) {
            return Path.of(path);
        }
    }

    @Test
    void theCheckTakesTheLastTwentyYearsUnlessToldOtherwise() {
        assertTrue(result(run("example:damage"), "check")
                .figure("comparison")
                .title()
                .contains("2078–2097"));
        assertTrue(result(run("example:damage", "check.lastYear=2059"), "check")
                .figure("comparison")
                .title()
                .contains("2040–2059"));
    }

    @Test
    void onlyRegionsWithCurvesAreNamedForIncomesThatStartLate() {
        assertTrue(
                result(run("example:damage"), "projection").notes().toString().contains("for S00.4.3, S02.1.10"));
        assertFalse(result(run("example:damage", "projection.firstYear=2040"), "projection")
                .notes()
                .toString()
                .contains("held flat"));
    }

    @Test
    void mistakesAreNamed() {
        assertTrue(run("example:damage", "check.scenario=rcp85_SSP2_b2")
                .outcome("check")
                .message()
                .contains("Did you mean"));
        assertTrue(run("example:damage", "check.shownRegions=FLAT")
                .outcome("check")
                .message()
                .contains("no region 'FLAT'"));
        assertTrue(run("example:damage", "projection.draws=1000000")
                .outcome("projection")
                .message()
                .contains("Draws times years"));
    }

    @Test
    void theExampleIsStableUnderLoadAndSave() throws IOException {
        Path file = CATALOG.example("damage").copyTo(folder);
        assertEquals(Files.readString(file), StudyFormat.write(CATALOG.format().load(file)));
    }

    /** 300 regions whose impacts are a line in T, with one far worse and one far better off. */
    private Result manyRegions() throws IOException {
        StringBuilder rows = new StringBuilder("region,year,model,impact,t,y\n");
        for (int row = 0; row < 300 * 12; row++) {
            int region = row / 12;
            double slope = region == 151 ? 50 : region == 7 ? -20 : 1 + region / 300.0;
            rows.append("R" + region + "," + (2020 + row % 12) + ",low," + slope * (row % 12) / 4 + "," + row % 12 / 4.0
                    + "," + (1000 + row) + "\n");
        }
        Files.writeString(folder.resolve("many.csv"), rows);
        return result(
                run(
                        study(
                                "<data:DataTable name='many' file='many.csv'/><damage:EmulatorEstimation name='fit' data='many' temperature='t' income='y' gamma='0' quantiles='1'/>")),
                "fit");
    }

    @Test
    void theCurvesThatAreDrawnHaveTheExtremesAndSayHowManyTheyAre() throws IOException {
        Figure figure = manyRegions().figure("curves");
        DoubleSummaryStatistics ends = ((XyChart) figure.chart())
                .series().stream()
                        .mapToDouble(line -> line.y()[line.y().length - 1])
                        .summaryStatistics();
        assertEquals(50 * 2.75, ends.getMax(), 1e-3);
        assertEquals(-20 * 2.75, ends.getMin(), 1e-3);
        assertTrue(figure.title().contains("60 of 300 regions"), figure.title());
    }

    @Test
    void theConfigurationNamesTheDatasetsFile() throws IOException {
        save(result(run("example:damage"), "emulator"));
        assertTrue(Files.readString(folder.resolve("config.yaml")).contains("  source: impacts.csv\n"));
    }
}
