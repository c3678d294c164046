package org.isotherm.data.raster;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/** Reads regions from GeoJSON, one feature at a time. Features with one key are one region. */
public final class GeoJson {
    /** Degrees by which a converted outline may pass the edge of the world. */
    private static final double ROUNDING = 1e-6;

    private final String origin;
    private final String key;
    private final Map<String, List<Region.Ring>> rings = new TreeMap<>();

    /** Read at first use. */
    private static final class BuiltIn {
        static final List<Region> COUNTRIES = read();

        private static List<Region> read() {
            try (InputStream in = GeoJson.class.getResourceAsStream("countries.geojson")) {
                return new GeoJson("The countries", "code").regions(in, Progress.NONE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private GeoJson(String origin, String key) {
        this.origin = origin;
        this.key = key;
    }

    /** Natural Earth's outlines at 1:50 million, by ISO alpha-3 code. */
    public static List<Region> countries() {
        return BuiltIn.COUNTRIES;
    }

    /** In the order of their keys. One whose features have no polygon has no rings. */
    public static List<Region> read(Path file, String key, Progress progress) {
        try (InputStream in = Files.newInputStream(file)) {
            return new GeoJson(file.toString(), key).regions(in, progress);
        } catch (IOException e) {
            throw InputException.ofFile("read", file, e);
        }
    }

    /** The names that the first feature offers as a key. */
    public static List<String> keys(Path file) {
        List<String> keys = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            features(in, file.toString(), feature -> {
                keys.addAll(properties(feature).keySet());
                return false;
            });
        } catch (IOException e) {
            throw InputException.ofFile("read", file, e);
        }
        return keys;
    }

    private List<Region> regions(InputStream in, Progress progress) throws IOException {
        features(in, origin, feature -> {
            progress.checkCancelled();
            String name = keyOf(feature);
            rings.computeIfAbsent(name, _ -> new ArrayList<>());
            addGeometry(name, feature.get("geometry"));
            return true;
        });
        List<Region> regions = rings.entrySet().stream()
                .map(entry -> new Region(entry.getKey(), entry.getValue()))
                .toList();
        if (regions.stream().noneMatch(region -> region.area() > 0)) {
            throw new InputException(origin + " has no features with polygons.");
        }
        return regions;
    }

    /** Hands on the features of a collection, or the only one, until {@code goesOn} says no. */
    private static void features(InputStream in, String origin, Predicate<JsonObject> goesOn) throws IOException {
        JsonReader reader = new JsonReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        JsonObject rest = new JsonObject();
        try {
            reader.beginObject();
            while (reader.hasNext()) {
                String name = reader.nextName();
                if (!name.equals("features")) {
                    rest.add(name, JsonParser.parseReader(reader));
                    continue;
                }
                for (reader.beginArray(); reader.hasNext(); ) {
                    if (!goesOn.test(JsonParser.parseReader(reader).getAsJsonObject())) {
                        return;
                    }
                }
                reader.endArray();
            }
            if (rest.has("geometry")) {
                goesOn.test(rest);
            }
        } catch (MalformedJsonException
                | EOFException
                | JsonParseException
                | IllegalStateException
                | UnsupportedOperationException
                | NumberFormatException
                | IndexOutOfBoundsException e) {
            throw new InputException(
                    origin + " is not GeoJSON, or is damaged near " + reader.getPath()
                            + ". A shapefile is converted with: ogr2ogr -t_srs EPSG:4326 regions.geojson FILE.shp",
                    e);
        }
    }

    private static Map<String, JsonElement> properties(JsonObject feature) {
        Map<String, JsonElement> properties =
                new LinkedHashMap<>(feature.get("properties") instanceof JsonObject given ? given.asMap() : Map.of());
        if (feature.has("id")) {
            properties.putIfAbsent("id", feature.get("id"));
        }
        return properties;
    }

    private String keyOf(JsonObject feature) {
        Map<String, JsonElement> properties = properties(feature);
        if (!(properties.get(key) instanceof JsonPrimitive value)
                || value.getAsString().isBlank()) {
            throw new InputException("A feature of " + origin + " has no value for the key '" + key + "'. "
                    + (properties.containsKey(key)
                            ? "Give it one, or choose another key."
                            : Names.suggest(key, properties.keySet())));
        }
        if (value.getAsString().indexOf('\uFFFD') >= 0) {
            throw new InputException("The name '" + value.getAsString() + "' in " + origin
                    + " is not UTF-8 text. Save the file as UTF-8.");
        }
        return value.isNumber()
                ? Numbers.exact(value.getAsDouble())
                : value.getAsString().strip();
    }

    private void addGeometry(String name, JsonElement json) {
        if (!(json instanceof JsonObject geometry)) {
            return;
        }
        String type = geometry.get("type") instanceof JsonPrimitive given ? given.getAsString() : "";
        if (type.equals("GeometryCollection")) {
            list(geometry, "geometries").forEach(part -> addGeometry(name, part));
        } else if (type.equals("MultiPolygon")) {
            list(geometry, "coordinates").forEach(polygon -> addPolygon(name, polygon.getAsJsonArray()));
        } else if (type.equals("Polygon")) {
            addPolygon(name, list(geometry, "coordinates"));
        }
    }

    private static JsonArray list(JsonObject geometry, String name) {
        return geometry.asMap().getOrDefault(name, JsonNull.INSTANCE).getAsJsonArray();
    }

    private void addPolygon(String name, JsonArray polygon) {
        for (int ring = 0; ring < polygon.size(); ring++) {
            double[] points = polygon.get(ring).getAsJsonArray().asList().stream()
                    .map(JsonElement::getAsJsonArray)
                    .flatMapToDouble(point -> DoubleStream.of(
                            point.get(0).getAsDouble(), point.get(1).getAsDouble()))
                    .toArray();
            for (int i = 0; i < points.length; i += 2) {
                if (!(Math.abs(points[i]) <= 180 + ROUNDING && Math.abs(points[i + 1]) <= 90 + ROUNDING)) {
                    throw new InputException("'" + name + "' in " + origin + " has the point "
                            + Numbers.exact(points[i]) + ", " + Numbers.exact(points[i + 1])
                            + ". Give longitudes within ±180 and then latitudes within ±90, in degrees.");
                }
            }
            for (int i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
                boolean alongPole = Math.abs(points[i + 1] + points[before + 1]) >= 180 - 2 * ROUNDING;
                if (Math.abs(points[i] - points[before]) > 180 && !alongPole) {
                    throw new InputException(
                            "'" + name + "' in " + origin
                                    + " has an edge wider than 180°, which could go either way round the world. Cut the outline at 180°, or add points along the edge.");
                }
            }
            rings.get(name).add(Region.Ring.of(points, ring > 0));
        }
    }
}
