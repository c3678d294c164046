package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Emulator;
import org.isotherm.data.Table;
import org.isotherm.model.Fix;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.isotherm.solver.recipe.Corrections;
import org.isotherm.solver.recipe.Proposal;
import org.isotherm.values.ImpactEmulator;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The valuation's steps, and what they take from other modules and give to them. */
class ValuationStepsTest {

    @TempDir
    Path folder;

    private static Result result(Run run, String step) {
        return run.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.outcome(step).message()));
    }

    private static double value(Run run, String step, String quantity) {
        return result(run, step).quantity(quantity).value();
    }

    private static void assertSays(Result result, String... texts) {
        Stream.of(texts)
                .forEach(text -> assertTrue(
                        result.notes().stream().anyMatch(note -> note.text().contains(text)), text));
    }

    /** Runs one step of an example to which others are added. */
    private Run run(String example, String added, String step, String... assignments) throws IOException {
        Path file = Examples.CATALOG.example(example).copyTo(Files.createTempDirectory(folder, "study"));
        Files.writeString(
                file,
                Files.readString(file)
                        .replace(
                                "<study ",
                                "<study xmlns:v='urn:isotherm:valuation' xmlns:a='urn:isotherm:analysis' xmlns:d='urn:isotherm:data' ")
                        .replace("</study>", added + "</study>"));
        try (OpenedStudy study = new OpenedStudy(Examples.CATALOG, file.toString())) {
            // The reference values are for the calibration v1, without draws.
            if (example.equals("valuation")) {
                List.of("climate.calibration=v1", "howard-sterner.draws=0").forEach(study::set);
            }
            List.of(assignments).forEach(study::set);
            return new Solver(Workers.allCores())
                    .start(study.plan(), List.of(step), new RunListener() {})
                    .await();
        }
    }

    private Run costOfEmissions(String... rows) throws IOException {
        return run(
                "valuation",
                "<d:DataTable name='own'><row>" + String.join("</row><row>", rows) + "</row></d:DataTable>",
                "bilal-kanzig",
                "emissions.data=own");
    }

    @Test
    void theExampleGivesItsReferenceValuesAndItsCaveats() throws IOException {
        Run run = run("valuation", "", "evidence");
        assertEquals(2.498083, value(run, "climate", "warming_2100"), 2e-6);
        assertEquals(
                2.498083,
                result(run, "climate").value(WarmingPath.class).orElseThrow().at(2100),
                2e-6);
        assertArrayEquals(
                new double[] {157.23, 2791.47, 847.85},
                Stream.of("howard-sterner", "bilal-kanzig", "burke")
                        .mapToDouble(step -> value(run, step, "scc"))
                        .toArray(),
                0.005);
        assertEquals(value(run, "burke", "scc"), value(run, "evidence", "burke_scc"));
        Table costs = result(run, "howard-sterner").table("costs");
        assertEquals(18, costs.rowCount());
        assertEquals(46_273.605, costs.numbers("cost")[17], 0.5);
        assertSays(
                result(run, "evidence"),
                "not FaIR's",
                "0.3 °C below AR6",
                "not EPA's figures",
                "fragile",
                "$2322 of losses less $1474 of gains");
    }

    @Test
    void theOtherDollarsAndRulesReachTheCost() throws IOException {
        Run run = run(
                "valuation",
                "",
                "bilal-kanzig",
                "bilal-kanzig.dollarYear=2005",
                "bilal-kanzig.discounting=constant",
                "bilal-kanzig.rate=0.03");
        assertEquals(762.19739 * 87.504 / 113.648, value(run, "bilal-kanzig", "scc"), 0.005);
        assertEquals(
                value(run, "bilal-kanzig", "scc"),
                Arrays.stream(result(run, "bilal-kanzig").table("regions").numbers("cost"))
                        .sum(),
                1e-9);
    }

    @Test
    void convertsOwnEconomyToDollarsOf2020() throws IOException {
        Run run = run(
                "valuation",
                "<d:DataTable name='own'><row>year,population,income</row><row>2020,8000,3000</row><row>2100,8000,9000</row></d:DataTable>",
                "economy",
                "economy.data=own",
                "economy.dollarYear=2017",
                "economy.priceIndex=90");
        assertEquals(10_000, value(run, "economy", "income_2100"), 1e-6);
    }

    @Test
    void aPlainTableOfEmissionsGivesTheCostOfItsIamcForm() throws IOException {
        Run iamc = costOfEmissions("Region,Variable,Unit,2020,2050", "World,Emissions|CO2,Mt CO2/yr,40000,20000");
        Run plain = costOfEmissions("year,co2", "2020,40", "2050,20");
        assertEquals(value(iamc, "bilal-kanzig", "scc"), value(plain, "bilal-kanzig", "scc"), 1e-6);
        assertSays(result(plain, "emissions"), "it is read as Gt of CO2");
    }

    @Test
    void pointsOnALineGiveTheCostOfItsFormulaAndExplainTheirSteps() throws IOException {
        Run points = run(
                "valuation",
                "<d:DataTable name='own'><row>warming,loss</row><row>0,0</row><row>2,4</row><row>3,6</row></d:DataTable>",
                "howard-sterner",
                "share.points=own",
                "share.warming=warming",
                "share.loss=loss",
                "share.lossScale=100");
        Run formula = run("valuation", "", "howard-sterner", "share.formula=0.02 * T");
        assertEquals(value(formula, "howard-sterner", "scc"), value(points, "howard-sterner", "scc"), 1e-4);
        assertSays(result(points, "howard-sterner"), "therefore have steps");
    }

    @Test
    void diceAndTheGameGiveTheirEmissions() throws IOException {
        String climate = "<v:ClimateEnsemble name='climate' emissions='own' calibration='v1'/>";
        assertEquals(
                2.532835,
                value(
                        run("dice", "<v:Emissions name='own' path='optimal'/>" + climate, "climate"),
                        "climate",
                        "warming_2100"),
                3.5e-6);
        assertEquals(
                2.867575,
                value(
                        run("regional", "<v:Emissions name='own' path='nash'/>" + climate, "climate"),
                        "climate",
                        "warming_2100"),
                3.8e-6);
    }

    @Test
    void theWholeWayTakesEachEstimateWithItsError() {
        Run run = Examples.run("evidence");
        assertEquals(
                -100 * Math.expm1(value(run, "productivity", "lasting_effect") / 100),
                value(run, "lagged", "lasting_loss"),
                1e-9);
        assertSays(result(run, "lagged"), "standard error of");
        assertEquals(value(run, "emulator", "regions"), value(run, "deaths", "curves"));
        assertSays(result(run, "sectoral"), "outside the range of the emulator's fit");
        assertEquals(3, result(run, "evidence").quantities().size());
    }

    @Test
    void evidenceExampleMatchesReferenceCostsOnPopulationWeightedData() throws IOException {
        Quantity drawn = result(run("evidence", "", "local", "climate.calibration=v1"), "local")
                .quantity("scc");
        assertEquals(5000.34207, drawn.value(), 0.05);
        assertEquals(1222.84978, drawn.interval().orElseThrow().lower(), 0.012);
        assertEquals(9697.88528, drawn.interval().orElseThrow().upper(), 0.09);
        String builtIn = "<v:GrowthDamage name='built-in' curve='curve' outcomeScale='1'/>";
        for (Map.Entry<String, Double> expected :
                Map.of("growth", 5249.97777, "built-in", 2870.553529).entrySet()) {
            Run central = run(
                    "evidence",
                    builtIn,
                    "local",
                    "climate.calibration=v1",
                    "climate.central=true",
                    "local.draws=0",
                    "local.damages=" + expected.getKey());
            assertEquals(expected.getValue(), value(central, "local", "scc"), 1e-5 * expected.getValue());
        }
    }

    @Test
    void offersBaselineOfEmulatorAsQuickFix() throws IOException {
        Run run = run("evidence", "", "deaths", "deaths.baselineFrom=1990");
        Fix fix =
                run.outcome("deaths").findFix(run.plan().graph().step("deaths")).orElseThrow();
        assertEquals("deaths.baselineFrom=2010", fix.path() + "=" + fix.value());
    }

    @Test
    void aRegressionInPercentGivesTheSameDamages() throws IOException {
        assertEquals(
                value(Examples.run("evidence"), "growth", "first_degree"),
                value(
                        run(
                                "evidence",
                                "",
                                "growth",
                                "countries.log_gdp.formula=100 * ln(gdp_per_head)",
                                "growth.outcomeScale=100"),
                        "growth",
                        "first_degree"),
                1e-9);
    }

    @Test
    void anEmulatorsDrawsHaveItsErrors() {
        Result fit = result(Examples.run("evidence"), "emulator");
        ImpactEmulator curves = fit.value(ImpactEmulator.class).orElseThrow();
        List<Curve> quantiles =
                fit.value(Emulator.class).orElseThrow().regions().getFirst().curves();
        Curve central = quantiles.get(quantiles.size() / 2);
        RandomStream random = RandomStream.of(1);
        List<ImpactEmulator.Shape> draws = Stream.generate(
                        () -> curves.draw(random).getFirst())
                .limit(6000)
                .toList();
        assertEquals(
                quantiles.size(),
                draws.stream().map(ImpactEmulator.Shape::gamma).distinct().count());
        double variance = draws.stream()
                .filter(draw -> draw.gamma() == central.gamma())
                .mapToDouble(draw -> Math.pow(draw.alpha() - central.alpha(), 2))
                .average()
                .orElseThrow();
        assertEquals(1, variance / (central.sigma11() + central.zeta() * central.zeta()), 0.25);
    }

    @Test
    void sweepsAndSobolIndicesFollowACost() throws IOException {
        Run sweep = run(
                "valuation",
                "<a:Sweep name='x'><quantity>howard-sterner.scc</quantity><a:SweptRange parameter='climate.climateSensitivity' from='2' to='4.5' points='2'/></a:Sweep>",
                "x",
                "climate.central=true");
        assertEquals(228.95405, result(sweep, "x").table("sweep").numbers("howard-sterner.scc")[1], 0.002);
        Run sobol = run(
                "valuation",
                "<a:Sobol name='x' quantity='bilal-kanzig.scc' draws='32'><a:Uniform parameter='lagged.multiplier' low='0.5' high='1.5'/><a:Uniform parameter='climate.climateSensitivity' low='3' high='3.01'/></a:Sobol>",
                "x",
                "climate.central=true");
        assertTrue(value(sobol, "x", "total_lagged.multiplier")
                > 100 * value(sobol, "x", "total_climate.climateSensitivity"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "valuation|burke|burke.dollarYear=2017|price index of 2017",
                "valuation|burke|burke.emissionYear=2150|last year of the damage",
                "valuation|burke|economy.source=SSP2|by country",
                "valuation|share|share.formula=0.1 * temp|it uses temp",
                "valuation|evidence|burke.gas=ch4|one gas",
                "evidence|growth|growth.outcomeScale=|100 if it is in percent"
            })
    void badSettingsAreNamed(String example, String step, String assignment, String reason) throws IOException {
        String message = run(example, "", step, assignment).outcome(step).message();
        assertTrue(message.contains(reason), message);
    }

    private Run cook(Map<String, Path> files, Corrections corrections) throws IOException {
        Proposal proposal = Examples.CATALOG.recipes().stream()
                .filter(recipe -> recipe.name().equals("tonne"))
                .findFirst()
                .orElseThrow()
                .propose(files, corrections, Progress.NONE);
        proposal.sample(Examples.CATALOG, Workers.ONE, Progress.NONE);
        Plan plan = new OpenedStudy(
                        Examples.CATALOG,
                        proposal.save(Files.createTempDirectory(folder, "study").resolve("own.study"))
                                .toString())
                .plan();
        assertEquals(List.of(), plan.warnings());
        return new Solver(Workers.allCores()).runAll(plan);
    }

    @Test
    void theRecipeTakesEitherFileOrNone() throws IOException {
        Run published = cook(Map.of(), Corrections.NONE.with("damages.function", "dice-2023"));
        assertEquals(
                188.06,
                value(run("valuation", "", "howard-sterner", "share.preset=dice-2023"), "howard-sterner", "scc"),
                0.005);
        assertEquals(
                value(
                        run("valuation", "", "howard-sterner", "share.preset=dice-2023", "climate.calibration=ar6"),
                        "howard-sterner",
                        "scc"),
                value(published, "cost", "scc"));
        Path emissions = Files.writeString(
                folder.resolve("iamc.csv"),
                "Model,Scenario,Region,Variable,Unit,2020,2050\nm,high,World,Emissions|CO2,Gt CO2/yr,40,60\nm,low,World,Emissions|CO2,Gt CO2/yr,40,10\n");
        Path damages = Files.writeString(folder.resolve("points.csv"), "Warming,GDP loss\n0,0\n2,1\n4,6\n");
        Run run = cook(
                Map.of("emissions", emissions, "damages", damages), Corrections.NONE.with("emissions.scenario", "low"));
        assertEquals(10, result(run, "scenario").figure("co2").chart().table().numbers("Gt of CO2 a year")[352]);
        assertEquals(3.5, value(run, "damage", "loss_at_3"), 1e-12);
        assertTrue(result(run, "cost").quantity("scc").definition().contains("m low on SSP2-4.5"));
    }
}
