package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.isotherm.data.Table;
import org.isotherm.model.Fix;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.Location;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Under default settings, a valuation step gives the right number or an error with a quick fix. Each test runs the step
 * x.
 */
class ValuationDefaultsTest {
    private static final String SHARED_STEPS = """
            <v:Emissions name='e'/><v:ClimateEnsemble name='ensemble' emissions='e'/>
            <v:ClimateEnsemble name='central' emissions='e' central='true'/>
            <v:Economy name='y'/><v:Economy name='spread' growthSpread='0.0066'/><v:Economy name='world' source='ssp2'/>
            <v:ShareDamage name='uncertain'/><v:ShareDamage name='certain' preset='dice-2023'/>
            <v:LaggedDamage name='lagged' relativeError='0.3'/>
            """;

    private static Study readStudy(int format, String steps) {
        return Examples.CATALOG
                .format()
                .read(
                        "<study format='" + format + "' xmlns:d='urn:isotherm:data' xmlns:v='urn:isotherm:valuation'>"
                                + SHARED_STEPS + steps + "</study>",
                        "test");
    }

    /** The table t has {@code rows}, which are separated by semicolons. */
    private static Study createStudy(String type, String attributes, String rows) {
        return readStudy(
                2,
                "<d:DataTable name='t'><row>" + rows.replace(";", "</row><row>") + "</row></d:DataTable><v:" + type
                        + " name='x' " + attributes + "/>");
    }

    private static Study createCost(int format, String attributes, String... damages) {
        return readStudy(
                format,
                "<v:SocialCost name='x' " + attributes + "><damage>" + String.join("</damage><damage>", damages)
                        + "</damage></v:SocialCost>");
    }

    private static Plan createPlan(Study study) {
        return new Plan(Examples.CATALOG, study, Location.of(Path.of("test.study")));
    }

    private static Outcome runStep(Study study) {
        return new Solver(Workers.allCores())
                .start(createPlan(study), List.of("x"), new RunListener() {})
                .await()
                .outcome("x");
    }

    private static Result computeResult(Study study) {
        Outcome outcome = runStep(study);
        return outcome.result().orElseThrow(() -> new AssertionError(outcome.message()));
    }

    private static double computeCost(Study study) {
        return computeResult(study).quantity("scc").value();
    }

    /** Asserts that x fails with {@code expectedText}, and returns the study with the quick fix applied. */
    private static Study applyFix(Study study, String expectedText) {
        Outcome outcome = runStep(study);
        assertEquals(Outcome.Status.FAILED, outcome.status());
        assertTrue(outcome.message().contains(expectedText), outcome.message());
        Fix fix = outcome.findFix(new StepGraph(study).step("x"))
                .or(() -> createPlan(study).problems().stream()
                        .flatMap(problem -> problem.fix().stream())
                        .findFirst())
                .orElseThrow();
        fix.applyTo(study);
        return study;
    }

    @ParameterizedTest
    @CsvSource({"1, 2.4324, 157.23, 0.005", "2, 2.5946, 185, 0.5"})
    void usesAr6ExceptInFormatOne(int format, double expectedWarming, double expectedCost, double tolerance) {
        Study climate = readStudy(format, "<v:ClimateEnsemble name='x' emissions='e'/>");
        assertEquals(
                expectedWarming,
                computeResult(climate).quantity("warming_2081_2100").value(),
                0.001);
        assertEquals(
                expectedCost,
                computeCost(createCost(format, "climate='ensemble' economy='y'", "uncertain")),
                tolerance);
    }

    @ParameterizedTest
    @CsvSource({"y, uncertain, 1000", "y, lagged, 1000", "spread, certain, 1000", "y, certain, 0"})
    void drawsByDefaultOnlyIfAnInputHasAnError(String economy, String damage, int expectedDraws) {
        String inputs = "climate='central' economy='" + economy + "'";
        assertEquals(
                computeResult(createCost(2, inputs + " draws='" + expectedDraws + "'", damage))
                        .quantities(),
                computeResult(createCost(2, inputs, damage)).quantities());
    }

    @Test
    void widensIntervalByErrorOfDamage() {
        String inputs = "climate='ensemble' economy='y'";
        Study withoutDraws = createCost(2, inputs + " draws='0'", "uncertain");
        assertTrue(StudyFormat.write(withoutDraws).contains("draws=\"0\""));
        Table narrow = computeResult(withoutDraws).table("costs");
        Table wide = computeResult(createCost(2, inputs, "uncertain")).table("costs");
        assertTrue(wide.numbers("p5")[0] < 0.8 * narrow.numbers("p5")[0]);
        assertTrue(wide.numbers("p95")[0] > 1.1 * narrow.numbers("p95")[0]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "economy='spread' draws='0' | growthSpread | economy='spread' draws='1000'",
                "economy='y' key='7' | key has no effect | economy='y'",
                "economy='world' equity='World' | equity has no effect | economy='world'",
                "economy='y' equity='World' discounting='constant' | equity has no effect | economy='y' discounting='constant'",
                "economy='y' dollarYear='2024' priceIndex='1.188' | implausible | economy='y' dollarYear='2024' priceIndex='118.8'",
                "economy='y' dollarYear='1990' priceIndex='0.56' | implausible | economy='y' dollarYear='1990' priceIndex='56'",
                "economy='y' dollarYear='2005' priceIndex='195' | implausible | economy='y' dollarYear='2005'"
            })
    void correctsSettingOfCost(String invalid, String expectedText, String valid) {
        assertEquals(
                computeCost(createCost(2, "climate='central' " + valid, "certain")),
                computeCost(applyFix(createCost(2, "climate='central' " + invalid, "certain"), expectedText)));
    }

    @ParameterizedTest
    @CsvSource({"1929, 8.3", "1933, 6.2", "1970, 19", "1980, 37", "2019, 98.7", "2022, 112", "2024, 118.8", "2050, 190"
    })
    void acceptsPlausiblePriceIndex(int year, double index) {
        Study study = createCost(
                2, "climate='central' economy='y' dollarYear='" + year + "' priceIndex='" + index + "'", "certain");
        assertEquals(List.of(), createPlan(study).problems());
    }

    @Test
    void rejectsSumWithTotalDamageUntilConfirmed() {
        Study study =
                applyFix(createCost(2, "climate='central' economy='y'", "certain", "lagged"), "counts some twice");
        assertEquals(2, computeResult(study).table("damages").rowCount());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ShareDamage | points='t' lossScale='100' | warming,loss;0,0;2,0.01;4,0.05 | 0.03 % of output | loss_at_3 | 3",
                "ShareDamage | points='t' lossScale='1' | warming,loss;0,0;2,1;4,5 | lossScale | loss_at_3 | 3",
                "ShareDamage | formula='0.236 * T^2' | a;1 | 212 % of output | loss_at_3 | 2.124",
                "ShareDamage | formula='0.0000236 * T^2' | a;1 | % of output | loss_at_3 | 2.124",
                "ShareDamage | formula='-0.00236 * T^2' | a;1 | must be positive | loss_at_3 | 2.124",
                "ShareDamage | preset='dice-2016' baselineFrom='1880' | a;1 | no effect | loss_at_3 | 2.124",
                "Emissions | data='t' | year,CO2;2023,37000;2050,20000;2100,10000 | matches history in Mt | co2_2050 | 20",
                "Emissions | data='t' | year,CO2 (Gt);2025,11;2050,12.011;2100,11 | matches history in Gt C | co2_2050 | 44.009",
                "Emissions | data='t' | year,CO2 (Gt);2030,40;2050,Infinity;2070,20 | line 3 | co2_2050 | 30",
                "Emissions | data='t' | year,CO2 (Gt);2030,40;2050,#DIV/0!;2070,20 | line 3 | co2_2050 | 30",
                "Emissions | data='t' | \"Region,Variable,Unit,2030,2050,2070;World,Emissions|CO2,Gt CO2/yr,40,inf,20\" | column '2050' | co2_2050 | 30",
                "Emissions | data='t' | year,CO2 (Gt),N20 (kt);2050,20,9000 | 'N20 (kt)' | co2_2050 | 20",
                "Emissions | data='t' | year,CO2 (Gt),Methan;2050,20,300 | 'Methan' | co2_2050 | 20",
                "Emissions | data='t' | year,CO2 (Gt),marsh gas (Mt);2050,20,300 | 'marsh gas (Mt)' | co2_2050 | 20",
                "Emissions | data='t' harmonise='false' | year,CO2 (Gt);2050,20 | harmonise has no effect | co2_2050 | 20"
            })
    void computesExpectedValueAfterFix(
            String type, String attributes, String rows, String expectedText, String quantity, double expected) {
        Study study = applyFix(createStudy(type, attributes, rows), expectedText);
        assertEquals(expected, computeResult(study).quantity(quantity).value(), 1e-9);
    }

    @Test
    void declaresUnitOfEmissionsThatOverlapHistory() {
        assertEquals(
                computeResult(createStudy("Emissions", "data='t'", "year,CO2 (Mt);2020,37000;2050,20000"))
                        .quantities(),
                computeResult(applyFix(
                                createStudy("Emissions", "data='t'", "year,CO2;2020,37000;2050,20000"), "In 2022"))
                        .quantities());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "ClimateEnsemble # emissions='e' members='t' # member,climate_sensitivity;a,300;b,3 # row 1 of 't', 'climate_sensitivity' is 300",
                "ClimateEnsemble # emissions='e' members='t' # ch4_scale;1;110 # row 2",
                "GrowthDamage # countries='t' # region,temperature,pattern;USA,0.5,1.3;IND,0.3,1.1 # anomalies",
                "ShareDamage # points='t' lossScale='100' # warming,loss;14,0;16,1;18,5 # temperature levels",
                "ShareDamage # formula='if(T > 3, 0.2, 0.01 * T)' # a;1 # jumps by 0.17 at T = 3",
                "Emissions # data='t' # Region,Variable,Unit,2020,2050;World,Emissions|CO2,Mt CO2/yr,40,20 # Check its unit",
                "Emissions # data='t' # Region,Variable,Unit,2030,2050;World,Emissions|CO2,Mt CO2/yr,40,20 # Check its unit",
                "Emissions # data='t' # Region,Variable,Unit,2030;World,Emissions|CO2,Gt CO2/yr,40;World,Emissions|Methane,Mt CH4/yr,300 # would be ignored",
                "Emissions # harmonise='false' # a;1 # no effect",
                "Economy # data='t' # year,population,income;2020,8e9,18000;2100,8e9,60000 # in millions",
                "Economy # data='t' # year,population,income;2020,7.8,18000;2100,9,60000 # in millions",
                "Economy # data='t' # year,population,income;2020,7800,18;2100,9000,60 # dollars a head",
                "Economy # data='t' # year,population,income;2010,7000,15000;2019,7730,18400;2020,7800,18420 # preceding trend"
            })
    void rejectsImplausibleInput(String type, String attributes, String rows, String expectedText) {
        String message = runStep(createStudy(type, attributes, rows)).message();
        assertTrue(message.contains(expectedText), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Emissions | data='t' | year,CO2 (Gt),SO2 (Mt),gdp,carbon price;2030,22,50,100,80;2040,,40,110,90;2050,-5,30,120,200",
                "Emissions | data='t' | year,CO2 (Gt);2023,0;2100,0",
                "Emissions | data='t' | year,CO2 (Gt);2050,84;2100,126",
                "Economy | data='t' | region,year,population,income;MCO,2020,0.037,183000;MCO,2050,0.04,260000",
                "Economy | data='t' | year,population,income;2018,7650,18000;2019,7730,18400;2020,7800,18750",
                "ShareDamage | formula='if(T > 2, 0.02 + 0.05 * (T - 2), 0.01 * T)' | a;1",
                "ShareDamage | points='t' lossScale='100' | warming,loss;0,0;1,-0.5;3,0.4;6,5"
            })
    void acceptsOrdinaryInput(String type, String attributes, String rows) {
        assertEquals("", runStep(createStudy(type, attributes, rows)).message());
    }

    @Test
    void replacesExtrapolatedRecessionWithGrowthOfRffMean() {
        Study study = createStudy(
                "Economy", "data='t'", "year,population,income;2018,7650,18000;2019,7730,18400;2020,7800,17600");
        double[] income = computeResult(applyFix(study, "a year until 2100"))
                .table("world")
                .numbers("income");
        double[] reference =
                computeResult(createStudy("Economy", "", "a;1")).table("world").numbers("income");
        assertEquals(17_600 * reference[80] / reference[0], income[80], 1e-6);
    }

    @Test
    void convertsCountryTemperaturesInFahrenheit() {
        String header = "region,temperature,pattern;";
        Study fahrenheit =
                applyFix(createStudy("GrowthDamage", "countries='t'", header + "USA,59,1.3;IND,77,1.1"), "°F");
        assertEquals(
                computeResult(createStudy("GrowthDamage", "countries='t'", header + "USA,15,1.3;IND,25,1.1"))
                        .quantity("first_degree")
                        .value(),
                computeResult(fahrenheit).quantity("first_degree").value(),
                1e-12);
    }
}
