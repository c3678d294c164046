package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isotherm.data.Table;
import org.isotherm.numerics.RandomStream;
import org.isotherm.results.Quantity;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What passes between the panel's steps and the valuation's. */
class GrowthDamageStepsTest {
    private static final String QUADRATIC = "poly(temp,2)";
    private static final String VALUATION = """
        <v:Emissions name="emissions"/><v:Economy name="economy"/>
        <v:ClimateEnsemble name="climate" emissions="emissions" central="true"/>
        <v:GrowthDamage name="damage" curve="curve" outcomeScale="1"/>
        <v:SocialCost name="cost" climate="climate" economy="economy" draws="0"><damage>damage</damage></v:SocialCost>""";

    @TempDir
    Path directory;

    private PanelStudy createStudy(String terms, String otherSteps) {
        return PanelStudy.ofExample(
                directory,
                "<d:Derive name='fahrenheit' formula='1.8 * temp + 32'/>",
                terms,
                "",
                VALUATION + otherSteps);
    }

    @Test
    void computesSameCostInFahrenheitOnceDeclared() {
        PanelStudy study = createStudy(QUADRATIC, "");
        double expected = study.getValue("cost", "scc");
        study.set("regression.terms=poly(fahrenheit,2)", "curve.variable=fahrenheit")
                .assertRejected("damage", "not a temperature in °C");
        assertEquals(expected, study.set("curve.variableUnit=°F").getValue("cost", "scc"), 1e-3);
        assertEquals(
                expected, study.set("curve.variableUnit=").applyFix("damage").getValue("cost", "scc"), 1e-3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        D.log_gdp | D.temp | damage.persistence=0 | by D.temp
        D.log_gdp | temp, D.log_gdp[1] | damage.persistence=0.5 | by D.log_gdp[1]
        log_gdp | temp | damage.persistence=0 | its level outcome log_gdp
        D.log_gdp | D.temp | damage.timing=at-once | discard D.temp
        D.log_gdp | bins(temp,20,omit=10) | curve.binBandwidth=0 | edges of temp=(20..inf)
        D.log_gdp | temp | damage.outcomeScale=100 | Set outcomeScale to 1.
        """)
    void rejectsSettingAndRestoresCostByQuickFix(String outcome, String terms, String assignment, String expectedText) {
        PanelStudy study = createStudy(terms, "").set("regression.outcome=" + outcome);
        double expected = study.getValue("cost", "scc");
        assertEquals(
                expected,
                study.set(assignment)
                        .assertRejected("damage", expectedText)
                        .applyFix("damage")
                        .getValue("cost", "scc"));
    }

    @Test
    void reportsLevelEffectAsChangeInOutput() {
        PanelStudy study = createStudy("D.temp", "");
        Table countries = study.getResult("damage").table("countries");
        assertEquals(
                100
                        * study.getResult("regression").table("coefficients").numbers("estimate")[0]
                        * countries.numbers("pattern")[0],
                countries.numbers("change")[0],
                1e-10);
        assertEquals(
                "log points", study.getResult("damage").quantity("first_degree").unit());
    }

    /** The outcome follows x(t) = root · x(t − 1) + noise, in a panel so small that draws lie on both sides of 1. */
    private PanelStudy createAutoregressiveStudy(double root) throws IOException {
        RandomStream random = RandomStream.of(3);
        List<String> lines = new ArrayList<>(List.of("country,year,gdp_per_head,temp"));
        for (int unit = 0; unit < 6; unit++) {
            double level = 0.3 * unit;
            for (int year = 2000; year < 2010; year++) {
                level = root * level + 0.05 * random.normal();
                lines.add("unit" + unit + "," + year + "," + Math.exp(level) + "," + (15 + 5 * random.normal()));
            }
        }
        return createStudy("temp, log_gdp[1]", "")
                .set(
                        "data.file=" + Files.write(directory.resolve("panel" + root + ".csv"), lines),
                        "regression.effects=year",
                        "regression.errors=classical",
                        "cost.draws=40",
                        "damage.confirmed=curve",
                        "projection.draws=40");
    }

    @Test
    void countsExplosiveDrawsAndRejectsExplosiveEstimate() throws IOException {
        createAutoregressiveStudy(1.05).assertRejected("damage", "log_gdp[1] is explosive");
        PanelStudy study = createAutoregressiveStudy(0.98);
        study.assertNote("cost", "lags of the outcome are explosive");
        study.assertNote("projection", "lags of the outcome are explosive");
    }

    @Test
    void valuesLevelEffectOnDellJonesOlkenData() {
        PanelStudy study = new PanelStudy(directory, SharedData.path("panel"), """
            <d:DataTable name="data" file="djo.csv"/>
            <p:PanelRegression name="regression" data="data" outcome="D.log_gdp">
              <term>D.temp</term><effect>country</effect><effect>region:year</effect>
            </p:PanelRegression>
            <p:ResponseCurve name="curve" regression="regression"/>""" + VALUATION);
        study.assertRejected("damage", "Set outcomeScale to 100.").applyFix("damage");
        double slope = study.getResult("regression").table("coefficients").numbers("estimate")[0];
        // A difference under persistence 1 is the same model as its level under persistence 0.
        double actual = study.getValue("cost", "scc");
        study.set(
                "damage.curve=",
                "damage.outcomeScale=",
                "damage.linear=" + slope / 100,
                "damage.quadratic=0",
                "damage.persistence=0");
        assertEquals(study.getValue("cost", "scc"), actual, 1e-6 * Math.abs(actual));
    }

    @Test
    void statesWhenDamageStopsAccruing() {
        PanelStudy study = createStudy(QUADRATIC, "");
        assertTrue(study.getResult("cost").quantity("scc").definition().contains("stops accruing in 2100"));
        assertFalse(study.set("damage.lastYear=2300")
                .getResult("cost")
                .quantity("scc")
                .definition()
                .contains("stops accruing"));
    }

    @Test
    void explainsLowerCostUnderHotterScenario() {
        PanelStudy study = createStudy(QUADRATIC, """
            <v:Emissions name="high" background="ssp585"/>
            <v:ClimateEnsemble name="hot" emissions="high" central="true"/>
            <v:SocialCost name="hot-cost" climate="hot" economy="economy" draws="0">
              <damage>damage</damage></v:SocialCost>
            <v:CostComparison name="comparison"><cost>cost</cost><cost>hot-cost</cost></v:CostComparison>""");
        assertTrue(study.getValue("hot-cost", "scc") < study.getValue("cost", "scc"));
        study.assertNote("comparison", "lower under SSP5-8.5 than under the cooler SSP2-4.5");
        study.assertNote("hot-cost", "above 30 °C");
    }

    @Test
    void projectsSpreadOfClimateEnsemble() {
        PanelStudy study = createStudy(QUADRATIC, "")
                .set(
                        "climate.central=false",
                        "climate.calibration=v1",
                        "projection.warming=climate",
                        "projection.lastYear=2050");
        Quantity spread = study.getResult("projection").quantity("median_change");
        Quantity.Interval interval = spread.interval().orElseThrow();
        assertTrue(
                interval.lower() < 1.1 * spread.value() && 0.9 * spread.value() < interval.upper(),
                interval.toString());
        Quantity median = study.set("projection.climateSpread=false")
                .getResult("projection")
                .quantity("median_change");
        assertEquals(spread.value(), median.value());
        assertTrue(median.interval().isEmpty());
    }
}
