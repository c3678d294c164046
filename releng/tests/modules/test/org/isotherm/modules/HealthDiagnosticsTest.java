package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.data.TableSource;
import org.isotherm.modules.QuickFixesTest.Row;
import org.isotherm.results.Result;
import org.isotherm.results.figure.BarChart;
import org.isotherm.solver.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick fixes, declarations and labels of the health steps. */
class HealthDiagnosticsTest {
    private static final String COHORT = """
            <health:HealthCoefficients name='coefficients'/><health:LifeCycleCalibration name='ages' firstAge='85'/>
            <health:CohortScenario name='x' health='coefficients' calibration='ages'/>""";
    private static final String COUNTS = """
            <data:DataTable name='cells'>
              <row>y,z,n,share</row><row>0,0,30,0.3</row><row>1,0,10,0.1</row>
              <row>0,1,15,0.15</row><row>1,1,45,0.45</row>
            </data:DataTable>
            <health:BinaryRegression name='x' data='cells' outcome='y' weight='n'><regressor>z</regressor>
            </health:BinaryRegression>""";
    private static final String SURVEY = """
            <data:DataTable name='years' file='years.csv'/>
            <data:DataTable name='survey' file='synthetic-survey.csv'>
              <data:Filter condition='id &lt; 400'/>
            </data:DataTable>
            <health:LongPanel name='panel' data='survey' temperatures='years'/>
            <health:HealthEstimation name='x' panel='panel'/>""";
    private static final String LEVELS = """
            <data:DataTable name='survey'>
              <row>id,year,birth_year,alive,health,hibp,lung,heart,stroke,temperature</row>
              <row>1,2010,1950,1,2,0,0,0,0,14.5</row><row>1,2012,1950,1,3,1,0,0,0,14.6</row>
            </data:DataTable>
            <health:LongPanel name='x' data='survey'/>""";

    @TempDir
    Path directory;

    // QuickFixesTest has the rows for preset=thesis and retirementAge.
    static List<Row> listRows() {
        return List.of(
                new Row("x.annualise=true", "x", COHORT, "x.annualise=false"),
                new Row("x.annualise=true", "x", COHORT, "x.annualise=false", "coefficients.waveYears=1"),
                new Row("x.temperatureScale=", "x", COHORT, "x.temperatureScale=1"),
                new Row("x.highestSavings=80", "x", COHORT, "ages.initialSavings=100"),
                new Row("x.highestSavings=80", "x", COHORT, "ages.initialSavings=100", "x.confirmed=highestSavings"),
                new Row(
                        "x.searchTop=2",
                        "x",
                        COHORT,
                        "ages.initialSavings=3",
                        "x.method=search-savings",
                        "x.searchTop=1"),
                new Row(
                        "x.confirmed=birthYear",
                        "x",
                        COHORT + "<macro:WarmingFormula name='path'/>",
                        "x.warming=path",
                        "x.warmingOffset=0",
                        "x.birthYear=1800"),
                new Row(
                        "x.method=endogenous-grid",
                        "x",
                        COHORT,
                        "x.method=pure-grid",
                        "ages.retirementAge=85",
                        "ages.pension=0.001"),
                new Row("x.weightType=frequency", "x", COUNTS),
                new Row("x.weightType=sampling", "x", COUNTS, "x.weight=share", "x.weightType=frequency"),
                new Row("x.confirmed=temperature", "x", LEVELS),
                new Row("x.standardErrors=default", "x", SURVEY, "x.standardErrors=model"),
                new Row("x.standardErrors=stacked-person", "x", SURVEY, "x.lastYear=2004"),
                new Row("x.rules=standard", "x", SURVEY, "x.rules=thesis"),
                new Row("x.firstYear=2002", "x", SURVEY, "x.firstYear=2006"),
                new Row("x.lastYear=2016", "x", SURVEY, "x.lastYear=2012"),
                new Row("x.waveYears=2", "x", SURVEY, "x.waveYears=1"));
    }

    @ParameterizedTest
    @MethodSource("listRows")
    void resolvesItsProblem(Row row) throws IOException {
        Examples.CATALOG.example("health-panel").copyTo(directory);
        QuickFixesTest.assertResolves(row, directory);
    }

    @Test
    void confirmsWaveWithoutExitFile() throws IOException {
        String template = "HHID,PN,%1$sC001,%1$sC005,%1$sC030,%1$sC036,%1$sC053,%1$sX067_R\n1,10,2,1,5,5,5,1950\n";
        Files.writeString(directory.resolve("core.csv"), template.formatted("P"));
        Files.writeString(directory.resolve("next.csv"), template.formatted("Q"));
        QuickFixesTest.assertResolves(new Row("x.confirmed=exit", "x", """
                <data:DataTable name='years'><row>year,temperature</row><row>2016,1</row><row>2018,0.85</row>
                </data:DataTable>
                <data:DataTable name='core' file='core.csv'/><data:DataTable name='next' file='next.csv'/>
                <health:RawPanel name='x' temperatures='years'>
                  <health:SurveyWave year='2016' health='core' preload='core'/>
                  <health:SurveyWave year='2018' health='next' preload='next'/>
                </health:RawPanel>"""), directory);
    }

    @Test
    void offersNoMethodThatWouldInvalidateSpecifiedGrids() throws IOException {
        List<String> assignments = List.of("x.method=pure-grid", "x.labourTop=0.1", "x.consumptionPoints=2");
        assertEquals(
                List.of("x.method " + Optional.empty()),
                DiagnosedStudy.runStep(DiagnosedStudy.createPlan(directory, COHORT, assignments), "x")
                        .listDiagnoses()
                        .stream()
                        .filter(diagnosis -> diagnosis.kind().isError())
                        .map(diagnosis -> diagnosis.path() + " " + diagnosis.fix())
                        .toList());
    }

    /** Asserts that the steps in {@code namespace} declare every column and give every warning a code. */
    static void assertDeclared(Run run, String namespace) {
        List<Result> results = run.steps().stream()
                .filter(step -> run.plan()
                        .graph()
                        .step(step)
                        .eClass()
                        .getEPackage()
                        .getNsURI()
                        .equals(namespace))
                .map(step -> run.outcome(step)
                        .result()
                        .orElseThrow(() -> new AssertionError(run.outcome(step).message())))
                .toList();
        assertTrue(results.size() > 0);
        for (Result result : results) {
            assertEquals(List.of(), MissingDeclarations.find(result));
            assertEquals(
                    List.of(),
                    result.getWarnings().stream()
                            .filter(warning -> warning.diagnostic().code().isEmpty())
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"health", "health-panel"})
    void declaresColumnsOfExample(String example) {
        assertDeclared(Examples.run(example), "urn:isotherm:health");
    }

    @Test
    void declaresOptionalColumns() throws IOException {
        assertDeclared(
                DiagnosedStudy.runStep(
                                DiagnosedStudy.createPlan(directory, COHORT, List.of("x.policyValues=true")), "x")
                        .run(),
                "urn:isotherm:health");
    }

    @Test
    void labelsTermsWithoutChangingTheirNames() throws IOException {
        Result result = new EditableStudy(directory, """
                <data:DataTable name='data'>
                  <label>y=Income</label><label>t=Heat</label><label>g=Sex</label>
                  <row>y,t,g</row><row>1,1,f</row><row>3,2,m</row><row>2,3,f</row><row>7,4,m</row><row>4,6,f</row>
                </data:DataTable>
                <health:LinearRegression name='x' data='data' outcome='y'>
                  <regressor>t</regressor><regressor>g</regressor>
                </health:LinearRegression>""").set("data.units=t=°F").getResult("x");
        assertEquals("Slopes of Income", result.figure("coefficients").title());
        assertEquals(
                List.of("Heat, °F", "Sex = m"),
                ((BarChart) result.figure("coefficients").chart()).categories());
        assertEquals("g = m", result.table("coefficients").get("term").text(2));
        assertEquals(5, result.table("sample").numbers("rows_used")[0]);
    }

    @Test
    void passesLabelsThroughPanel() throws IOException {
        TableSource panel = new EditableStudy(directory, LEVELS)
                .set("survey.labels=health=Reported health", "x.confirmed=temperature")
                .getResult("x")
                .value(TableSource.class)
                .orElseThrow();
        assertEquals(
                List.of("Reported health", "Age, years"),
                Stream.of("health", "age")
                        .map(name -> panel.column(name).label())
                        .toList());
    }
}
