package org.isotherm.macro.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isotherm.data.Table;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The decay of a damage fit, and the bands of the costs that rest on it. */
class DamageBandsTest {
    private static final String STEPS = """
            <data:DataTable name='world' file='world.csv'>
              <data:Derive name='gdp' formula='100 * ln(gdp_per_head)'/>
            </data:DataTable>
            <macro:TemperatureShock name='shock' data='world' variable='temperature'/>
            <macro:LocalProjection name='response' data='shock' outcome='gdp' shock='shock'
                firstYear='1960' lastYear='2017' temperature='temperature'>
              <macro:Control variable='recession' firstLag='0'/><macro:Control variable='gdp' differenced='true'/>
            </macro:LocalProjection>
            <macro:DamageEstimation name='damages' response='response'/>
            <macro:WarmingFormula name='warming'/>
            <macro:GrowthScenario name='cost' damages='damages' warming='warming' solver='path' stepsPerYear='1'/>
            """;
    private static final String TABLE = """
            <data:DataTable name='table'><row>horizon,temperature,gdp,se</row>
              <row>0,1,-1,1</row><row>1,0.4,-4,2</row><row>2,0.3,-4,2</row><row>3,0.2,-2,2</row><row>4,0.1,1,1.5</row>
            </data:DataTable>
            <macro:TabulatedResponse name='response' data='table' outputError='se'/>
            <macro:DamageEstimation name='damages' response='response'/>
            """;

    @TempDir
    Path directory;

    @BeforeEach
    void copyData() {
        Studies.CATALOG.example("quickstart").copyTo(directory);
    }

    private static void assertFeasibleBands(Run run) {
        Table damages = Studies.result(run, "damages").table("damage-function");
        boolean includesZero = damages.numbers("upper")[2] >= 0;
        Result cost = Studies.result(run, "cost");
        for (String measure : List.of("output", "capital", "consumption", "welfare")) {
            double[] lower = cost.table("bands").numbers(measure + "_lower");
            double[] upper = cost.table("bands").numbers(measure + "_upper");
            for (int t = 0; t < lower.length; t++) {
                assertTrue(lower[t] >= -100, measure + " in year " + t);
                assertTrue(!includesZero || lower[t] < 1e-8 && upper[t] > -1e-8, measure + " in year " + t);
            }
        }
        for (Quantity quantity : cost.quantities()) {
            Quantity.Interval band = quantity.interval().orElseThrow();
            assertTrue(band.lower() <= quantity.value() && quantity.value() <= band.upper(), quantity.name());
            assertTrue(!includesZero || band.lower() < 0 && band.upper() > 0, quantity.name());
        }
    }

    @Test
    void quickFixCapsFitThatDoesNotDecay() throws IOException {
        Run run = Studies.runWithQuickFix(
                directory, STEPS, "damages", "shock.filter=one-sided-hp", "response.horizon=15");
        Result damages = Studies.result(run, "damages");
        assertEquals(
                0.25,
                -100
                        * damages.table("damage-function").numbers("effect")[10]
                        / damages.quantity("peak_damage").value(),
                1e-6);
        assertFeasibleBands(run);
    }

    @Test
    void confirmedFitThatDoesNotDecayHasFeasibleBands() throws IOException {
        assertFeasibleBands(Studies.runSteps(
                directory, STEPS, "shock.filter=one-sided-hp", "response.horizon=15", "damages.confirmed=tailCap"));
    }

    @ParameterizedTest
    @CsvSource({"2,95", "2,99", "6,90", "10,99.9"})
    void bandsAreFeasibleAtAnyWarmingAndLevel(double warming, double level) throws IOException {
        assertFeasibleBands(Studies.runSteps(
                directory,
                STEPS,
                "warming.warmingBy2100=" + warming,
                "damages.confidence=" + level,
                "cost.confidence=" + level));
    }

    @Test
    void relativeErrorsOfOppositeSignDoNotCancel() throws IOException {
        Table function =
                Studies.result(Studies.runSteps(directory, TABLE), "damages").table("damage-function");
        assertEquals(
                1 + 1.959964 * (0.5 + 1 + 1.5) / 3, function.numbers("lower")[1] / function.numbers("effect")[1], 1e-6);
    }

    @Test
    void quickFixClearsConfidenceWithoutStandardErrors() throws IOException {
        Run run = Studies.runWithQuickFix(
                directory, TABLE.replace("outputError='se'", ""), "damages", "damages.confidence=90");
        assertEquals(List.of(), Studies.failures(run));
    }

    @Test
    void feedbackConvertsCo2ToCarbonByDefault() throws IOException {
        Run run = Studies.runSteps(directory, STEPS + """
                <macro:FeedbackCorrection name='default' projection='response'/>
                <macro:FeedbackCorrection name='paper' projection='response' consistentCarbon='false'/>
                """);
        Map.of("default", -0.069, "paper", -0.251).forEach((step, expected) -> {
            Table response = Studies.result(run, step).table("response");
            assertEquals(expected, response.numbers("CO2")[10] - response.numbers("Uncorrected")[10], 5e-4, step);
        });
    }
}
