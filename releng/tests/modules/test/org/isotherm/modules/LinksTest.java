package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.Location;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.isotherm.solver.module.Example;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
    private static Run run(String example, List<String> steps, String... assignments) {
        try (OpenedStudy study = new OpenedStudy(Examples.CATALOG, Example.PREFIX + example)) {
            List.of(assignments).forEach(study::set);
            return new Solver(Workers.allCores())
                    .start(study.plan(), steps, new RunListener() {})
                    .await();
        }
    }

    private static Result result(Run run, String step) {
        return run.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.steps().stream()
                        .map(name -> run.outcome(name).message())
                        .toList()));
    }

    @ParameterizedTest
    @CsvSource({
        "benchmark,benchmark-cost,nash,1396.19,2.5568,-23.624,-42.634",
        "benchmark,benchmark-cost,cooperative,1224.77,2.1915,-19.797,-36.168",
        "nash,cost,nash,996.01,1.6843,-14.517,-26.733",
        "nash,cost,cooperative,799.94,1.0037,-6.096,-9.871"
    })
    void theGamesWarmingDrivesTheGrowthModel(
            String game, String cost, String solution, double stock, double warming, double welfare, double output) {
        Run run = run("linked", List.of(cost), game + ".solution=" + solution);
        assertEquals(1, result(run, game).quantity("carbon_stock_2105").value() / stock, 1e-3);
        assertEquals(1, result(run, game).value(WarmingPath.class).orElseThrow().at(2105) / warming, 1e-3);
        assertEquals(1, result(run, cost).quantity("welfare").value() / welfare, 1e-3);
        assertEquals(1, result(run, cost).quantity("output_2100").value() / output, 1e-3);
    }

    @Test
    void lessWarmingLengthensTheCohortsLife() {
        Run run = run("linked", List.of("cohort-losses"));
        assertTrue(result(run, "cohort").quantity("life_expectancy").value()
                > result(run, "benchmark-cohort").quantity("life_expectancy").value());
    }

    @Test
    void theEstimateAndTheDiscountRateDriveTheSocialCost() {
        Run run = run("uncertainty", List.of("distribution", "drivers"), "distribution.draws=200", "drivers.draws=100");
        assertEquals(0, result(run, "distribution").quantity("failed_draws").value());
        assertEquals(
                List.of("total_damages.samplingError", "total_cost.discountRate"),
                result(run, "drivers").quantities().stream()
                        .limit(2)
                        .map(Quantity::name)
                        .toList());
        assertEquals(
                0,
                result(run, "drivers").quantity("total_warming.warmingBy2100").value());
    }

    private static Outcome warming(String step) {
        String table =
                "<d:DataTable name='iamc'><row>Model,Scenario,Region,Variable,Unit,2020,2060,2100</row><row>M,low,World,Temperature,K,1.2,,1.6</row><row>M,high,World,Temperature,K,1.2,2.5,4</row></d:DataTable>";
        Study study = Examples.CATALOG
                .format()
                .read(
                        "<study format='1' xmlns:d='urn:isotherm:data' xmlns:l='urn:isotherm:links'>" + table + step
                                + "</study>",
                        "test");
        return new Solver(Workers.ONE)
                .runAll(new Plan(Examples.CATALOG, study, Location.of(Path.of("test.study"))))
                .outcome("path");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<l:TabulatedWarming name='path' baseline='1900' data='iamc'><l:RowChoice column='Scenario' value='low'/></l:TabulatedWarming>",
                "<l:TypedWarming name='path' baseline='1900'><l:WarmingPoint warming='1.6'/><l:WarmingPoint year='2020' warming='1.2'/></l:TypedWarming>"
            })
    void aPathComesFromAScenarioFileOrFromPoints(String step) {
        Outcome outcome = warming(step);
        assertEquals("", outcome.message());
        assertEquals(
                1.4,
                outcome.result()
                        .orElseThrow()
                        .value(WarmingPath.class)
                        .orElseThrow()
                        .at(2060),
                1e-12);
    }

    @Test
    void severalScenariosAreNeverMixed() {
        String message = warming("<l:TabulatedWarming name='path' baseline='1900' data='iamc'/>")
                .message();
        assertTrue(message.contains("low, high"), message);
    }

    private static Outcome runTable(String units, String header, String... rows) {
        return warming(
                "<d:DataTable name='t'>" + units + "<row>" + header + "</row><row>" + String.join("</row><row>", rows)
                        + "</row></d:DataTable><l:TabulatedWarming name='path' baseline='1900' data='t' time='year' warming='value'>"
                        + "<l:RowChoice column='variable' value='a'/></l:TabulatedWarming>");
    }

    @Test
    void convertsWarmingInFahrenheit() {
        for (Outcome outcome : List.of(
                runTable("<unit>value=°F</unit>", "variable,year,value", "a,2020,1.8", "a,2100,5.4"),
                runTable(
                        "",
                        "variable,unit,year,value",
                        "a,°F,2020,1.8",
                        "a,°F above 1900,2100,5.4",
                        "b,Mt,2100,40000"))) {
            assertEquals(
                    3, outcome.result().orElseThrow().quantity("warming_2100").value(), 1e-12);
        }
    }

    @Test
    void rejectsTemperatureLevelsAndOtherUnits() {
        String levels =
                runTable("", "variable,year,value", "a,2020,14.9", "a,2100,17").message();
        assertTrue(levels.contains("temperature levels"), levels);
        String forcing = runTable("", "variable,unit,year,value", "a,W/m2,2020,2.7", "a,W/m2,2100,4.5")
                .message();
        assertTrue(forcing.contains("'W/m2'"), forcing);
    }
}
