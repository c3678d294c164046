package org.isotherm.data;

import static org.isotherm.data.Tables.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.isotherm.data.raster.Counts;
import org.isotherm.data.raster.GeoJson;
import org.isotherm.data.raster.GridAverages;
import org.isotherm.data.raster.GridSource;
import org.isotherm.data.raster.Measure;
import org.isotherm.data.raster.Region;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real grids against a separate implementation. */
class GridAcceptanceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "warming_all",
                "warming_area",
                "warming_people",
                "ncep_area",
                "ncep_people",
                "canesm_all",
                "a1b",
                "daily",
                "giss_all",
                "two_files",
                "packed",
                "berkeley",
                "berkeley_all"
            })
    void matchesTheReference(String name) throws IOException {
        JsonObject given = JsonParser.parseString(Files.readString(sample("reference_cases.json")))
                .getAsJsonObject()
                .getAsJsonObject(name);
        Table table =
                GridAverages.of(settings(given), new Workers(2), Progress.NONE).table();
        Table expected = Tables.read(sample("reference_" + name + ".csv"));
        assertEquals(expected.names(), table.names());
        assertEquals(Tables.texts(expected, "region"), Tables.texts(table, "region"));
        for (String column : expected.names().subList(1, expected.names().size())) {
            for (int row = 0; row < expected.rowCount(); row++) {
                double value = expected.numbers(column)[row];
                assertEquals(
                        value,
                        table.numbers(column)[row],
                        Double.isNaN(value) ? 0 : 1e-6 * Math.max(1, Math.abs(value)),
                        column + " of " + table.get("region").text(row));
            }
        }
    }

    private GridAverages.Settings settings(JsonObject given) throws IOException {
        for (JsonElement file : given.getAsJsonArray("files")) {
            Files.copy(sample(file.getAsString()), folder.resolve(file.getAsString()));
        }
        Map<String, String> select = new HashMap<>();
        if (given.has("select")) {
            given.getAsJsonObject("select")
                    .asMap()
                    .forEach((dimension, value) -> select.put(dimension, value.getAsString()));
        }
        List<Measure> measures = given.getAsJsonObject("columns").entrySet().stream()
                .flatMap(column -> Measure.parse(
                        column.getKey(),
                        text(column.getValue(), "transform").orElseThrow(),
                        Measure.Over.valueOf(
                                text(column.getValue(), "over").orElse("mean").toUpperCase(Locale.ROOT)))
                        .stream())
                .toList();
        return new GridAverages.Settings(
                new GridSource(
                        folder,
                        given.get("variable").getAsString(),
                        select,
                        text(given, "climatology"),
                        Optional.empty()),
                given.has("regions") ? List.of(Region.ALL) : GeoJson.countries(),
                Optional.ofNullable(given.getAsJsonArray("weights"))
                        .map(weights -> new Counts(
                                sample(weights.get(0).getAsString()),
                                weights.get(1).getAsString(),
                                Map.of())),
                given.has("period"),
                text(given, "leastCoverage").map(Double::valueOf).orElse(0.5),
                measures);
    }

    @ParameterizedTest
    @CsvSource({
        "rotated_pole.nc,air_pressure_at_sea_level,rotated grid",
        "erainterim_packed.nc,z,month=1",
        "canesm2_monthly.nc,tos,Choose from: tas.",
        "canesm2_monthly.nc,tas,fills no whole year",
        "countries_50m.geojson,tas,not a NetCDF file"
    })
    void refusesWithTheCause(String file, String variable, String cause) {
        GridSource source = new GridSource(sample(file), variable, Map.of(), Optional.empty(), Optional.empty());
        assertRefused(
                () -> GridAverages.of(
                        new GridAverages.Settings(
                                source,
                                List.of(Region.ALL),
                                Optional.empty(),
                                false,
                                0.5,
                                Measure.parse("value", "value", Measure.Over.MEAN)),
                        Workers.ONE,
                        Progress.NONE),
                cause);
    }

    private static Optional<String> text(JsonElement object, String name) {
        return Optional.ofNullable(object.getAsJsonObject().get(name)).map(JsonElement::getAsString);
    }

    private static Path sample(String name) {
        return SharedData.path("grids/" + name);
    }
}
