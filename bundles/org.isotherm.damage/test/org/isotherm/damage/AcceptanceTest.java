package org.isotherm.damage;

import static org.isotherm.damage.Reference.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.damage.check.Agreement;
import org.isotherm.damage.check.Comparison;
import org.isotherm.damage.files.ParameterCsv;
import org.isotherm.damage.fit.Elasticity;
import org.isotherm.damage.fit.ElasticitySettings;
import org.isotherm.damage.fit.EmulatorFitter;
import org.isotherm.damage.fit.Fit;
import org.isotherm.damage.fit.FitSettings;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.standard.Cells;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.damage.standard.LocalShards;
import org.isotherm.damage.standard.StandardTable;
import org.isotherm.data.Table;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptanceTest {
    private static final String REAL = "real/ir_mortality_SSP3_rcp45_low.parquet";

    @ParameterizedTest
    @CsvSource({
        "lab,.csv",
        "documented,.csv",
        "recommended,.csv",
        "collapsed,.csv",
        "lab,.parquet",
        "collapsed,.parquet",
        "lab,.nc4",
        "lab,_v2.zarr",
        "lab,_v3.zarr"
    })
    void syntheticFitsMatch(String name, String ending) throws IOException {
        JsonObject reference = Reference.json(name);
        Fit fit = checkedFit(reference, "synthetic_input" + ending);
        assertEquals(reference.getAsJsonObject("table").get("rows_on_bound").getAsLong(), fit.boundCount());
        assertTable(
                Reference.expected("synthetic__" + name + "__regional_parameters.csv"),
                Reference.lines(Reference.text(out -> ParameterCsv.write(emulator(fit), out))),
                1e-7,
                1e-9);
        assertTable(
                Reference.expected("synthetic__" + name + "__diagnostics.csv"),
                Reference.lines(Reference.text(out -> ParameterCsv.writeDiagnostics(fit, out))),
                1e-7,
                1e-9);
    }

    @Test
    void theRealFitMatches() throws IOException {
        JsonObject reference = Reference.json("real");
        Fit fit = checkedFit(reference, REAL);
        assertEquals(reference.getAsJsonObject("table").get("rows_on_bound").getAsDouble(), fit.boundCount(), 2);
        List<String[]> expected = Reference.expected("real__sample__regional_parameters.csv");
        Set<String> sampled = expected.stream().map(line -> line[0]).collect(Collectors.toSet());
        Emulator sample = new Emulator(
                emulator(fit).regions().stream()
                        .filter(region -> sampled.contains(region.name()))
                        .map(region -> new RegionCurves(
                                region.name(),
                                List.of(
                                        region.curves().getFirst(),
                                        region.central(),
                                        region.curves().get(18)),
                                0))
                        .toList(),
                Description.NONE,
                Interval.ALL,
                Method.Preset.LAB.drawRules(),
                Interval.ALL);
        assertTable(expected, Reference.lines(Reference.text(out -> ParameterCsv.write(sample, out))), 1e-5, 1e-7);

        FitSettings inLevels =
                new FitSettings(Method.Preset.LAB.method(), ElasticitySettings.DEFAULT, 5, 1e-8, Interval.ALL);
        assertElasticity(
                reference.getAsJsonObject("global_results_with_outcome_level"),
                EmulatorFitter.fit(
                        new Impacts(Reference.open(REAL), Reference.columns(reference)),
                        inLevels,
                        Workers.allCores(),
                        Progress.NONE));
    }

    @Test
    void theLabsOwnEmulatedValuesFollowTheEquation() throws IOException {
        Table table = Reference.open(REAL).loadAll(Progress.NONE);
        assertEquals(121_630, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            Curve curve = new Curve(
                    0.17278073039902753,
                    table.numbers("alpha")[row],
                    table.numbers("beta")[row],
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0);
            double expected = table.numbers("flextotal")[row];
            assertEquals(
                    expected,
                    curve.at(table.numbers("TT_used")[row], Math.exp(table.numbers("lgdp_diff")[row])),
                    1e-12 * Math.abs(expected));
        }
        JsonObject published = Reference.json("real").getAsJsonObject("published");
        published
                .getAsJsonObject("impact_regions")
                .asMap()
                .forEach((period, expected) -> assertAgreement(
                        expected.getAsJsonObject(),
                        agreement(
                                table,
                                "region",
                                row -> table.get("period").text(row).equals(period))));
        Table countries = Reference.open("real/countries_mortality_SSP2.csv").loadAll(Progress.NONE);
        published
                .getAsJsonObject("countries_2080_2094")
                .asMap()
                .forEach((run, expected) -> assertAgreement(
                        expected.getAsJsonObject(),
                        agreement(
                                countries,
                                "iso",
                                row -> countries.get("period").text(row).equals("2080_2094")
                                        && run.equals(countries.get("rcp").text(row) + "_"
                                                + countries.get("model").text(row)))));
    }

    private static Agreement agreement(Table table, String region, IntPredicate chosen) {
        double[] emulated = Cells.numbers(table, "flextotal");
        double[] raw = Cells.numbers(table, "rawtotal");
        return Agreement.of(IntStream.range(0, table.rowCount())
                .filter(chosen)
                .mapToObj(row -> new Agreement.Pair(table.get(region).text(row), emulated[row], raw[row]))
                .toList());
    }

    private static Emulator emulator(Fit fit) {
        return fit.emulator(Description.NONE, Method.Preset.LAB.drawRules());
    }

    private static Fit checkedFit(JsonObject reference, String file) {
        Impacts impacts = new Impacts(Reference.open(file), Reference.columns(reference));
        try (LocalShards shards = LocalShards.read(impacts, Workers.allCores(), Progress.NONE)) {
            Fit fit = EmulatorFitter.fit(shards, Reference.settings(reference), Progress.NONE);
            assertStandard(
                    reference.getAsJsonObject("standardized"),
                    fit,
                    new StandardTable(impacts, Workers.ONE).loadAll(Progress.NONE));
            JsonObject global = reference.getAsJsonObject("global_results");
            assertElasticity(global, fit);
            for (int q = 0; q < fit.world().size(); q++) {
                JsonArray expected =
                        global.getAsJsonArray("global_polynomial").get(q).getAsJsonArray();
                for (int term = 0; term < 3; term++) {
                    assertRelative(expected.get(term), fit.world().get(q).coefficients()[term], 1e-7);
                }
            }
            assertEquals(
                    global.getAsJsonObject("skipped").keySet(), fit.skipped().keySet());
            fit.skipped()
                    .forEach((region, reason) -> assertEquals(
                            global.getAsJsonObject("skipped").get(region).getAsString(), reason.key()));
            Emulator emulator = emulator(fit);
            JsonObject table = reference.getAsJsonObject("table");
            assertEquals(table.get("rows").getAsInt(), emulator.column(Field.GAMMA).length);
            for (Field field : Field.values()) {
                assertRelative(
                        table.getAsJsonObject("column_sum_abs").get(field.column()),
                        sumOfSizes(emulator.column(field)),
                        1e-7);
            }
            for (JsonElement element : reference.getAsJsonArray("comparison")) {
                JsonObject expected = element.getAsJsonObject();
                assertAgreement(
                        expected,
                        new Comparison(
                                        expected.get("scenario").getAsString(),
                                        expected.get("first_year").getAsInt(),
                                        expected.get("last_year").getAsInt())
                                .of(emulator, shards, Progress.NONE));
            }
            return fit;
        }
    }

    private static double sumOfSizes(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).sum();
    }

    private static void assertStandard(JsonObject expected, Fit fit, Table standard) {
        assertEquals(
                expected.get("rows_read").getAsLong(), fit.layout().census().rowsRead());
        assertEquals(expected.get("rows").getAsLong(), fit.rows());
        assertEquals(fit.rows(), standard.rowCount());
        assertEquals(expected.get("regions").getAsInt(), fit.layout().regions().size());
        assertEquals(
                Reference.texts(expected.getAsJsonArray("scenarios")),
                fit.layout().scenarios());
        assertEquals(
                expected.get("negative_rows").getAsLong(),
                Arrays.stream(standard.numbers("y_sign"))
                        .filter(sign -> sign < 0)
                        .count());
        expected.getAsJsonObject("sum_abs")
                .asMap()
                .forEach((column, sum) -> assertRelative(sum, sumOfSizes(standard.numbers(column)), 1e-7));
    }

    private static void assertElasticity(JsonObject expected, Fit fit) {
        Elasticity.Regression regression = fit.elasticity().regression().orElseThrow();
        Map.of(
                        "gamma",
                        fit.elasticity().gamma(),
                        "gamma_se",
                        fit.elasticity().standardError(),
                        "gamma_se_iid",
                        regression.iidError(),
                        "gamma_se_hc1",
                        regression.robustError(),
                        "r_squared",
                        regression.rSquared(),
                        "trim_threshold",
                        regression.threshold())
                .forEach((key, value) -> assertRelative(expected.get(key), value, 1e-8));
        Map.of(
                        "n_obs",
                        regression.rows(),
                        "n_fe_groups",
                        regression.groups(),
                        "n_used",
                        regression.rowsUsed(),
                        "n_groups_used",
                        regression.groupsUsed(),
                        "n_years_used",
                        (long) regression.yearsUsed())
                .forEach((key, value) -> assertEquals(expected.get(key).getAsLong(), value, key));
        for (int q = 0; q < fit.world().size(); q++) {
            assertRelative(
                    expected.getAsJsonArray("gamma_quantiles").get(q),
                    fit.world().get(q).gamma(),
                    1e-8);
        }
    }

    private static void assertAgreement(JsonObject expected, Agreement agreement) {
        assertEquals(expected.get("n").getAsInt(), agreement.pairs().size());
        Map.of(
                        "correlation",
                        agreement.correlation(),
                        "rmse",
                        agreement.rmse(),
                        "bias",
                        agreement.bias(),
                        "sign_agreement",
                        agreement.signAgreement())
                .forEach((key, value) -> assertRelative(expected.get(key), value, 1e-7));
        assertEquals(
                Reference.texts(expected.getAsJsonArray("worst")),
                agreement.worst().stream().map(Agreement.Pair::region).toList());
    }

    static void assertTable(List<String[]> expected, List<String[]> actual, double relative, double ofLargest) {
        assertEquals(
                expected.stream().map(line -> line[0]).toList(),
                actual.stream().map(line -> line[0]).toList());
        for (int column = 1; column < expected.getFirst().length; column++) {
            int place = column;
            double[] wanted = expected.stream()
                    .mapToDouble(line -> Double.parseDouble(line[place]))
                    .toArray();
            double largest = Arrays.stream(wanted).map(Math::abs).max().orElseThrow();
            for (int row = 0; row < wanted.length; row++) {
                assertEquals(
                        wanted[row],
                        Double.parseDouble(actual.get(row)[column]),
                        relative * Math.abs(wanted[row]) + ofLargest * largest,
                        "Row " + row + ", column " + column);
            }
        }
    }
}
