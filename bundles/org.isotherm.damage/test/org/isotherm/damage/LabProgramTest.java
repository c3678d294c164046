package org.isotherm.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isotherm.damage.files.Configuration;
import org.isotherm.damage.files.LabFiles;
import org.isotherm.damage.files.LabYaml;
import org.isotherm.damage.fit.EmulatorFitter;
import org.isotherm.damage.fit.Fit;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.data.DataFiles;
import org.isotherm.data.TableSource;
import org.isotherm.data.transform.DerivedSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against what the Lab's own flex-damage 1.0.0 wrote, from the same YAML files. */
class LabProgramTest {
    @TempDir
    Path folder;

    private static Path path(String name) {
        return SharedData.path("peer-outputs/flex-damage/" + name);
    }

    private static TableSource impacts(LabYaml.Imported imported, String name) {
        return switch (name) {
            case "large" -> new LargeImpacts().table();
            case "mortality" ->
                new DerivedSource(Reference.open("real/ir_mortality_SSP3_rcp45_low.parquet"), "w", new Formula("1"));
            default -> DataFiles.open(path(imported.source()), Progress.NONE);
        };
    }

    private static Map<String, String> files(Configuration configuration, TableSource source) throws IOException {
        Fit fit = EmulatorFitter.fit(
                new Impacts(source, configuration.columns()), configuration.fit(), Workers.allCores(), Progress.NONE);
        Map<String, String> files = new HashMap<>();
        for (Map.Entry<String, AtomicFile.Content> file :
                LabFiles.of(fit, configuration, Instant.EPOCH).entrySet()) {
            files.put(file.getKey().replaceFirst(".*__", ""), Reference.text(file.getValue()));
        }
        return files;
    }

    private static Map<String, String> files(String name) throws IOException {
        LabYaml.Imported imported = LabYaml.read(path(name + ".yaml"), Method.Preset.LAB);
        return files(imported.configuration(), impacts(imported, name));
    }

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    /** Where the Lab used pyfixest, which stops iterating early, the agreement is looser. */
    @ParameterizedTest
    @CsvSource({
        "synthetic,1e-10",
        "synthetic-pyfixest,1e-6",
        "synthetic-concave,1e-6",
        "synthetic-free,1e-6",
        "mortality,1e-10",
        "large,1e-10",
        "countries-collapsed,1e-10"
    })
    void theElasticityAndTheCurvesAgree(String name, double tolerance) throws IOException {
        Map<String, String> files = files(name);
        JsonObject theirs = json(Files.readString(path(name + "__global_results.json")));
        JsonObject ours = json(files.get("global_results.json"));
        for (String key :
                List.of("gamma", "gamma_se", "gamma_se_iid", "gamma_se_hc1", "r_squared", "n_obs", "n_fe_groups")) {
            Reference.assertRelative(theirs.get(key), ours.get(key).getAsDouble(), tolerance);
        }
        if (!name.equals("synthetic-pyfixest")) {
            assertCurves(
                    Files.readString(path(name + "__regional_parameters.csv")), files.get("regional_parameters.csv"));
        }
    }

    /** The Lab fits FLAT, whose temperature never varies, and leaves the correlation of ZERO empty, where ours is 0. */
    private static void assertCurves(String theirs, String ours) {
        Comparator<String[]> order = Comparator.<String[], String>comparing(line -> line[0])
                .thenComparingDouble(line -> Double.parseDouble(line[1]));
        List<String[]> expected = Reference.lines(theirs.replaceAll("(?m)^(ZERO,.*),,", "$1,0,")).stream()
                .filter(line -> !line[0].equals("FLAT"))
                .sorted(order)
                .toList();
        Set<String> regions = expected.stream().map(line -> line[0]).collect(Collectors.toSet());
        AcceptanceTest.assertTable(
                expected,
                Reference.lines(ours).stream()
                        .filter(line -> regions.contains(line[0]))
                        .sorted(order)
                        .toList(),
                1e-6,
                1e-9);
    }

    @Test
    void theMetadataHasEveryKeyOfTheLabs() throws IOException {
        JsonObject theirs = json(Files.readString(path("synthetic__metadata.json")));
        JsonObject ours = json(files("synthetic").get("metadata.json"));
        assertTrue(ours.keySet().containsAll(theirs.keySet()));
        assertEquals(theirs.get("estimation"), ours.get("estimation"));
        for (String part : List.of("run", "sector", "output_stats", "summary_statistics")) {
            assertEquals(
                    theirs.getAsJsonObject(part).keySet(),
                    ours.getAsJsonObject(part).keySet());
        }
    }

    private static final String YAML = """
            run: {name: test}
            sector: {name: labor, subsector: all, resolution: country, source_variable: rebased,
                    weights: [1, 2.5], since: 2020-01-31}
            data:
              source: impacts.csv
              collapse_mc: true
              columns: {region: region, year: year, y: y, temperature: T, income: income, weight: w,
                    scenario_columns: [run]}
            """;

    private Configuration read(String text) throws IOException {
        return LabYaml.read(Files.writeString(folder.resolve("config.yaml"), text), Method.Preset.LAB)
                .configuration();
    }

    @Test
    void collapsingKeepsTheGrowthModelIfThereIsOneAndNothingElseIsSaid() throws IOException {
        assertEquals(
                List.of("Model"),
                read(YAML).columns().among(List.of("run", "Model")).collapse().keep());
        assertEquals(
                List.of(), read(YAML).columns().among(List.of("run")).collapse().keep());
        assertEquals(
                List.of(),
                read(YAML + "workbench: {collapse_keep: []}")
                        .columns()
                        .among(List.of("model"))
                        .collapse()
                        .keep());
    }

    @Test
    void ourConfigurationHasWhatTheLabRequiresAndEveryKeyOfTheSector() throws IOException {
        Configuration configuration = read(YAML);
        String text = LabYaml.text(configuration);
        assertEquals(configuration, read(text));
        for (String line :
                List.of("  source: impacts.csv", "output:", "  results_dir: results", "  parameters_dir: parameters")) {
            assertTrue(text.lines().anyMatch(line::equals), line);
        }
        JsonObject sector = json(files(configuration, Panels.noisy(4, 0.1).build())
                        .get("metadata.json"))
                .getAsJsonObject("sector");
        assertEquals("country", sector.get("resolution").getAsString());
        assertEquals("[1,2.5]", sector.get("weights").toString());
        assertEquals("2020-01-31", sector.get("since").getAsString());
    }
}
