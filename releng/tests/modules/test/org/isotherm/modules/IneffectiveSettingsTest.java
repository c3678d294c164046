package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Fix;
import org.isotherm.model.Problem;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.solver.Location;
import org.isotherm.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings that release 1.1 ignored are errors with a quick fix. */
class IneffectiveSettingsTest {
    private static final String COST =
            "<v:SocialCost name='x' climate='k' economy='y' %s><damage>s</damage></v:SocialCost>";

    private static Study readStudy(String steps) {
        return Examples.CATALOG.format().read("""
                <study format='2' xmlns:d='urn:isotherm:data' xmlns:v='urn:isotherm:valuation'
                    xmlns:p='urn:isotherm:panel' xmlns:h='urn:isotherm:health'>
                  <d:DataTable name='t'><row>country,year,a,b</row><row>USA,2000,1,2</row></d:DataTable>
                  <v:Emissions name='e'/><v:ClimateEnsemble name='k' emissions='e' central='true'/>
                  <v:Economy name='y' source='ssp2'/><v:ShareDamage name='s' preset='dice-2023'/>%s
                </study>""".formatted(steps), "test");
    }

    private static List<Problem> findIneffective(Study study) {
        return Examples.findProblems(study).stream()
                .filter(problem -> problem.message().contains("no effect"))
                .toList();
    }

    private static double computeCost(Study study) {
        return new LazyRun(new Plan(Examples.CATALOG, study, Location.of(Path.of("test.study"))))
                .getResult("x")
                .quantity("scc")
                .value();
    }

    @ParameterizedTest
    @CsvSource({"rate='0.05', constant", "timePreference='0.015' elasticity='2', ramsey"})
    void fixSelectsDiscountingThatUsesTheSetting(String attributes, String discounting) {
        Study study = readStudy(COST.formatted(attributes));
        findIneffective(study).getFirst().fix().orElseThrow().applyTo(study);
        double cost = computeCost(study);
        assertEquals(computeCost(readStudy(COST.formatted(attributes + " discounting='" + discounting + "'"))), cost);
        assertNotEquals(computeCost(readStudy(COST.formatted(""))), cost);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<d:GridTable name='x' file='a.nc' variable='tas' regionFile='a.geojson'/> | x.regions=file",
                "<p:PanelRegression name='x' data='t' outcome='a' errors='robust'><term>b</term><cluster>year</cluster></p:PanelRegression> | x.clusters=",
                "<p:PanelRegression name='x' data='t' outcome='a' trendBy='country'><term>b</term></p:PanelRegression> | x.trendBy=",
                "<p:PanelRegression name='x' data='t' outcome='a' errors='robust' kernelLags='5'><term>b</term></p:PanelRegression> | x.kernelLags=",
                "<v:ShareDamage name='x' formula='0.00236 * T^2' lossScale='100'/> | x.lossScale=",
                "<v:ClimateEnsemble name='x' emissions='e' central='true' climateSensitivity='4'/> | x.central=false",
                "<d:DataTable name='x' optional='true'><row>a</row><row>1</row></d:DataTable> | x.optional=false",
                "<h:LongPanel name='x' data='t' optional='true'/> | x.optional=false"
            })
    void fixRemovesTheError(String step, String expectedAssignment) {
        Study study = readStudy(step);
        Fix fix = findIneffective(study).getFirst().fix().orElseThrow();
        assertEquals(expectedAssignment, fix.path() + "=" + fix.value());
        fix.applyTo(study);
        assertEquals(List.of(), findIneffective(study));
    }

    @Test
    void rejectsLastYearOfSensitivityWithoutChart() {
        Study study = EcoreUtil.copy(Examples.plan("regional").study());
        StudyPaths.resolve(study, "sensitivity.lastYear").getFirst().set("2085");
        assertEquals(List.of(), findIneffective(study));
        Setting.within(new StepGraph(study).step("sensitivity")).stream()
                .filter(setting -> setting.parameter().name().equals("chart"))
                .forEach(Setting::reset);
        findIneffective(study).getFirst().fix().orElseThrow().applyTo(study);
        assertEquals(List.of(), findIneffective(study));
    }

    @Test
    void reportsOutputThatGivenProductivityOverrides() {
        Plan plan = Examples.plan("regional");
        Study study = EcoreUtil.copy(plan.study());
        StudyPaths.resolve(study, "sensitivity.calibration").getFirst().set("printed");
        StudyPaths.resolve(study, "sensitivity.experiment1.parameter")
                .getFirst()
                .set("output2005");
        LazyRun run = new LazyRun(new Plan(Examples.CATALOG, study, plan.location()));
        assertTrue(run.getResult("printed").mentions("output2005 has no effect"));
        String message = assertThrows(InputException.class, () -> run.getResult("sensitivity"))
                .getMessage();
        assertTrue(message.contains("Change productivity2005 instead"), message);
    }
}
