package org.isotherm.damage.files;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Field;
import org.isotherm.damage.FieldSummary;
import org.isotherm.damage.fit.Elasticity;
import org.isotherm.damage.fit.Fit;
import org.isotherm.damage.fit.WorldCurve;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;

/** The Lab's two JSON files: the global results and the metadata. */
final class LabJson {
    /** The Lab's readers expect this key; its value says which program wrote the file. */
    private static final String VERSION = "isotherm-1";

    private static final Gson GSON = new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create();

    private LabJson() {}

    static String globalResults(Fit fit) {
        Elasticity elasticity = fit.elasticity();
        Optional<Elasticity.Regression> regression = elasticity.regression();
        return text(Section.mapping(
                "gamma", elasticity.gamma(),
                "gamma_se", elasticity.standardError(),
                "gamma_se_iid", regression.map(Elasticity.Regression::iidError).orElse(null),
                "gamma_se_hc1",
                        regression.map(Elasticity.Regression::robustError).orElse(null),
                "gamma_se_clustered",
                        regression.map(_ -> elasticity.standardError()).orElse(null),
                "r_squared", regression.map(Elasticity.Regression::rSquared).orElse(null),
                "n_obs", regression.map(Elasticity.Regression::rows).orElse(0L),
                "n_fe_groups", regression.map(Elasticity.Regression::groups).orElse(0L),
                "gamma_quantiles", fit.world().stream().map(WorldCurve::gamma).toList()));
    }

    static String metadata(Fit fit, Emulator emulator, Configuration configuration, Instant time) {
        Map<String, Object> settings = LabYaml.tree(configuration);
        Map<String, Object> own = LabYaml.own(configuration);
        Map<String, Object> drops = new LinkedHashMap<>();
        fit.layout().census().drops().forEach((reason, count) -> drops.put(reason.key(), count));
        Map<String, Object> skipped = new LinkedHashMap<>();
        fit.skipped().forEach((region, reason) -> skipped.put(region, reason.key()));
        own.putAll(Section.mapping(
                "data",
                settings.get("data"),
                "estimation",
                settings.get("estimation"),
                "temperature_min",
                fit.warming().lowest(),
                "temperature_max",
                fit.warming().highest(),
                "rows_read",
                fit.layout().census().rowsRead(),
                "rows",
                fit.rows(),
                "rows_dropped",
                drops,
                "skipped_regions",
                skipped));
        int regions = emulator.regions().size();
        return text(Section.mapping(
                "flexdamage_version",
                VERSION,
                "generated_at",
                time.truncatedTo(ChronoUnit.SECONDS).toString(),
                "run",
                settings.get("run"),
                "sector",
                settings.get("sector"),
                "estimation",
                Section.mapping(
                        "formula", "alpha * T + beta * T**2",
                        "gamma_method", fit.elasticity().regression().isPresent() ? "fixed_effects" : "supplied",
                        "temperature_bins", fit.settings().elasticity().binWidth(),
                        "n_quantiles", emulator.quantileCount(),
                        "min_observations", fit.settings().fewestRows(),
                        "constraints", LabYaml.constraints(emulator.betaBounds())),
                "output_stats",
                Section.mapping(
                        "n_regions",
                        regions,
                        "n_gamma_quantiles",
                        emulator.quantileCount(),
                        "n_rows",
                        regions * emulator.quantileCount()),
                "summary_statistics",
                statistics(emulator),
                LabYaml.OWN_KEY,
                own));
    }

    private static Map<String, Object> statistics(Emulator emulator) {
        Map<String, Object> statistics = new LinkedHashMap<>();
        for (Field field : FieldSummary.FIELDS) {
            FieldSummary summary = FieldSummary.of(emulator.column(field));
            Map<String, Object> entry = Section.mapping(
                    "mean",
                    summary.mean(),
                    "median",
                    summary.median(),
                    "std",
                    summary.deviation(),
                    "min",
                    summary.least(),
                    "max",
                    summary.most(),
                    "n_valid",
                    summary.count());
            entry.replaceAll((_, value) -> Double.isFinite(((Number) value).doubleValue()) ? value : null);
            statistics.put(field.column(), entry);
        }
        return statistics;
    }

    private static String text(Map<String, Object> content) {
        return GSON.toJson(content) + "\n";
    }

    static <T> T read(Path file, Function<Section, T> reader) {
        try {
            Object content = GSON.fromJson(Files.readString(file), Object.class);
            if (content == null) {
                throw new InputException("The file is empty.");
            }
            return reader.apply(new Section("", content));
        } catch (IOException e) {
            throw InputException.ofFile("read", file, e);
        } catch (JsonParseException e) {
            throw new InputException(
                            file + " is not valid JSON: "
                                    + Objects.requireNonNullElse(e.getCause(), e)
                                            .getMessage()
                                            .lines()
                                            .findFirst()
                                            .orElse("")
                                            .replaceFirst("Use JsonReader.* to accept ", ""),
                            e)
                    .withSubject(Subject.ofFile(file));
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e).withSubject(Subject.ofFile(file));
        }
    }
}
