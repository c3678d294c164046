package org.isotherm.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.isotherm.damage.fit.ElasticitySettings;
import org.isotherm.damage.fit.FitSettings;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.data.DataFiles;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.Progress;
import org.isotherm.testing.SharedData;

/** The reference results, and the settings that each states. */
public final class Reference {
    private Reference() {}

    public static Path path(String name) {
        return SharedData.path("damage/" + name);
    }

    public static TableSource open(String name) {
        return DataFiles.open(path(name), Progress.NONE);
    }

    public static JsonObject json(String name) throws IOException {
        return JsonParser.parseString(Files.readString(path("expected/" + name + ".json")))
                .getAsJsonObject();
    }

    /** The lines after the header, split at commas. */
    public static List<String[]> lines(String text) {
        return text.lines().skip(1).map(line -> line.split(",", -1)).toList();
    }

    public static List<String[]> expected(String name) throws IOException {
        return lines(Files.readString(path("expected/" + name)));
    }

    public static String text(AtomicFile.Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    public static List<String> texts(JsonArray array) {
        return array.asList().stream().map(JsonElement::getAsString).toList();
    }

    private static String text(JsonObject object, String key) {
        return object.get(key).isJsonNull() ? "" : object.get(key).getAsString();
    }

    private static Double number(JsonObject object, String key) {
        return object.get(key).isJsonNull() ? null : object.get(key).getAsDouble();
    }

    private static <E extends Enum<E>> E choice(JsonObject settings, String key, Class<E> type) {
        return Enum.valueOf(type, text(settings, key).toUpperCase(Locale.ROOT));
    }

    public static ImpactColumns columns(JsonObject reference) {
        JsonObject settings = reference.getAsJsonObject("settings");
        JsonObject names = settings.getAsJsonObject("columns");
        return new ImpactColumns(
                text(names, "region"),
                text(names, "year"),
                text(names, "y"),
                text(names, "temperature"),
                text(names, "income"),
                text(names, "weight"),
                text(names, "sdev"),
                texts(names.getAsJsonArray("scenario_columns")),
                settings.get("income_is_log").getAsBoolean(),
                new ImpactColumns.Collapse(
                        settings.get("collapse_mc").getAsBoolean(),
                        texts(settings.getAsJsonArray("collapse_keep")),
                        settings.get("collapse_sdev").getAsBoolean()));
    }

    public static FitSettings settings(JsonObject reference) {
        JsonObject s = reference.getAsJsonObject("settings");
        return new FitSettings(
                new Method(
                        choice(s, "outcome", Method.Outcome.class),
                        choice(s, "cluster", Method.Cluster.class),
                        s.get("intercept").getAsBoolean(),
                        choice(s, "error_model", Method.ErrorModel.class)),
                new ElasticitySettings(
                        number(s, "temperature_bins"),
                        s.get("include_sign_in_fe").getAsBoolean(),
                        number(s, "trim_percentile"),
                        s.get("drop_singletons").getAsBoolean(),
                        s.get("n_quantiles").getAsInt(),
                        null),
                s.get("min_observations").getAsInt(),
                number(s, "ridge_lambda"),
                Interval.ALL.with(number(s, "beta_min"), number(s, "beta_max")));
    }

    public static void assertRelative(JsonElement expected, double actual, double tolerance) {
        assertEquals(expected.getAsDouble(), actual, tolerance * Math.abs(expected.getAsDouble()));
    }
}
