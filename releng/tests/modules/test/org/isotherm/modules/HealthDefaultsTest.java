package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthDefaultsTest {
    private static final String COHORT =
            "<health:HealthCoefficients name='coefficients'/><health:LifeCycleCalibration name='calibration'/>"
                    + "<health:CohortScenario name='cohort' health='coefficients' calibration='calibration' endTemperature='4'/>";

    @TempDir
    Path directory;

    private EditableStudy copyExample(String name) {
        return new EditableStudy(Examples.CATALOG.example(name).copyTo(directory));
    }

    private EditableStudy createRegression(String kind, String outcome) throws IOException {
        Files.copy(Path.of("test/health/integer-weights.csv"), directory.resolve("survey.csv"));
        return new EditableStudy(directory, """
                <data:DataTable name='survey' file='survey.csv'>
                  <data:Derive name='ill' formula='floor(health / 4)'/><data:Derive name='share'
                    formula='weight / 1917031'/>
                  <data:Derive name='small' formula='floor(weight / 800)'/><data:Derive name='exact'
                    formula='0.1 * age + female / 3'/>
                </data:DataTable>
                <health:%1$s name='fit' data='survey' outcome='%2$s' weight='weight'>
                  <regressor>age</regressor><regressor>female</regressor>
                </health:%1$s>
                """.formatted(kind, outcome));
    }

    private static double getLastSlopeError(EditableStudy study) {
        return study.getResult("fit")
                        .quantity("female")
                        .interval()
                        .orElseThrow()
                        .upper()
                - study.getValue("fit", "female");
    }

    @Test
    void computesSandwichErrorsForIntegerSamplingWeights() throws IOException {
        Result fit = createRegression("OrderedRegression", "health").getResult("fit");
        // From a weighted ordered logit in NumPy, with a complex-step Hessian.
        assertEquals(0.0097387573, fit.table("coefficients").numbers("standard_error")[0], 1e-8);
        assertEquals(0.1963726924, fit.table("coefficients").numbers("standard_error")[1], 1e-8);
        assertEquals(400, fit.quantity("observations").value());
    }

    @ParameterizedTest
    @CsvSource({"BinaryRegression,ill", "LinearRegression,health"})
    void ignoresTheScaleOfSamplingWeights(String kind, String outcome) throws IOException {
        EditableStudy study = createRegression(kind, outcome);
        double halfWidth = getLastSlopeError(study);
        assertTrue(getLastSlopeError(study.set("fit.weightType=frequency")) < halfWidth / 50);
        assertEquals(halfWidth, getLastSlopeError(study.set("fit.cluster=row")), 1e-7);
        study.set("fit.cluster=", "fit.weight=share").applyFix("fit", "fit.weightType=sampling");
        assertEquals(halfWidth, getLastSlopeError(study), 1e-7);
    }

    @Test
    void rejectsAmbiguousWeights() throws IOException {
        EditableStudy survey = createRegression("OrderedRegression", "health").set("fit.weight=small");
        assertEquals(400, survey.applyFix("fit", "fit.weightType=sampling").getValue("fit", "observations"));
        EditableStudy counts = new EditableStudy(directory, """
                <data:DataTable name='cells'><row>y,x,n</row><row>0,0,30</row><row>1,0,10</row><row>0,1,15</row>
                  <row>1,1,45</row></data:DataTable>
                <health:BinaryRegression name='fit' data='cells' outcome='y' weight='n'><regressor>x</regressor>
                  </health:BinaryRegression>
                """).applyFix("fit", "fit.weightType=frequency");
        assertEquals(
                Math.sqrt(1.0 / 30 + 1.0 / 10 + 1.0 / 15 + 1.0 / 45),
                counts.getResult("fit").table("coefficients").numbers("standard_error")[1],
                1e-7);
    }

    @Test
    void omitsIntervalsOfAnExactFit() throws IOException {
        EditableStudy study = createRegression("LinearRegression", "exact");
        Quantity age = study.getResult("fit").quantity("age");
        assertEquals(0.1, age.value(), 1e-12);
        assertTrue(age.interval().isEmpty());
        study.set("fit.outcome=health", "fit.regressors=female", "fit.cluster=female");
        assertTrue(study.getResult("fit").quantity("female").interval().isEmpty());
    }

    @Test
    void convertsTemperatureUnlessCoefficientsAreCustom() throws IOException {
        EditableStudy study = new EditableStudy(directory, COHORT);
        assertEquals(69.442470, study.getValue("cohort", "life_expectancy"), 1e-5);
        study.set("coefficients.proxyInteraction=0.00501794473");
        assertEquals(69.442470, study.getValue("cohort", "life_expectancy"), 1e-5);
        study.set("coefficients.preset=custom");
        assertEquals(60.56562, study.getValue("cohort", "life_expectancy"), 1e-5);
    }

    @Test
    void rejectsClippedSavings() throws IOException {
        EditableStudy study = new EditableStudy(directory, COHORT).set("calibration.initialSavings=100");
        double utility = study.applyFix("cohort", "cohort.highestSavings=160").getValue("cohort", "lifetime_utility");
        assertEquals(study.set("cohort.highestSavings=200").getValue("cohort", "lifetime_utility"), utility, 1e-2);
    }

    @Test
    void rejectsAnnualiseForYearlyCoefficients() throws IOException {
        EditableStudy study = new EditableStudy(directory, COHORT).set("coefficients.waveYears=1");
        double expected = study.getValue("cohort", "life_expectancy");
        assertEquals(
                expected,
                study.set("cohort.annualise=false")
                        .applyFix("cohort", "cohort.annualise=true")
                        .getValue("cohort", "life_expectancy"));
    }

    @Test
    void rejectsCohortOutsideItsWarmingPath() {
        copyExample("linked")
                .set("benchmark-cohort.birthYear=2090")
                .applyFix("benchmark-cohort", "benchmark-cohort.confirmed=birthYear");
    }

    @Test
    void rejectsDefaultErrorsWithoutJackknife() {
        EditableStudy study = copyExample("health-panel").set("estimates.lastYear=2004");
        Result result = study.applyFix("estimates", "estimates.standardErrors=stacked-person")
                .getResult("estimates");
        assertEquals(
                result.table("standard-errors").numbers("stacked_person")[0],
                result.table("coefficients").numbers("standard_error")[0]);
    }

    private EditableStudy createYearlyPanel(String temperature, String units) throws IOException {
        return new EditableStudy(directory, """
                <data:DataTable name='survey'>
                  <row>id,year,birth_year,alive,health,hibp,lung,heart,stroke,temperature</row>
                  <row>1,2010,1950,1,2,0,0,0,0,%1$s</row><row>1,2011,1950,1,3,1,0,0,0,%1$s</row>
                </data:DataTable>
                <health:LongPanel name='panel' data='survey'/><health:HealthEstimation name='estimates' panel='panel'/>
                """.formatted(temperature)).set("survey.units=" + units);
    }

    @Test
    void convertsFahrenheitAnomaliesAndRejectsLevels() throws IOException {
        assertEquals(
                0.5,
                createYearlyPanel("0.9", "temperature=°F")
                        .getResult("panel")
                        .table("waves")
                        .numbers("temperature")[0],
                1e-12);
        createYearlyPanel("14.5", "").applyFix("panel", "panel.confirmed=temperature");
        createYearlyPanel("288", "")
                .applyFix("panel", "survey.units=temperature=K")
                .applyFix("panel", "panel.confirmed=temperature");
    }

    @Test
    void rejectsTwoYearWavesForYearlyPanel() throws IOException {
        createYearlyPanel("0.5", "").applyFix("estimates", "estimates.waveYears=1");
    }

    @Test
    void rejectsRawWaveWithoutExitFile() throws IOException {
        new EditableStudy(directory, """
                <data:DataTable name='years'><row>year,temperature</row><row>2016,1</row><row>2018,0.85</row>
                  </data:DataTable>
                <health:RawPanel name='raw' temperatures='years'>
                  <health:SurveyWave year='2016' health='years'/><health:SurveyWave health='years'/>
                </health:RawPanel>
                """).applyFix("raw", "raw.confirmed=exit");
    }
}
