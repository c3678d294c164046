package org.isotherm.regional.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.steps.DataModule;
import org.isotherm.model.Parameter;
import org.isotherm.model.StudyFormat;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Calibrations;
import org.isotherm.regional.calibration.GameParameter;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.regional.steps.model.PathVariable;
import org.isotherm.regional.steps.model.RegionalCalibration;
import org.isotherm.regional.steps.model.RegionalFactory;
import org.isotherm.regional.steps.model.RegionalGame;
import org.isotherm.regional.steps.model.RegionalPackage;
import org.isotherm.results.Result;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepContext;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegionalStepsTest {
    private static final Catalog CATALOG = new Catalog(new DataModule(), new RegionalModule());
    private static final String EXAMPLE = Example.PREFIX + "regional";

    @TempDir
    Path folder;

    private static Run run(String source, String... assignments) {
        try (OpenedStudy study = new OpenedStudy(CATALOG, source)) {
            List.of(assignments).forEach(study::set);
            return new Solver(Workers.allCores()).runAll(study.plan());
        }
    }

    /** The example's calibration with more parts, followed by other steps. */
    private Run run(String parts, String steps, List<String> assignments) throws IOException {
        Path file = new RegionalModule().examples().getFirst().copyTo(Files.createTempDirectory(folder, "study"));
        String text = Files.readString(file).replaceFirst("<study ", "<study xmlns:data=\"urn:isotherm:data\" ");
        String end = "</regional:RegionalCalibration>";
        Files.writeString(file, text.substring(0, text.indexOf(end)) + parts + end + steps + "</study>");
        return run(file.toString(), assignments.toArray(String[]::new));
    }

    private static Result result(Run run, String step) {
        return run.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.steps().stream()
                        .map(name -> run.outcome(name).message())
                        .toList()));
    }

    private static double stock(Run run, String step) {
        return result(run, step).quantity("carbon_stock_2105").value();
    }

    private static boolean says(Result result, String text) {
        return result.notes().stream().anyMatch(note -> note.text().contains(text));
    }

    @Test
    void theExampleGivesTheKnownResults() {
        Run run = run(EXAMPLE);
        assertEquals(1396.19, stock(run, "nash"), 0.005);
        assertEquals(1224.77, stock(run, "cooperative"), 0.005);
        assertEquals(1291.36, stock(run, "negishi"), 0.005);
        assertEquals(1519.91, stock(run, "no-abatement"), 0.005);
        assertEquals(0.343, result(run, "cooperative").quantity("gain_Africa").value(), 0.0005);
        assertEquals(0, result(run, "stability").quantity("internally_stable").value());
        assertEquals(
                11, result(run, "stability").quantity("stable_with_transfers").value());
        assertEquals(15, result(run, "stability").table("structures").rowCount());
        assertEquals(48, result(run, "sensitivity").table("sensitivity").rowCount());
        assertEquals(
                result(run, "nash").table("world").numbers("carbon_emission")[10],
                result(run, "emissions").quantity("nash").value());
        assertEquals(
                Optional.of(Calibrations.BENCHMARK), result(run, "calibration").value(Calibration.class));
        assertEquals(Optional.of(Calibrations.PRINTED), result(run, "printed").value(Calibration.class));
        assertTrue(says(result(run(EXAMPLE, "nash.calibration=printed"), "nash"), "Printed calibration"));
        for (String step : List.of("nash", "negishi", "stability", "sensitivity", "emissions")) {
            assertTrue(says(result(run, step), "Certificate"), step);
        }

        Table keyYears = result(run, "nash").table("key-years");
        for (String year : List.of("2005", "2055", "2105")) {
            for (int row = 0; row < keyYears.rowCount(); row++) {
                double paper = keyYears.numbers("paper_" + year)[row];
                assertEquals(paper, keyYears.numbers(year)[row], Math.max(0.002, 0.005 * paper));
            }
        }
        Table iamc = result(run, "nash").table("iamc");
        assertEquals(380, iamc.numbers("2005")[iamc.rowCount() - 1], 1e-9);
        assertEquals(34_065, iamc.numbers("2005")[1], 1e-6);
    }

    @Test
    void oneAssignmentSetsEveryRegion() {
        Run run = run(EXAMPLE, "calibration.*.discountRate=0.2", "nash.checkDeviations=true");
        // From an independent solver. Patient regions abate more, but also save and produce more.
        assertEquals(1405.0255, stock(run, "nash"), 0.0001);
        assertTrue(says(result(run, "nash"), "differs from the benchmark in discountRate"));
        assertTrue(says(result(run, "nash"), "Deviation check"));
    }

    @Test
    void aRunThatDoesNotConvergeHasNoResult() {
        Outcome outcome = run(EXAMPLE, "nash.mostSweeps=3").outcome("nash");
        assertEquals(Outcome.Status.FAILED, outcome.status());
        assertTrue(outcome.message().contains("did not converge"), outcome.message());
    }

    @Test
    void aShortGameNamesItsLastYearAndWarns() {
        Result nash = result(run(EXAMPLE, "calibration.periods=6"), "nash");
        assertTrue(nash.quantity("carbon_stock_2055").value() > 809.4);
        assertTrue(says(nash, "Nothing is valued after"));
    }

    @Test
    void partsThatCooperatePlayAsTheirParent() throws IOException {
        Run run = run("<regional:Split region='China'><size>1</size><size>3</size></regional:Split>", """
<regional:RegionalGame name="blocs" calibration="calibration" solution="coalitions">
<regional:Coalition><member>China-1</member><member>China-2</member></regional:Coalition>
</regional:RegionalGame>
<regional:CoalitionStability name="one" calibration="calibration">
<member>West</member><member>India</member>
</regional:CoalitionStability>
""", List.of());
        assertEquals(1396.1902, stock(run, "blocs"), 0.0001);
        assertEquals(1, result(run, "one").quantity("coalitions").value());
    }

    @Test
    void tablesGridsAndChangesShapeTheCalibration() throws IOException {
        Run run = run("""
<regional:PopulationGrid region="India" data="cells" area="240"/>
<regional:Change parameter="rho" amount="2"><region>West</region></regional:Change>
""", """
<data:DataTable name="cells"><row>population</row><row>0</row><row>10</row><row>300</row></data:DataTable>
<data:DataTable name="rates"><row>region, discountRate</row><row>West, 0.1</row></data:DataTable>
""", List.of("calibration.table=rates"));
        Calibration calibration =
                result(run, "calibration").value(Calibration.class).orElseThrow();
        assertEquals(0.2, calibration.regions().getFirst().get(RegionParameter.DISCOUNT_RATE));
        assertEquals(3.0 / 240, calibration.regions().get(2).get(RegionParameter.CONCENTRATION));
        assertTrue(says(result(run, "calibration"), "replaces values"));
    }

    @Test
    void ownWeightsAreNeededForEveryRegion() throws IOException {
        String game = """
<regional:RegionalGame name="own" calibration="calibration" solution="cooperative" weighting="own">
<regional:Weight name="West" weight="0.870787"/><regional:Weight name="China" weight="0.051771"/>
<regional:Weight name="India" weight="0.055312"/>%s
</regional:RegionalGame>
""";
        assertEquals(
                1291.36,
                stock(run("", game.formatted("<regional:Weight name='Africa' weight='0.02213'/>"), List.of()), "own"),
                0.01);
        assertTrue(
                run("", game.formatted(""), List.of()).outcome("own").message().contains("Add a weight for Africa"));
    }

    @Test
    void aLinkedGameSaysWhatItAssumesAndGivesTheSameValuesWithoutDetail() {
        RegionalGame step = RegionalFactory.eINSTANCE.createRegionalGame();
        step.setName("nash");
        step.setCalibration("calibration");
        step.setDamages("damages");
        Result full = new RegionalGameKind().run(step, new LinkedContext(true));
        Result brief = new RegionalGameKind().run(step, new LinkedContext(false));
        assertEquals(996.01, full.quantity("carbon_stock_2105").value(), 0.01);
        assertTrue(says(full, "agree at that anchor only"));
        assertEquals(full.quantities(), brief.quantities());
        assertEquals(1.6843, brief.value(WarmingPath.class).orElseThrow().at(2105), 0.0001);
        assertEquals(1, brief.figures().size());
    }

    private record LinkedContext(boolean wantsDetail) implements StepContext {
        @Override
        public Result result(String stepName) {
            return Result.builder()
                    .value(Calibrations.BENCHMARK)
                    .value(new DamageFunction(new double[] {-0.264574}))
                    .build();
        }

        @Override
        public Path file(String path) {
            return Path.of(path);
        }

        @Override
        public Progress progress() {
            return Progress.NONE;
        }

        @Override
        public Workers workers() {
            return Workers.ONE;
        }
    }

    @Test
    void theFormsDeclareWhatTheKernelTakes() {
        for (GameParameter each : GameParameter.all()) {
            EClass type = each instanceof RegionParameter
                    ? RegionalPackage.Literals.REGION
                    : RegionalPackage.Literals.REGIONAL_CALIBRATION;
            Parameter declared = new Parameter((EAttribute) type.getEStructuralFeature(each.key()));
            for (double value : new double[] {-2, -1, -0.5, 0, 0.5, 1, 2}) {
                assertEquals(
                        each.declaration().domain().contains(value),
                        declared.range().orElseThrow().contains(value),
                        each.key());
            }
        }
        assertEquals(
                Stream.of(org.isotherm.regional.game.Variable.values())
                        .map(Enum::name)
                        .toList(),
                Stream.of(PathVariable.values()).map(Enum::name).toList());
        RegionalCalibration preset = CalibrationMapping.toStep(Calibrations.PRINTED);
        assertEquals(Calibrations.PRINTED, CalibrationMapping.read(preset, CalibrationMapping.listedRegions(preset)));
    }

    @Test
    void theExampleIsStableUnderLoadAndSave() throws IOException {
        Path file = new RegionalModule().examples().getFirst().copyTo(folder);
        assertEquals(Files.readString(file), StudyFormat.write(CATALOG.format().load(file)));
    }

    @Test
    void theIamcTableTakesTheCommonNamesAndAPriceYear() {
        Run run = run(EXAMPLE, "cooperative.iamcOutput=ppp", "cooperative.iamcPriceYear=2005");
        Map.of(
                        "nash",
                        List.of("GDP", "billion USD/yr", "USD/t CO2"),
                        "cooperative",
                        List.of("GDP|PPP", "billion USD_2005/yr", "USD_2005/t CO2"))
                .forEach((step, expected) -> {
                    Table table = result(run, step).table("iamc");
                    assertEquals(
                            expected,
                            List.of(
                                    table.get("Variable").text(1),
                                    table.get("Unit").text(1),
                                    table.get("Unit").text(9)));
                });
    }
}
