package org.isotherm.macro.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.DataFiles;
import org.isotherm.data.transform.DerivedSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.macro.steps.model.MacroFactory;
import org.isotherm.model.StudyPaths;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.solver.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quickstart with a column on the wrong scale. Each error has a quick fix that restores the right cost. */
class ScaleSlipsTest {
    @TempDir
    Path folder;

    private Run run(String outcome, String temperature, String... assignments) throws IOException {
        return Studies.runSteps(folder, createSteps(outcome, temperature), assignments);
    }

    private String createSteps(String outcome, String temperature) {
        if (!Files.exists(folder.resolve("world.csv"))) {
            Studies.CATALOG.example("quickstart").copyTo(folder);
        }
        return """
                <data:DataTable name='world' file='world.csv'>
                  <data:Derive name='gdp' formula='%s'/><data:Derive name='t' formula='%s'/>
                </data:DataTable>
                <macro:TemperatureShock name='shock' data='world' variable='t'/>
                <macro:LocalProjection name='response' data='shock' outcome='gdp' shock='shock'
                    firstYear='1960' lastYear='2017' temperature='t'>
                  <macro:Control variable='recession' firstLag='0'/><macro:Control variable='gdp' differenced='true'/>
                </macro:LocalProjection>
                <macro:DamageEstimation name='damages' response='response'/>
                <macro:WarmingFormula name='warming'/>
                <macro:GrowthScenario name='cost' damages='damages' warming='warming' solver='path' stepsPerYear='1'/>
                """.replaceFirst("%s", outcome).replaceFirst("%s", temperature);
    }

    private static double getCost(Run run) {
        return Studies.result(run, "cost").quantity("scc_marginal").value();
    }

    @ParameterizedTest
    @CsvSource({
        "ln(gdp_per_head),temperature,false",
        "gdp_per_head,temperature,false",
        "gdp_per_head / 1000,temperature,false",
        "gdp_per_head / 50,temperature,false",
        "100 * ln(gdp_per_head),temperature,true",
        "100 * ln(gdp_per_head),temperature * 1.8,false",
        "100 * ln(gdp_per_head),temperature * 1.8 + 57.2,false",
        "100 * ln(gdp_per_head),temperature * 10,false",
        "100 * ln(gdp_per_head),temperature * 100,false"
    })
    void quickFixOfWrongScaleRestoresCost(String outcome, String temperature, boolean logarithm) throws IOException {
        Run run = Studies.runWithQuickFix(
                folder, createSteps(outcome, temperature), "damages", "response.logarithm=" + logarithm);
        assertEquals(978.1535, getCost(run), 1e-3);
        assertEquals("", Studies.joinWarnings(run, "cost") + Studies.joinWarnings(run, "response"));
    }

    @ParameterizedTest
    @CsvSource({"response", "damages"})
    void confirmedColumnOverridesScaleError(String step) throws IOException {
        assertEquals(
                978.1535 / 1.8,
                getCost(run("100 * ln(gdp_per_head)", "temperature * 1.8", step + ".confirmed=t")),
                1e-2);
    }

    @Test
    void convertsDeclaredKelvin() throws IOException {
        assertEquals(978.1535, getCost(run("100 * ln(gdp_per_head)", "temperature + 287", "world.units=t=K")), 1e-3);
    }

    @Test
    void labelsResponseOfLevelWithItsColumn() throws IOException {
        assertEquals(
                "gdp",
                Studies.result(run("gdp_per_head", "temperature"), "response")
                        .quantity("peak_response")
                        .unit());
    }

    @ParameterizedTest
    @CsvSource({"gdp_per_head,temperature", "ln(gdp_per_head),temperature", "100 * ln(gdp_per_head),temperature * 1.8"})
    void quickFixOfWrongScaleRestoresVarDamages(String outcome, String temperature) throws IOException {
        String steps = """
                <macro:VectorAutoregression name='var' data='world' firstYear='1961' lastYear='2017' draws='20'>
                  <macro:Term variable='t'/><macro:Term variable='gdp' differenced='true'/>
                </macro:VectorAutoregression>
                <macro:DamageEstimation name='var-damages' response='var' tailCap='0.25' target='transitory'/>
                """;
        Run expected = Studies.runSteps(folder, createSteps("100 * ln(gdp_per_head)", "temperature") + steps);
        Run actual = Studies.runWithQuickFix(folder, createSteps(outcome, temperature) + steps, "var-damages");
        assertEquals(
                Studies.result(expected, "var-damages")
                        .quantity("lasting_effect")
                        .value(),
                Studies.result(actual, "var-damages").quantity("lasting_effect").value(),
                1e-4);
    }

    @Test
    void quickFixOfVariantChangesOnlyThatVariant() throws IOException {
        Run run =
                Studies.runWithQuickFix(folder, createSteps("100 * ln(gdp_per_head)", "temperature") + """
                <macro:ProjectionVariants name='variants' projection='response'>
                  <macro:Variant name='level' changes='outcome=gdp_per_head'/>
                </macro:ProjectionVariants>
                """, "variants");
        assertArrayEquals(
                Studies.result(run, "response").table("response").numbers("estimate"),
                Studies.rows(Studies.result(run, "variants").table("response"), "level")
                        .numbers("estimate"),
                1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "100 * ln(gdp_per_head),temperature,false",
        "100 * ln(gdp_per_head / 1000),temperature + 14,false",
        "100 * ln(gdp_per_head / 3000),temperature + 287,false",
        "gdp_per_head,temperature,true"
    })
    void rightScalesGiveTheSameResponseAndNoWarning(String outcome, String temperature, boolean logarithm)
            throws IOException {
        Run run = run(outcome, temperature, "response.logarithm=" + logarithm);
        assertEquals("", Studies.joinWarnings(run, "cost") + Studies.joinWarnings(run, "shock"));
        assertEquals(
                -10.498399,
                Studies.result(run, "response").quantity("peak_response").value(),
                1e-6);
    }

    @Test
    void otherOutcomeUnitPassesProjectionButNotDamages() throws IOException {
        Run run = run("ln(gdp_per_head)", "temperature", "response.outcomeUnit=log points");
        assertEquals("", Studies.joinWarnings(run, "response"));
        assertTrue(run.outcome("damages").message().contains("100 times too small"));
    }

    @Test
    void rejectsValueWithoutLogarithmAmongLagsBeforeWindow() throws IOException {
        assertTrue(run(
                        "gdp_per_head * (year != 1958)",
                        "temperature",
                        "response.logarithm=true",
                        "response.lagsBeforeWindow=true")
                .outcome("response")
                .message()
                .contains("in 1958, which has no logarithm"));
    }

    @Test
    void aValueWithNoLogarithmIsNamed() throws IOException {
        assertTrue(run("0 - gdp_per_head", "temperature", "response.logarithm=true")
                .outcome("response")
                .message()
                .contains("in 1960, which has no logarithm"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cost.discountRate=2|It is a fraction: for 2 %, type 0.02.",
                "cost.capitalShare=33|It is a fraction: for 33 %, type 0.33.",
                "response.confidence=0.95|It is in percent: for 95 %, type 95."
            })
    void aRateOutOfRangeIsToldWhatToType(String assignment, String advice) throws IOException {
        String message = run("100 * ln(gdp_per_head)", "temperature", assignment)
                .outcome(StudyPaths.stepName(assignment))
                .message();
        assertTrue(message.endsWith(advice), message);
    }

    @Test
    void rejectsShareForPercentThatIsInRange() throws IOException {
        assertTrue(run("100 * ln(gdp_per_head)", "temperature", "response.splitPercentile=0.9")
                .outcome("response")
                .message()
                .contains("for 90 %, type 90."));
    }

    @Test
    void quickFixConvertsTableOfFractions() throws IOException {
        Run run = Studies.runWithQuickFix(folder, """
                <data:DataTable name='table'><row>horizon,temperature,gdp</row>
                    <row>0,1,-0.02</row><row>1,0.4,-0.04</row>
                <row>2,0.3,-0.08</row><row>3,0.3,-0.1</row><row>4,0.2,-0.09</row><row>5,0.1,-0.06</row></data:DataTable>
                <macro:TabulatedResponse name='response' data='table'/>
                <macro:DamageEstimation name='damages' response='response'/>
                """, "damages");
        assertEquals(-10, Studies.result(run, "damages").table("fit").numbers("target")[3], 1e-12);
    }

    /**
     * Each country of the quickstart's panel alone, as a user's own series would be. Three poor and stagnant ones are
     * not rejected as levels.
     */
    @ParameterizedTest
    @CsvSource({
        "100 * ln(gdp_per_head),0",
        "100 * ln(gdp_per_head / 100),0",
        "100 * ln(gdp_per_head / 1000),0",
        "ln(gdp_per_head),182",
        "gdp_per_head,179"
    })
    void realSeriesAreToldApart(String formula, int count) {
        Studies.CATALOG.example("quickstart").copyTo(folder);
        Panel panel = new Panel(
                new DerivedSource(
                                DataFiles.open(folder.resolve("countries.csv"), Progress.NONE),
                                "y",
                                new Formula(formula))
                        .loadAll(Progress.NONE),
                "year",
                Optional.of("country"));
        LocalProjection step = MacroFactory.eINSTANCE.createLocalProjection();
        step.setName("response");
        QuickFix fix = QuickFix.set("logarithm", true);
        List<String> rejected = IntStream.range(0, panel.units().size())
                .filter(unit -> OutcomeScaleCheck.checkPercent(
                                step,
                                panel.only(other -> other == unit),
                                "y",
                                new OutcomeScaleCheck.Fixes(fix, fix, Optional.of(fix)))
                        .filter(finding -> finding.severity() != ScaleFinding.Severity.WARNING)
                        .isPresent())
                .mapToObj(panel.units()::get)
                .toList();
        assertEquals(182, panel.units().size());
        assertEquals(count, rejected.size(), rejected.toString());
    }
}
