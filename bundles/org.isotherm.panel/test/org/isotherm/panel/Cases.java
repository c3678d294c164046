package org.isotherm.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.DataFiles;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.transform.DerivedSource;
import org.isotherm.data.transform.FilteredSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.panel.projection.Curve;
import org.isotherm.panel.projection.ResponseBuilder;
import org.isotherm.panel.regression.Errors;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.panel.regression.Sample;
import org.isotherm.panel.regression.Specification;
import org.isotherm.testing.SharedData;
import org.isotherm.values.response.Modifier;
import org.isotherm.values.response.TemperatureResponse;
import org.isotherm.values.response.TemperatureVariable;

/** The cases of reference_cases.json, and the files of their expected values. */
public final class Cases {
    private static final Map<String, PanelFit> FITS = new ConcurrentHashMap<>();

    private Cases() {}

    /** A row of a file. */
    public record Row(Table table, int row) {
        public String text(String column) {
            return table.get(column).text(row);
        }

        public double number(String column) {
            return table.numbers(column)[row];
        }
    }

    private static Table table(String file) {
        return DataFiles.open(SharedData.path("panel/" + file), Progress.NONE).loadAll(Progress.NONE);
    }

    public static List<Row> rows(String file) {
        Table table = table(file);
        assertTrue(table.rowCount() > 0, file);
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> new Row(table, row))
                .toList();
    }

    static JsonObject settings(String kind, String name) {
        try {
            return JsonParser.parseString(Files.readString(SharedData.path("panel/reference_cases.json")))
                    .getAsJsonObject()
                    .getAsJsonObject(kind)
                    .getAsJsonObject(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Optional<String> text(JsonObject settings, String key) {
        return Optional.ofNullable(settings.get(key)).map(JsonElement::getAsString);
    }

    private static List<String> texts(JsonObject settings, String key) {
        return settings.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    public static Sample sample(String name) {
        JsonObject own = settings("regressions", name);
        TableSource data = table(own.get("data").getAsString());
        if (own.has("filter")) {
            data = new FilteredSource(data, new Formula(own.get("filter").getAsString()));
        }
        if (own.has("derive")) {
            data = new DerivedSource(
                    data,
                    "log_gdp",
                    new Formula(own.getAsJsonObject("derive").get("log_gdp").getAsString()));
        }
        Errors errors = switch (text(own, "errors").orElse("clustered")) {
            case "classical" -> new Errors.Classical();
            case "robust" -> new Errors.Robust();
            case "driscoll-kraay" ->
                new Errors.DriscollKraay(text(own, "kernelLags").stream()
                        .mapToInt(Integer::parseInt)
                        .findFirst());
            default ->
                new Errors.Clustered(
                        texts(own, "clusters"), text(own, "smallSample").equals(Optional.of("full")));
        };
        return new Sample(
                data.loadAll(Progress.NONE),
                new Specification(
                        "country",
                        "year",
                        own.get("outcome").getAsString(),
                        texts(own, "terms"),
                        texts(own, "effects"),
                        new Specification.Trend(
                                Integer.parseInt(text(own, "trend").orElse("0")), "country"),
                        text(own, "weight"),
                        text(own, "sample"),
                        errors,
                        Boolean.parseBoolean(text(own, "keepSingletons").orElse("false"))),
                Workers.ONE,
                Progress.NONE);
    }

    public static PanelFit fit(String name) {
        return FITS.computeIfAbsent(name, _ -> PanelFit.of(sample(name), Workers.allCores(), Progress.NONE));
    }

    static Curve curve(String name, JsonObject held) {
        return new Curve(
                fit(name),
                "temp",
                held == null
                        ? List.of()
                        : held.keySet().stream()
                                .map(key -> new Curve.Held(key, held.get(key).getAsString()))
                                .toList());
    }

    /** Returns the response to a variable in °C, for a dataset without operations. */
    static TemperatureResponse buildResponse(PanelFit fit, String variable, Map<String, Modifier> modifiers) {
        Table metadata =
                new Table(Stream.concat(Stream.of(fit.sample().getOutcome().variable()), fit.variables().stream())
                        .distinct()
                        .map(name -> new NumberColumn(name, new double[0]))
                        .toList());
        return new ResponseBuilder(fit, metadata, new TemperatureVariable(variable, 0, 1, -50, 50), modifiers)
                .build(Optional.empty(), OptionalDouble.empty());
    }

    static void assertClose(double expected, double actual, String what) {
        assertEquals(expected, actual, 1e-6 * Math.abs(expected) + 1e-10, what);
    }
}
