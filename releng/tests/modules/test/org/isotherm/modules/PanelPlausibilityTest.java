package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.results.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs for which a panel step must give the right number or an error. */
class PanelPlausibilityTest {
    private static final String QUADRATIC = "poly(temp,2)";

    @TempDir
    Path directory;

    private PanelStudy createStudy(String operations, String terms) {
        return PanelStudy.ofExample(directory, operations, terms);
    }

    private PanelStudy createRenamedStudy(String formula) {
        return createStudy("<d:Derive name=\"name\" formula=\"" + formula + "\"/>", QUADRATIC)
                .set("regression.unit=name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"WLD", "High income"})
    void rejectsAggregatesAmongCountries(String aggregate) {
        PanelStudy study = createRenamedStudy("if(country == 'USA', '" + aggregate + "', country)");
        study.assertRejected("regression", "aggregates among its countries: " + aggregate)
                .applyFix("regression");
        assertEquals(179, study.getValue("regression", "units"));
        assertEquals(
                180,
                study.set("regression.sample=", "regression.confirmed=name").getValue("regression", "units"));
    }

    @Test
    void acceptsPanelOfAggregatesOnly() {
        PanelStudy study = createRenamedStudy(
                "if(country == 'USA', 'NAC', if(country == 'IND', 'SAS', if(country == 'DEU', 'EUU', country)))");
        assertEquals(3, study.set("regression.sample=aggregate(name)").getValue("regression", "units"));
    }

    @ParameterizedTest
    @CsvSource({"year > 1990, usa", "year == 1990, usa", "year > 1990, United States"})
    void rejectsUnitWithTwoSpellings(String condition, String spelling) {
        createRenamedStudy("if(country == 'USA' and " + condition + ", '" + spelling + "', country)")
                .assertRejected("regression", "'" + spelling + "'");
    }

    @Test
    void rejectsFitWhoseRegressorsAllVaryInOneCluster() {
        PanelStudy study =
                createStudy("<d:Filter condition=\"in(country, 'USA', 'IND', 'KEN')\"/>", "temp:each(country)");
        study.assertRejected("regression", "temp:country=IND").applyFix("regression");
        assertTrue(StatUtils.min(
                        study.getResult("regression").table("coefficients").numbers("standard_error"))
                > 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "year == 1991, clustered, country",
        "year == 1991, driscoll-kraay, country",
        "(year == 1991) * temp, driscoll-kraay, 'country,year'",
        "country == \"RWA\" and year > 1993, clustered, 'country,year'",
        "country == \"RWA\" and year == 1994, robust, 'country,year'"
    })
    void omitsErrorOfSingleEventAndRejectsItsCurve(String formula, String errors, String effects) {
        PanelStudy study = createStudy("<d:Derive name=\"event\" formula='" + formula + "'/>", "temp, event")
                .set("regression.errors=" + errors, "regression.effects=" + effects);
        double[] standardErrors =
                study.getResult("regression").table("coefficients").numbers("standard_error");
        assertTrue(standardErrors[0] > 0);
        assertEquals(Double.NaN, standardErrors[1]);
        study.set("curve.variable=event").assertRejected("curve", "only 1 cluster or period: event");
    }

    @Test
    void rejectsOutcomeThatEffectsAbsorb() {
        createStudy("", QUADRATIC).set("regression.outcome=year").assertRejected("regression", "exactly");
    }

    @Test
    void usesRatioColumnThenBuiltInPatterns() {
        PanelStudy study = createStudy("", QUADRATIC);
        assertEquals(23.161 + 2 * 1.44, getAngolaTemperature(study), 1e-9);
        assertEquals(23.161 + 2 * 1.021, getAngolaTemperature(study.set("projection.patterns=built-in")), 1e-9);
        assertEquals(23.161 + 2, getAngolaTemperature(study.set("projection.patterns=uniform")), 1e-9);
    }

    private static double getAngolaTemperature(PanelStudy study) {
        return study.getResult("projection").table("countries").numbers("temperature")[1];
    }

    @ParameterizedTest
    @CsvSource({"temp * 1.8 + 32", "temp + 273.15"})
    void convertsOptimumToCelsiusOnceUnitIsDeclared(String formula) {
        PanelStudy study = createStudy("<d:Derive name=\"other\" formula=\"" + formula + "\"/>", QUADRATIC)
                .set("curve.variableUnit=°C", "curve.points=25", "curve.reference=10");
        Result expected = study.getResult("curve");
        study.set("regression.terms=poly(other,2)", "curve.variable=other")
                .assertRejected("curve", "not a temperature in °C")
                .applyFix("curve");
        assertEquals(expected.quantity("optimum").value(), study.getValue("curve", "optimum"), 1e-6);
        for (String column : List.of("response", "slope", "slope_se")) {
            assertEquals(
                    expected.table("curve").numbers(column)[0],
                    study.getResult("curve").table("curve").numbers(column)[0],
                    1e-8);
        }
    }

    @Test
    void rejectsAnomaliesWhereLevelsAreNeeded() {
        PanelStudy study = createStudy("<d:Derive name=\"anomaly\" formula=\"temp / 20 - 1\"/>", QUADRATIC);
        study.set("projection.temperature=warming_ratio").assertRejected("projection", "contains anomalies");
        study.set("regression.terms=poly(anomaly,2)", "curve.variable=anomaly", "curve.variableUnit=°C")
                .assertRejected("curve", "contains anomalies");
    }

    @Test
    void rejectsHeldValueWithoutEffect() {
        PanelStudy.ofExample(directory, "", "temp, precip", "<p:HeldValue variable=\"precip\" value=\"1\"/>", "")
                .assertRejected("curve", "'precip' has no effect");
    }
}
