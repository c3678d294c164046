package org.isotherm.panel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.isotherm.numerics.Interpolation;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.Workers;
import org.isotherm.panel.projection.Country;
import org.isotherm.panel.projection.ProjectionSettings;
import org.isotherm.panel.projection.Projector;
import org.isotherm.panel.projection.UnitStatistics;
import org.isotherm.panel.regression.ClusterDraws;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.values.WarmingPath;
import org.isotherm.values.response.Modifier;
import org.isotherm.values.response.ResponseRule;
import org.isotherm.values.response.Timing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest {
    private static final List<Integer> PERCENTILES = List.of(5, 25, 50, 75, 95);

    private record Projected(Projector projection, List<Country> countries, int firstYear) {
        Projector.Changes changes() {
            return projection.computeCentralChanges();
        }

        int year(Cases.Row row) {
            return (int) row.number("year") - firstYear;
        }

        void assertBand(Cases.Row row, List<double[]> draws, double tolerance) {
            double[] sorted = draws.stream()
                    .mapToDouble(draw -> projection.computeChanges(new Projector.Draw(
                                    Arrays.copyOf(draw, 2),
                                    projection.getCentralDraw().warming()))
                            .world()[year(row)])
                    .sorted()
                    .toArray();
            PERCENTILES.forEach(percent -> assertEquals(
                    row.number("p" + percent),
                    Quantiles.LINEAR.of(sorted, percent / 100.0),
                    tolerance,
                    row.text("projection")));
        }
    }

    private static Projected project(String name) {
        JsonObject own = Cases.settings("projections", name);
        String regression = own.get("case").getAsString();
        Map<String, List<Cases.Row>> paths = !own.has("ssp")
                ? Map.of()
                : Cases.rows("ssp.csv").stream()
                        .filter(row -> row.text("ssp").equals(own.get("ssp").getAsString()))
                        .collect(Collectors.groupingBy(row -> row.text("country")));
        List<Country> countries = Cases.rows(own.get("countries").getAsString()).stream()
                .map(row -> new Country(
                        row.text("country"),
                        row.number("temp"),
                        row.number("gdp_per_head"),
                        row.number("warming_ratio"),
                        paths.isEmpty()
                                ? _ -> own.get("growth").getAsDouble()
                                : path(paths.get(row.text("country")), "growth"),
                        paths.isEmpty()
                                ? _ -> row.number("population")
                                : path(paths.get(row.text("country")), "population"),
                        Map.of()))
                .toList();
        IntFunction<double[]> warming = place -> own.getAsJsonArray("warming").asList().stream()
                .mapToDouble(point -> point.getAsJsonArray().get(place).getAsDouble())
                .toArray();
        ProjectionSettings settings = new ProjectionSettings(
                own.get("firstYear").getAsInt(),
                own.get("lastYear").getAsInt(),
                Cases.text(own, "cap").stream().mapToDouble(Double::parseDouble).findFirst());
        PanelFit fit = Cases.fit(regression);
        UnitStatistics statistics = new UnitStatistics(fit.sample());
        ResponseRule rule = new ResponseRule(
                Cases.buildResponse(
                        fit,
                        "temp",
                        !own.has("poorAt")
                                ? Map.of()
                                : Map.of(
                                        "poor",
                                        new Modifier.Income(
                                                OptionalDouble.empty(),
                                                statistics.parseValue(
                                                        "poor",
                                                        own.getAsJsonObject("poorAt")
                                                                .get("poor")
                                                                .getAsString()),
                                                statistics.parseValue(
                                                        "poor",
                                                        own.getAsJsonObject("at")
                                                                .get("poor")
                                                                .getAsString())))),
                own.get("timing").getAsString().equals("at-once") ? Timing.AT_ONCE : Timing.BY_YEAR,
                1);
        return new Projected(
                new Projector(rule, countries, new WarmingPath(warming.apply(0), warming.apply(1), ""), settings),
                countries,
                settings.firstYear());
    }

    /** Linear between its years and flat beyond them, as a warming path is. */
    private static IntToDoubleFunction path(List<Cases.Row> rows, String column) {
        List<Cases.Row> given =
                rows.stream().filter(row -> !row.text(column).isEmpty()).toList();
        return new Interpolation(
                given.stream().mapToDouble(row -> row.number("year")).toArray(),
                given.stream().mapToDouble(row -> row.number(column)).toArray())::at;
    }

    private static Map<String, List<Cases.Row>> byProjection(String file) {
        return Cases.rows(file).stream().collect(Collectors.groupingBy(row -> row.text("projection")));
    }

    @Test
    void theWorldAndItsCountriesAgree() {
        byProjection("reference_projection.csv").forEach((name, rows) -> {
            Projected projected = project(name);
            Projector.Changes changes = projected.changes();
            for (Cases.Row row : rows) {
                assertEquals(row.number("change"), changes.world()[projected.year(row)], 1e-4, name);
                assertEquals(row.number("median_country"), changes.median(projected.year(row)), 1e-4, name);
                assertEquals(row.number("countries_losing"), changes.losers(projected.year(row)), name);
            }
        });
        byProjection("reference_projection_countries.csv").forEach((name, rows) -> {
            Projected projected = project(name);
            double[][] changes = projected.changes().countries();
            assertEquals(
                    rows.stream().map(row -> row.text("country")).toList(),
                    projected.countries.stream().map(Country::name).toList());
            assertArrayEquals(
                    rows.stream().mapToDouble(row -> row.number("change")).toArray(),
                    changes[changes.length - 1],
                    1e-4,
                    name);
        });
    }

    @Test
    void theAuthorsProgramAndPaperAgree() {
        List<double[]> draws = Cases.rows("authors_bootstrap.csv").stream()
                .skip(1)
                .map(row -> new double[] {row.number("temp"), row.number("temp2"), 0, 0})
                .toList();
        for (Cases.Row row : Cases.rows("authors_projection.csv")) {
            String name = row.text("projection");
            Projected projected = project(name);
            assertEquals(
                    row.number("change"),
                    projected.changes().world()[projected.year(row)],
                    name.contains("lags") ? 0.15 : 0.01,
                    name);
            if (!row.text("p5").isEmpty()) {
                projected.assertBand(row, draws, 0.001);
            }
        }
        assertEquals(-23, project("bhm/SSP5").changes().world()[2099 - 2010], 0.5);
    }

    @ParameterizedTest
    @CsvSource({"bhm,bhm/SSP5", "example,example"})
    void theBootstrapRepeatsItsDrawsAndBands(String regression, String projection) {
        PanelFit fit = Cases.fit(regression);
        List<double[]> draws =
                ClusterDraws.of(fit, 1000, 123, new Workers(3), Progress.NONE).draws();
        for (Cases.Row row : Cases.rows("reference_bootstrap.csv")) {
            if (row.text("case").equals(regression)) {
                Cases.assertClose(row.number("temp"), draws.get((int) row.number("draw") - 1)[0], row.text("draw"));
                Cases.assertClose(row.number("temp2"), draws.get((int) row.number("draw") - 1)[1], row.text("draw"));
            }
        }
        assertArrayEquals(
                draws.get(69),
                ClusterDraws.of(fit, 70, 123, Workers.ONE, Progress.NONE)
                        .draws()
                        .get(69));
        Projected projected = project(projection);
        byProjection("reference_projection.csv").get(projection).forEach(row -> projected.assertBand(row, draws, 1e-4));
    }
}
