package org.isotherm.macro.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isotherm.data.Table;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the steps do and refuse, on the data of the quickstart. */
class StepsTest {
    private static final String SECOND_SHOCK = """
            <macro:TemperatureShock name='other' data='world' variable='temperature' lead='1'/>
            <macro:LocalProjection name='mixed' data='other' outcome='gdp' shock='shock'
                temperatureFrom='response'/>""";

    @TempDir
    Path folder;

    /** Runs the quickstart with further steps. */
    private Run run(String steps, String... assignments) throws IOException {
        Path file = Studies.CATALOG.example("quickstart").copyTo(Files.createTempDirectory(folder, "study"));
        Files.writeString(file, Files.readString(file).replace("</study>", steps + "</study>"));
        return Studies.run(file.toString(), Optional.empty(), assignments);
    }

    private static void assertRefused(Run run, String step, String words) {
        assertEquals(Outcome.Status.FAILED, run.outcome(step).status());
        assertTrue(
                run.outcome(step).message().contains(words), run.outcome(step).message());
    }

    @Test
    void theTemperatureOfAnotherShockIsRefusedEvenUnderTheSameName() throws IOException {
        assertRefused(run(SECOND_SHOCK), "mixed", "is not the shock 'shock' of 'response'");
        assertEquals(List.of(), Studies.failures(run(SECOND_SHOCK, "other.lead=2")));
    }

    @Test
    void aVariantIsTheChangedStep() throws IOException {
        Run run = run("""
                <macro:ProjectionVariants name='variants' projection='response'>
                  <macro:Variant name='a' changes='outcomeLags=3; *.lastLag=1'
                      dropControls='gdp' addControls='D.gdp[1..2]'/>
                </macro:ProjectionVariants>""");
        assertArrayEquals(
                Studies.result(run("", "response.outcomeLags=3", "response.*.lastLag=1"), "response")
                        .table("response")
                        .numbers("estimate"),
                Studies.rows(Studies.result(run, "variants").table("response"), "a")
                        .numbers("estimate"),
                1e-10);
    }

    @ParameterizedTest
    @CsvSource({
        "changes='outcomeLag=3',Did you mean",
        "changes='outcomeLags=99',50",
        "changes='data=world',not change it",
        "changes='shock=',needs a value",
        "addControls='gdp',is no control",
        "dropControls='oil',no control 'oil'",
        "changes='horizon=60',longest horizon that fits"
    })
    void aBadVariantIsNamed(String attribute, String words) throws IOException {
        assertRefused(
                run("<macro:ProjectionVariants name='variants' projection='response'><macro:Variant name='a' "
                        + attribute + "/></macro:ProjectionVariants>"),
                "variants",
                words);
    }

    @Test
    void aResponseOfGrowthIsCumulatedForLaterSteps() throws IOException {
        Run run = run("", "response.form=difference");
        double[] growth = Studies.result(run, "response").table("response").numbers("estimate");
        assertEquals(
                Arrays.stream(growth).sum(),
                Studies.result(run, "damages").table("fit").numbers("target")[10],
                1e-9);
    }

    @Test
    void theDistributionSurroundsTheScenariosCost() throws IOException {
        Run run = run(
                "<macro:Bootstrap name='draws' projection='response' draws='60'/><macro:CostDistribution name='spread' bootstrap='draws' scenario='cost'/>");
        Result spread = Studies.result(run, "spread");
        Quantity cost = spread.quantity("scc");
        assertEquals(Studies.result(run, "cost").quantity("scc").value(), cost.value(), 1e-3);
        assertTrue(cost.interval().orElseThrow().lower() < cost.value()
                && cost.value() < cost.interval().orElseThrow().upper());
        assertEquals(
                spread.quantity("failed_draws").value(),
                Arrays.stream(spread.table("draws").numbers("scc"))
                        .filter(Double::isNaN)
                        .count());
        double[] permanent = Studies.result(run, "draws").table("permanent").numbers("estimate");
        assertEquals(
                Arrays.stream(Studies.result(run, "draws").table("transitory").numbers("estimate"))
                        .sum(),
                permanent[10],
                1e-9);
    }

    @Test
    void refittingAtTheBaselineRateChangesNothing() throws IOException {
        Run run = run(
                "<macro:CostSensitivity name='cases' scenario='cost' refit='true'><discountRate>0.02</discountRate></macro:CostSensitivity>");
        double cost = Studies.result(run, "cost").quantity("scc").value();
        assertArrayEquals(
                new double[] {cost},
                Studies.result(run, "cases").table("discount-rate").numbers("scc"),
                1e-9);
        assertEquals(
                2 * cost,
                Studies.rows(Studies.result(run, "cases").table("climate-sensitivity"), "2")
                        .numbers("scc")[0],
                1e-9);
    }

    @Test
    void theRetrospectiveFindsALossAndNamesAMissingYear() throws IOException {
        String step =
                "<macro:Retrospective name='past' data='world' output='gdp_per_head' scenario='cost' lastYear='2017'/>";
        Table levels = Studies.result(run(step), "past").table("levels");
        assertEquals(levels.numbers("Actual")[0], levels.numbers("Without warming")[0]);
        assertTrue(levels.numbers("Without warming")[57] > levels.numbers("Actual")[57]);
        assertRefused(run(step, "past.lastYear=2100"), "past", "The data run only from");
    }

    @Test
    void summaryStatisticsAreThoseOfTheValues() throws IOException {
        Run run = Studies.runSteps(folder, """
                <data:DataTable name='t'>
                  <row>year,x</row><row>1,1</row><row>2,2</row><row>3,3</row><row>6,6</row>
                </data:DataTable>
                <macro:SeriesSummary name='s' data='t'><variable>x</variable></macro:SeriesSummary>""");
        Table statistics = Studies.result(run, "s").table("statistics");
        Map.of(
                        "n",
                        4.0,
                        "mean",
                        3.0,
                        "median",
                        2.5,
                        "sd",
                        Math.sqrt(14.0 / 3),
                        "autocorrelation",
                        1.0,
                        "trend_per_decade",
                        10.0)
                .forEach((name, value) -> assertEquals(value, statistics.numbers(name)[0], 1e-12, name));
    }
}
