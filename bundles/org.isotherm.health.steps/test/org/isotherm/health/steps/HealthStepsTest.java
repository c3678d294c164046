package org.isotherm.health.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.steps.DataModule;
import org.isotherm.health.lifecycle.Calibration;
import org.isotherm.health.steps.model.CohortScenario;
import org.isotherm.health.steps.model.HealthFactory;
import org.isotherm.model.Problems;
import org.isotherm.model.StudyFormat;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.module.StepContext;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HealthStepsTest {
    private static final Catalog CATALOG = new Catalog(new DataModule(), new HealthModule());
    /** Shared, so that a step whose settings are unchanged is solved once. */
    private static final Solver SOLVER = new Solver(Workers.allCores());

    private static Run run(String source, String... assignments) {
        try (OpenedStudy study = new OpenedStudy(CATALOG, source)) {
            Arrays.stream(assignments).forEach(study::set);
            return SOLVER.runAll(study.plan());
        }
    }

    private static Result result(Run run, String step) {
        return run.outcome(step)
                .result()
                .orElseThrow(
                        () -> new AssertionError(step + ": " + run.outcome(step).message()));
    }

    private static void assertSays(Result result, String... parts) {
        for (String part : parts) {
            assertTrue(
                    result.notes().stream().anyMatch(note -> note.text().contains(part)),
                    part + " in " + result.notes());
        }
    }

    @Test
    void theExampleGivesTheThesisAndItsCorrection() {
        Run run = run("example:health", "*.temperatureScale=1");
        assertEquals(113_482.54, result(run, "thesis").quantity("income_loss").value(), 1);
        Map.of("historical", 74.30311, "optimistic", 69.19795, "intermediate", 64.31418, "pessimistic", 60.56562)
                .forEach((step, years) -> assertEquals(
                        years, result(run, step).quantity("life_expectancy").value(), 1e-5));
        Result losses = result(run, "losses");
        assertEquals(146_274.69, losses.quantity("income_loss_pessimistic").value(), 1);
        assertEquals(36.22446, losses.quantity("welfare_loss_pessimistic").value(), 1e-4);
        assertTrue(losses.quantity("welfare_loss_pessimistic").definition().contains("life-year is worth 5"));
        Stream.of("thesis", "pessimistic", "losses")
                .forEach(step -> assertSays(result(run, step), "recovered from the thesis's figures", "Extrapolation"));
        assertSays(result(run, "pessimistic"), "negative at ages 1 to", "Worse health raises survival");
        Table methods = result(run, "methods").table("errors");
        assertEquals(18, methods.rowCount());
        assertEquals("pure-grid", methods.get("method").text(2));
        assertEquals(0.0178583, methods.numbers("mean_slack")[2], 1e-6);
        assertTrue(methods.numbers("consumption_error")[0] < methods.numbers("consumption_error")[2] / 100);
    }

    @Test
    void convertsTemperatureForCohortsButNotForTheThesis() {
        Run run = run("example:health", "methods.refinement=2");
        assertEquals(113_482.54, result(run, "thesis").quantity("income_loss").value(), 1);
        Result losses = result(run, "losses");
        assertArrayEquals(
                new double[] {76.583005, 72.660335, 69.442470},
                losses.table("losses").numbers("life_expectancy"),
                1e-5);
        assertArrayEquals(
                new double[] {2.022261, 4.427585, 6.540328},
                losses.table("losses").numbers("income_loss_percent"),
                1e-4);
        assertArrayEquals(
                new double[] {9.393127, 18.938512, 26.131191},
                losses.table("losses").numbers("welfare_loss_percent"),
                1e-4);
    }

    @Test
    void theSyntheticPanelLeadsToWelfare() {
        Run run = run("example:health-panel");
        Quantity.Interval effect = result(run, "estimates")
                .quantity("temperature_effect")
                .interval()
                .orElseThrow();
        assertTrue(effect.lower() < 0.155 && 0.155 < effect.upper(), effect.toString());
        assertSays(result(run, "estimates"), "not causal");
        assertEquals(0.678292, result(run, "naive").table("correlations").numbers("correlation")[2], 1e-6);
        assertSays(result(run, "naive-by-age"), "strongly collinear");
        assertEquals(
                Calibration.EXTENDED,
                result(run, "calibration").value(Calibration.class).orElseThrow());
        assertEquals(
                result(run, "intermediate").quantity("lifetime_income").value(),
                result(run, "intermediate")
                        .quantity("simulated_lifetime_income")
                        .value(),
                0.15);
        assertTrue(result(run, "losses").quantity("welfare_loss_pessimistic").value()
                > result(run, "losses").quantity("welfare_loss_intermediate").value());
    }

    @Test
    void twoWavesHaveNoJackknifeAndOneHasNoEstimate() {
        assertSays(
                result(
                        run(
                                "example:health-panel",
                                "estimates.lastYear=2004",
                                "estimates.standardErrors=stacked-person"),
                        "estimates"),
                "There is no jackknife",
                "clustered by person");
        assertTrue(run("example:health-panel", "estimates.lastYear=2002")
                .outcome("estimates")
                .message()
                .contains("two waves"));
    }

    @Test
    void theDefaultsAndThePresetAreTheKernels() {
        assertEquals(
                Calibration.BASELINE,
                CalibrationKind.calibration(HealthFactory.eINSTANCE.createLifeCycleCalibration()));
        assertEquals(Calibration.EXTENDED, CalibrationKind.calibration(CalibrationKind.extended()));
    }

    @Test
    void everyKindOfRegressionAndPanelRunsFromAStudy(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("small.study"), """
                <study xmlns:data="urn:isotherm:data" xmlns:health="urn:isotherm:health" format="1">
                  <data:DataTable name="data">
                    <row>y,x,n</row><row>0,0,30</row><row>1,0,10</row><row>0,1,15</row><row>1,1,45</row>
                  </data:DataTable>
                  <health:LinearRegression name="linear" data="data" outcome="y" weight="n" weightType="frequency">
                    <regressor>x</regressor>
                  </health:LinearRegression>
                  <health:BinaryRegression name="binary" data="data" outcome="y" weight="n" weightType="frequency">
                    <regressor>x</regressor>
                  </health:BinaryRegression>
                  <health:OrderedRegression name="ordered" data="data" outcome="y" weight="n" weightType="frequency"
                      link="probit">
                    <regressor>x</regressor>
                  </health:OrderedRegression>
                  <data:DataTable name="years">
                    <row>year,temperature</row><row>2018,0.85</row>
                  </data:DataTable>
                  <data:DataTable name="wide">
                    <row>hhidpn,rabyear,r14iwstat,r14shlt,r14hibpe,r14lunge,r14hearte,r14stroke</row>
                    <row>1010,1940,1,3,1,0,0,1</row>
                  </data:DataTable>
                  <health:RandPanel name="rand" data="wide" temperatures="years"/>
                  <data:DataTable name="exit">
                    <row>HHID,PN,XQX067_R</row><row>1,10,1940</row>
                  </data:DataTable>
                  <health:RawPanel name="raw" temperatures="years"><health:SurveyWave exit="exit"/></health:RawPanel>
                </study>
                """);
        Run run = run(study.toString());
        assertEquals(0.5, result(run, "linear").quantity("x").value(), 1e-12);
        assertEquals(Math.log(9), result(run, "binary").quantity("x").value(), 1e-7);
        assertEquals(0.67448975, result(run, "ordered").quantity("cut_0_1").value(), 1e-7);
        assertEquals(2, result(run, "rand").table("waves").numbers("conditions")[0]);
        assertEquals(1, result(run, "raw").quantity("deaths").value());
    }

    /** Gives a cohort one input, and no detail. */
    private record PathContext(WarmingPath path) implements StepContext {
        @Override
        public Result result(String stepName) {
            return Result.builder().value(path).build();
        }

        @Override
        public Path file(String name) {
            return Path.of(name);
        }

        @Override
        public Progress progress() {
            return Progress.NONE;
        }

        @Override
        public Workers workers() {
            return Workers.ONE;
        }

        @Override
        public boolean wantsDetail() {
            return false;
        }
    }

    @Test
    void aCohortTakesAWarmingPathWithAStatedOffset() {
        CohortScenario step = HealthFactory.eINSTANCE.createCohortScenario();
        step.setWarming("path");
        Problems problems = new Problems();
        new CohortScenarioKind().check(step, problems);
        assertEquals(2, problems.list().size());
        step.setBirthYear(2020);
        step.setWarmingOffset(-0.3);
        Result result = new CohortScenarioKind()
                .run(
                        step,
                        new PathContext(new WarmingPath(
                                new double[] {2020, 2119}, new double[] {0.61 / 0.76 + 0.3, 3 / 0.76 + 0.3}, "1900")));
        assertEquals(64.31418, result.quantity("life_expectancy").value(), 1e-5);
        assertSays(result, "above 1900 plus an offset of -0.3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"health", "health-panel"})
    void anExampleIsInTheCanonicalLayout(String name, @TempDir Path folder) throws IOException {
        Path file = new HealthModule()
                .examples().stream()
                        .filter(example -> example.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .copyTo(folder);
        assertEquals(Files.readString(file), StudyFormat.write(CATALOG.format().load(file)));
    }
}
