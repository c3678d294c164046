package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.isotherm.data.Table;
import org.isotherm.results.Result;
import org.isotherm.results.figure.ShapeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The validation, units and outputs of the steps that apply a response curve. */
class ResponseStepsTest {
    private static final String QUADRATIC = "poly(temp,2)";
    private static final String OPERATIONS = """
        <d:Derive name="square" formula="temp^2"/>
        <d:Derive name="kelvin" formula="temp + 273.15"/>
        <d:Derive name="fahrenheit" formula="1.8 * temp + 32"/>
        <d:Derive name="rounded" formula="round(temp / 10)"/>
        <d:Lag name="previous_temp" column="temp"><by>country</by></d:Lag>
        <d:Lag name="previous_gdp" column="log_gdp"><by>country</by></d:Lag>
        <d:Difference name="growth" column="log_gdp"><by>country</by></d:Difference>
        <d:MovingAverage name="climate" column="temp" years="5"><by>country</by></d:MovingAverage>
        <d:MovingAverage name="kelvin_climate" column="kelvin" years="5"><by>country</by></d:MovingAverage>
        <d:GroupMean name="normal" column="temp"><by>country</by></d:GroupMean>
        <d:GroupMean name="kelvin_normal" column="kelvin"><by>country</by></d:GroupMean>
        <d:Derive name="mixed" formula="growth + 0.1 * log_gdp"/>""";

    @TempDir
    Path directory;

    private PanelStudy createStudy(String terms, String curveParts) {
        return PanelStudy.ofExample(directory, OPERATIONS, terms, curveParts, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        D.log_gdp | temp, square | square contains a column that the dataset computes from the temperature
        D.log_gdp | temp, previous_temp | previous_temp contains a column that the dataset computes
        D.log_gdp | temp, previous_gdp | previous_gdp contains a lag or difference of the outcome
        growth | temp, log_gdp[1] | log_gdp[1] contains a lag or difference of the outcome
        D.log_gdp | temp, climate[-1] | climate[-1] contains leads
        growth | temp, growth[-1] | growth[-1] contains leads
        growth | temp, growth^2[1] | growth^2[1] contains the outcome's column
        growth | temp, temp:growth[1] | temp:growth[1] contains the outcome's column inside a product
        growth^2 | temp | outcome growth^2 has a power
        growth[1] | temp | outcome growth[1] has a power, bin or lag
        mixed | temp | may be a growth rate or a level
        """)
    void rejectsTermAndNamesIt(String outcome, String terms, String expectedText) {
        createStudy(terms, "").set("regression.outcome=" + outcome).assertRejected("projection", expectedText);
    }

    @Test
    void rejectsEachOfTemperature() {
        createStudy("each(rounded)", "")
                .set("curve.variable=rounded", "curve.confirmed=rounded")
                .assertRejected("projection", "contain each()");
    }

    @Test
    void rejectsCorrelatedFixedRegressorUnlessConfirmed() {
        PanelStudy study = createStudy("kelvin, square", "").set("curve.variable=kelvin", "curve.variableUnit=K");
        study.assertRejected("projection", "The term square would be held fixed")
                .applyFix("projection");
        study.assertNote("projection", "held fixed: square");
    }

    @Test
    void rejectsLagsOfPeriods() {
        PanelStudy study =
                PanelStudy.ofExample(directory, """
            <d:Difference name="growth" column="log_gdp"><by>country</by></d:Difference>
            <d:ToPeriods firstYear="1961" years="5"><by>country</by><column>growth</column><column>temp</column></d:ToPeriods>""", "temp").set("regression.outcome=growth", "regression.time=period");
        study.assertNote("projection", "taken as a growth rate");
        study.set("regression.terms=temp[0..1]")
                .assertRejected("projection", "temp[1] contains lags or differences of periods");
    }

    @Test
    void rejectsSettingsThatContradictTerms() {
        PanelStudy study = createStudy("D.temp", "");
        double expected = study.getValue("projection", "world_change");
        study.set("projection.timing=at-once")
                .assertRejected("projection", "discard D.temp")
                .applyFix("projection");
        study.set("curve.outcomeKind=level")
                .assertRejected("projection", "cannot be level")
                .applyFix("projection");
        study.set("curve.binBandwidth=1")
                .assertRejected("curve", "binBandwidth has no effect")
                .applyFix("curve");
        study.set("projection.outcomeScale=100")
                .assertRejected("projection", "Set outcomeScale to 1.")
                .applyFix("projection");
        study.set("projection.climateSpread=false")
                .assertRejected("projection", "has no effect")
                .applyFix("projection");
        assertEquals(expected, study.getValue("projection", "world_change"));
    }

    @Test
    void warnsOfContraryOutcomeKind() {
        createStudy("temp", "")
                .set("regression.outcome=growth", "curve.outcomeKind=level")
                .assertNote("projection", "which indicates a growth rate");
    }

    @Test
    void rejectsUnusedModifier() {
        createStudy("temp, precip", "<p:Modifier variable='precip'/>")
                .assertRejected("curve", "Modifier of 'precip' has no effect");
    }

    @Test
    void takesOwnValueFromTableOfCountries() {
        PanelStudy study = PanelStudy.ofExample(directory, "", "temp, temp:precip", "", """
            <d:DataTable name="wet" file="population-weighted-baselines.csv"><d:Derive name="precip" formula="2"/></d:DataTable>
            <d:DataTable name="unknown" file="population-weighted-baselines.csv"><d:Derive name="precip" formula="if(temp > 100, 1)"/></d:DataTable>
            <p:ResponseCurve name="constant" regression="regression"><p:Modifier variable="precip" rule="constant" value="2"/></p:ResponseCurve>""");
        double expected = study.set("projection.curve=constant").getValue("projection", "world_change");
        assertEquals(
                expected,
                study.set("projection.curve=curve", "projection.countries=wet").getValue("projection", "world_change"));
        study.set("projection.countries=unknown").assertRejected("projection", "No country is left");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"temp, temp:normal|normal", "temp, temp:climate, climate|climate"})
    void computesSameProjectionInKelvin(String terms, String average) {
        String modifier = "<p:Modifier variable='%s' rule='average'/>";
        double expected = createStudy(terms, modifier.formatted(average)).getValue("projection", "world_change");
        PanelStudy study = createStudy(
                        terms.replace("temp", "kelvin").replace(average, "kelvin_" + average),
                        modifier.formatted("kelvin_" + average))
                .set("curve.variable=kelvin", "curve.variableUnit=K");
        assertEquals(expected, study.getValue("projection", "world_change"), 1e-4);
    }

    @Test
    void computesSameProjectionInFahrenheitOnceDeclared() {
        PanelStudy study = createStudy(QUADRATIC, "");
        double expected = study.getValue("projection", "world_change");
        study.set("regression.terms=poly(fahrenheit,2)", "curve.variable=fahrenheit")
                .assertRejected("projection", "not a temperature in °C")
                .applyFix("projection");
        assertEquals(expected, study.getValue("projection", "world_change"), 1e-6);
    }

    @Test
    void tabulatesEachCountryWithIntervalAndIncomes() {
        Result result = PanelStudy.ofExample(directory, "", QUADRATIC)
                .set("projection.draws=50")
                .getResult("projection");
        Table paths = result.table("country-paths");
        Table countries = result.table("countries");
        assertEquals(180 * 84, paths.rowCount());
        assertEquals(2100, paths.numbers("year")[83]);
        assertEquals(countries.numbers("change")[0], paths.numbers("change")[83]);
        double baseline = 35344.08 * Math.pow(1.02, 83);
        assertEquals(baseline, countries.numbers("gdp_per_head_without_warming")[0], 1e-6);
        assertEquals(
                baseline * (1 + countries.numbers("change")[0] / 100),
                countries.numbers("gdp_per_head_with_warming")[0],
                1e-6);
        assertTrue(countries.numbers("change_lower")[0] < countries.numbers("change")[0]
                && countries.numbers("change")[0] < countries.numbers("change_upper")[0]);
    }

    @Test
    void mapsRegionsOnOutlinesOfGrid() throws IOException {
        Examples.CATALOG.example("grid").copyTo(directory);
        String feature = """
            {"type":"Feature","properties":{"id":"%s"},"geometry":{"type":"Polygon","coordinates":[[[%d,0],[%d,0],[%3$d,30],[%2$d,30],[%2$d,0]]]}}""";
        Files.writeString(
                directory.resolve("regions.geojson"),
                "{\"type\":\"FeatureCollection\",\"features\":[" + feature.formatted("west", -10, 10) + ","
                        + feature.formatted("east", 10, 30) + "]}");
        Files.writeString(
                directory.resolve("regions.csv"),
                "country,temp,gdp_per_head,population,warming_ratio\neast,28,900,5,1.2\nwest,12,800,4,1.1\n");
        Result result = PanelStudy.ofExample(directory, "", QUADRATIC, "", """
            <d:GridTable name="grid" file="%s/made-up-temperature.nc" variable="temperature" regions="file" regionFile="%1$s/regions.geojson" regionKey="id"/>
            <d:DataTable name="regions" file="%1$s/regions.csv"/>""".formatted(directory))
                .set("projection.countries=regions", "projection.outlines=grid")
                .getResult("projection");
        assertEquals(
                Map.of(
                        "east",
                        result.table("countries").numbers("change")[0],
                        "west",
                        result.table("countries").numbers("change")[1]),
                ((ShapeMap) result.figure("map").chart())
                        .areas().stream().collect(Collectors.toMap(ShapeMap.Area::name, ShapeMap.Area::value)));
    }
}
