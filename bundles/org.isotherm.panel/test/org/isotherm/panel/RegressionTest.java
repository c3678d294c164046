package org.isotherm.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.panel.projection.Curve;
import org.isotherm.panel.regression.Estimate;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.values.response.Regressor;
import org.junit.jupiter.api.Test;

/** Against fixest 0.14.2, the papers' tables and the authors' programs. */
class RegressionTest {
    @Test
    void everyFitHasTheCountsOfFixest() {
        List<Cases.Row> rows = Cases.rows("reference_fits.csv");
        assertEquals(35, rows.size());
        for (Cases.Row row : rows) {
            String name = row.text("case");
            PanelFit fit = Cases.fit(name);
            assertEquals(
                    Stream.of("n", "k", "df", "singletons", "repaired")
                            .map(column -> (int) row.number(column))
                            .toList(),
                    List.of(
                            fit.sample().size(),
                            fit.covariance().parameters(),
                            fit.covariance().degreesOfFreedom(),
                            fit.sample().losses().singletons(),
                            fit.covariance().repaired() ? 1 : 0),
                    name);
            assertEquals(
                    row.text("dropped"),
                    fit.dropped().stream().map(Regressor::name).collect(Collectors.joining(" ")),
                    name);
            assertEquals(row.number("r2"), fit.rSquared(), 1e-6, name);
            assertEquals(
                    row.number(row.text("within_r2").isEmpty() ? "r2" : "within_r2"), fit.withinRSquared(), 1e-6, name);
        }
    }

    @Test
    void everyCoefficientIsThatOfFixest() {
        for (Cases.Row row : Cases.rows("reference_coefficients.csv")) {
            String what = row.text("case") + " " + row.text("term");
            Estimate estimate = Cases.fit(row.text("case")).coefficient(row.text("term"));
            assertEquals(row.number("estimate"), estimate.value(), 1e-6 * row.number("se"), what);
            assertEquals(row.number("se"), estimate.error(), 1e-6 * row.number("se"), what);
            assertEquals(row.number("p"), estimate.probability(), 1e-6, what);
        }
    }

    private static void assertEstimate(Cases.Row row, String value, String error, Estimate estimate) {
        Cases.assertClose(row.number(value), estimate.value(), row.text("case") + " " + value);
        Cases.assertClose(row.number(error), estimate.error(), row.text("case") + " " + error);
    }

    private static Curve curve(Cases.Row row) {
        return Cases.curve(row.text("case"), Cases.settings("curves_at", row.text("case")));
    }

    @Test
    void sumsCurvesAndOptimaAgree() {
        Cases.rows("reference_sums.csv")
                .forEach(row -> assertEstimate(
                        row, "estimate", "se", Cases.fit(row.text("case")).sumOverLags(row.text("term"))));
        Cases.rows("reference_optima.csv")
                .forEach(row -> assertEstimate(
                        row, "optimum", "se", curve(row).optimum().orElseThrow().place()));
        for (Cases.Row row : Cases.rows("reference_curves.csv")) {
            Curve curve = curve(row);
            assertEstimate(
                    row,
                    "response",
                    "se",
                    curve.response(OptionalDouble.empty()).apply(row.number("temp")));
            assertEstimate(
                    row,
                    "against_20",
                    "against_20_se",
                    curve.response(OptionalDouble.of(20)).apply(row.number("temp")));
            assertEstimate(
                    row, "slope", "slope_se", curve.slope(row.number("temp")).orElseThrow());
        }
    }

    @Test
    void thePapersTablesAgree() {
        for (Cases.Row row : Cases.rows("published.csv")) {
            PanelFit fit = Cases.fit(row.text("case"));
            String quantity = row.text("quantity");
            String what = row.text("case") + " " + quantity;
            if (quantity.equals("n")) {
                assertEquals(row.number("estimate"), fit.sample().size(), what);
            } else if (quantity.equals("optimum")) {
                assertEquals(
                        row.number("estimate"),
                        new Curve(fit, "temp", List.of())
                                .optimum()
                                .orElseThrow()
                                .place()
                                .value(),
                        0.005,
                        what);
            } else {
                Estimate estimate = published(fit, quantity);
                boolean isBurke = row.text("source").startsWith("BHM");
                assertEquals(row.number("estimate"), estimate.value(), isBurke ? 1e-4 : 5e-4, what);
                assertEquals(
                        row.number("se"),
                        estimate.error(),
                        isBurke ? 1e-4 : (quantity.startsWith("precip") ? 0.11 : 0.015) * row.number("se"),
                        what);
            }
        }
    }

    private static Estimate published(PanelFit fit, String quantity) {
        String value = quantity.substring(quantity.indexOf('=') + 1);
        if (quantity.startsWith("slope temp")) {
            return new Curve(fit, "temp", List.of())
                    .slope(Double.parseDouble(value))
                    .orElseThrow();
        }
        return quantity.startsWith("slope poor")
                ? new Curve(fit, "temp", List.of(new Curve.Held("poor", value)))
                        .slope(0)
                        .orElseThrow()
                : fit.coefficient(quantity);
    }

    @Test
    void theCurveIsThatOfTheAuthorsProgram() {
        DoubleFunction<Estimate> response = Cases.curve("bhm-lags0", null).response(OptionalDouble.empty());
        for (Cases.Row row : Cases.rows("authors_curve.csv")) {
            Estimate estimate = response.apply(row.number("temp"));
            assertEquals(row.number("growth"), estimate.value() + 0.01807896, 1e-7);
            assertEquals(row.number("se"), estimate.error(), 2e-4 * row.number("se"));
        }
    }
}
