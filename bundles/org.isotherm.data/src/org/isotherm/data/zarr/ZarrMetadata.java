package org.isotherm.data.zarr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.codec.Blosc;
import org.isotherm.data.codec.Checksums;
import org.isotherm.data.codec.Codec;
import org.isotherm.data.codec.Compressions;
import org.isotherm.data.codec.Shuffles;
import org.isotherm.data.cube.Attributes;
import org.isotherm.data.cube.Boxes;
import org.isotherm.data.cube.Chunk;
import org.isotherm.data.cube.CubeLimits;
import org.isotherm.data.cube.Dimension;
import org.isotherm.data.cube.Element;
import org.isotherm.data.cube.Storage;
import org.isotherm.data.cube.Variable;
import org.isotherm.numerics.Names;

/** Reads the description of one array, in either format, with the conventions that xarray adds. */
final class ZarrMetadata {
    private static final Pattern NUMPY_TYPE = Pattern.compile("([<>|])([biufSUMm])(\\d{1,7})(?:\\[(\\w+)])?");
    private static final Map<String, String> NUMPY_TIMES = Map.of(
            "D",
            "days",
            "h",
            "hours",
            "m",
            "minutes",
            "s",
            "seconds",
            "ms",
            "milliseconds",
            "us",
            "microseconds",
            "ns",
            "nanoseconds");

    private ZarrMetadata() {}

    static Variable.Declaration second(Path folder, JsonObject array, JsonObject attrs) throws IOException {
        int[] chunk = lengths(array.get("chunks"));
        Attributes attributes = attributes(attrs);
        List<JsonElement> applied =
                new ArrayList<>(array.get("filters") instanceof JsonArray filters ? filters.asList() : List.of());
        if (array.get("compressor") instanceof JsonObject compressor) {
            applied.add(compressor);
        }
        String type = array.get("dtype").isJsonPrimitive() ? array.get("dtype").getAsString() : "record";
        boolean text = type.equals("|O")
                && !applied.isEmpty()
                && name(applied.getFirst()).matches("vlen-(utf8|bytes)");
        Element element = text ? Element.TEXT : numpyType(type, attributes);
        JsonElement fill = array.get("fill_value");
        if (fill instanceof JsonPrimitive && !element.isText() && !type.equals("|b1")) {
            // In format 2 the fill value is also the mark for missing values.
            attributes.numbers().putIfAbsent("_FillValue", new double[] {number(fill, element)});
        }
        boolean fortran = array.get("order").getAsString().equals("F");
        ChunkFormat format = new ChunkFormat(
                element,
                text,
                chunk,
                Boxes.of(chunk.length, d -> fortran ? chunk.length - 1 - d : d),
                applied.stream().skip(text ? 1 : 0).map(ZarrMetadata::codec).toList());
        String separator = separator(array.get("dimension_separator"), ".");
        return declaration(
                folder,
                array,
                attrs.get("_ARRAY_DIMENSIONS"),
                attributes,
                new ZarrStorage(folder, "", separator, format, filled(fill, element), Optional.empty()));
    }

    static Variable.Declaration third(Path folder, JsonObject array) throws IOException {
        if (!name(array.get("chunk_grid")).equals("regular")
                || array.get("storage_transformers") instanceof JsonArray transformers && !transformers.isEmpty()) {
            throw new IOException("the chunks are irregular or transformed, which Isotherm does not read");
        }
        int[] stored = lengths(settings(array.get("chunk_grid")).get("chunk_shape"));
        int[] chunk = stored;
        List<JsonElement> codecs = array.getAsJsonArray("codecs").asList();
        Optional<ZarrStorage.Shards> shards = Optional.empty();
        if (codecs.size() == 1 && name(codecs.getFirst()).equals("sharding_indexed")) {
            JsonObject sharding = settings(codecs.getFirst());
            chunk = lengths(sharding.get("chunk_shape"));
            codecs = sharding.getAsJsonArray("codecs").asList();
            shards = Optional.of(shards(sharding, stored, chunk));
        }
        Attributes attributes = attributes(array.get("attributes"));
        ChunkFormat format = format(array.get("data_type"), chunk, codecs, attributes);
        if (!attributes.text("_FillValue").isEmpty() && format.element().kind() == Element.Kind.FLOAT) {
            // xarray writes it as the bytes of a double, in Base64.
            String mark = attributes.text("_FillValue");
            attributes.numbers().put("_FillValue", new double[] {
                mark.endsWith("=")
                        ? ByteBuffer.wrap(Base64.getDecoder().decode(mark))
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .getDouble()
                        : Double.parseDouble(mark)
            });
        }
        JsonElement keys = array.get("chunk_key_encoding");
        boolean plain = name(keys).equals("v2");
        if (!plain && !name(keys).equals("default")) {
            throw new IOException("the chunks are named by '" + name(keys) + "', which Isotherm does not read");
        }
        return declaration(
                folder,
                array,
                array.get("dimension_names"),
                attributes,
                new ZarrStorage(
                        folder,
                        plain ? "" : "c",
                        separator(settings(keys).get("separator"), plain ? "." : "/"),
                        format,
                        filled(array.get("fill_value"), format.element()),
                        shards));
    }

    private static ZarrStorage.Shards shards(JsonObject sharding, int[] shard, int[] chunk) throws IOException {
        List<JsonElement> codecs = sharding.getAsJsonArray("index_codecs").asList();
        List<String> names = codecs.stream().map(ZarrMetadata::name).toList();
        if (!names.equals(List.of("bytes")) && !names.equals(List.of("bytes", "crc32c"))) {
            throw new IOException(
                    "the index of a shard has the codecs " + Names.list(names) + ", which Isotherm does not read");
        }
        if (shard.length != chunk.length
                || IntStream.range(0, shard.length)
                        .anyMatch(d -> chunk[d] < 1 || shard[d] < 1 || shard[d] % chunk[d] != 0)) {
            throw new IOException("the shards are not made of whole chunks");
        }
        int[] counts = Boxes.of(shard.length, d -> shard[d] / chunk[d]);
        if (CubeLimits.product(counts) > CubeLimits.CHUNKS) {
            throw new IOException("a shard has more than the limit of " + CubeLimits.CHUNKS + " chunks");
        }
        return new ZarrStorage.Shards(
                counts,
                new JsonPrimitive("start").equals(sharding.get("index_location")),
                names.size() == 2,
                order(codecs.getFirst()));
    }

    private static ChunkFormat format(JsonElement type, int[] chunk, List<JsonElement> codecs, Attributes attributes)
            throws IOException {
        int[] order = Boxes.of(chunk.length, d -> d);
        ByteOrder bytes = ByteOrder.LITTLE_ENDIAN;
        boolean text = false;
        List<Codec> applied = new ArrayList<>();
        for (JsonElement codec : codecs) {
            switch (name(codec)) {
                case "transpose" -> {
                    int[] before = order;
                    order = Arrays.stream(lengths(settings(codec).get("order")))
                            .map(d -> before[d])
                            .toArray();
                }
                case "bytes" -> bytes = order(codec);
                case "vlen-utf8", "vlen-bytes" -> text = true;
                default -> applied.add(codec(codec));
            }
        }
        if (order.length != chunk.length || Arrays.stream(order).distinct().count() != chunk.length) {
            throw new IOException("the order of the dimensions is damaged");
        }
        return new ChunkFormat(
                text
                        ? Element.TEXT
                        : numpyType((bytes == ByteOrder.BIG_ENDIAN ? ">" : "<") + numpyName(type), attributes),
                text,
                chunk,
                order,
                applied);
    }

    private static String numpyName(JsonElement type) throws IOException {
        String name = name(type);
        if (name.matches("(u?int|float)\\d\\d?")) {
            return name.substring(0, 1) + Integer.parseInt(name.replaceAll("\\D", "")) / Byte.SIZE;
        }
        return switch (name) {
            case "bool" -> "b1";
            case "fixed_length_utf32" ->
                "U" + settings(type).get("length_bytes").getAsInt() / Integer.BYTES;
            case "null_terminated_bytes" ->
                "S" + settings(type).get("length_bytes").getAsInt();
            case "numpy.datetime64" ->
                "M8[" + settings(type).get("scale_factor").getAsString().replaceFirst("^1$", "")
                        + settings(type).get("unit").getAsString() + "]";
            default -> throw unknownType(name);
        };
    }

    /** A type of times also adds their unit to the attributes. */
    private static Element numpyType(String type, Attributes attributes) throws IOException {
        Matcher parts = NUMPY_TYPE.matcher(type);
        if (!parts.matches()
                || parts.group(2).matches("[Mm]") && !NUMPY_TIMES.containsKey(String.valueOf(parts.group(4)))) {
            throw unknownType(type);
        }
        Element.Kind kind = switch (parts.group(2)) {
            case "f" -> Element.Kind.FLOAT;
            case "u", "b" -> Element.Kind.UNSIGNED;
            case "S" -> Element.Kind.UTF8;
            case "U" -> Element.Kind.UTF32;
            default -> Element.Kind.SIGNED;
        };
        if (parts.group(2).matches("[Mm]")) {
            attributes
                    .texts()
                    .put(
                            "units",
                            NUMPY_TIMES.get(parts.group(4)) + (parts.group(2).equals("M") ? " since 1970-01-01" : ""));
            attributes.texts().put("calendar", "proleptic_gregorian");
        }
        Element element = new Element(
                kind,
                Integer.parseInt(parts.group(3)) * (kind == Element.Kind.UTF32 ? Integer.BYTES : 1),
                parts.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if (!element.isReadable()) {
            throw unknownType(type);
        }
        return element;
    }

    private static IOException unknownType(String type) {
        return new IOException("the values have the type '" + type + "', which Isotherm does not read");
    }

    private static Codec codec(JsonElement codec) {
        String name = name(codec).replaceFirst("^numcodecs\\.", "");
        return switch (name) {
            case "blosc" -> Blosc::decode;
            case "zstd" -> Compressions::zstd;
            case "gzip" -> Compressions::gzip;
            case "zlib" -> Compressions::zlib;
            case "lz4" -> Compressions::lz4;
            case "crc32c" -> Checksums::crc32c;
            case "fletcher32" -> Checksums::fletcher32;
            case "shuffle" ->
                Shuffles.ofBytes(
                        settings(codec).has("elementsize")
                                ? settings(codec).get("elementsize").getAsInt()
                                : Integer.BYTES);
            // It only rounds values before they are stored.
            case "bitround" -> (stored, _) -> stored;
            default -> Codec.unsupported(name);
        };
    }

    private static Variable.Declaration declaration(
            Path folder, JsonObject array, JsonElement names, Attributes attributes, Storage storage)
            throws IOException {
        int[] shape = lengths(array.get("shape"));
        List<JsonElement> given = names instanceof JsonArray list ? list.asList() : List.of();
        if (given.size() != shape.length || given.contains(JsonNull.INSTANCE)) {
            throw new IOException("the dimensions have no names. Save the store with xarray");
        }
        return new Variable.Declaration(
                folder.getFileName().toString(),
                IntStream.range(0, shape.length)
                        .mapToObj(d -> new Dimension(given.get(d).getAsString(), shape[d]))
                        .toList(),
                attributes,
                storage);
    }

    static Attributes attributes(JsonElement json) {
        Attributes attributes = new Attributes();
        (json instanceof JsonObject object ? object : new JsonObject()).asMap().forEach((name, value) -> {
            List<JsonElement> values = value instanceof JsonArray list ? list.asList() : List.of(value);
            if (values.stream()
                    .allMatch(each -> each instanceof JsonPrimitive plain
                            && (plain.isNumber() || plain.getAsString().matches("NaN|-?Infinity")))) {
                attributes
                        .numbers()
                        .put(
                                name,
                                values.stream()
                                        .mapToDouble(JsonElement::getAsDouble)
                                        .toArray());
            } else if (values.stream().allMatch(JsonElement::isJsonPrimitive)) {
                attributes
                        .texts()
                        .put(name, values.stream().map(JsonElement::getAsString).collect(Collectors.joining(" ")));
            }
        });
        return attributes;
    }

    /** Writers leave out a chunk that holds only the fill value, which is 0 unless one is given. */
    private static Chunk filled(JsonElement fill, Element element) {
        if (!(fill instanceof JsonPrimitive)) {
            return Chunk.filled(0, "");
        }
        return element.isText()
                ? Chunk.filled(
                        0,
                        fill.getAsJsonPrimitive().isString()
                                        && (element == Element.TEXT || element.kind() == Element.Kind.UTF32)
                                ? fill.getAsString()
                                : "")
                : Chunk.filled(element.stored(number(fill, element)), "");
    }

    private static double number(JsonElement value, Element element) {
        String text = value.getAsString();
        if (text.startsWith("0x")) {
            long bits = Long.parseUnsignedLong(text.substring(2), 16);
            return element.bytes() == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        }
        return switch (text) {
            case "true" -> 1;
            case "false" -> 0;
            case "NaT" -> Double.NaN;
            default -> Double.parseDouble(text);
        };
    }

    private static int[] lengths(JsonElement list) throws IOException {
        int[] lengths = new int[CubeLimits.rank(list.getAsJsonArray().size())];
        for (int d = 0; d < lengths.length; d++) {
            lengths[d] = CubeLimits.length(
                    Long.parseLong(list.getAsJsonArray().get(d).getAsString()));
        }
        return lengths;
    }

    private static String separator(JsonElement given, String otherwise) throws IOException {
        String separator = given instanceof JsonPrimitive ? given.getAsString() : otherwise;
        if (!separator.matches("[./]")) {
            throw new IOException("the names of chunks have a separator other than '.' and '/'");
        }
        return separator;
    }

    private static ByteOrder order(JsonElement codec) {
        return new JsonPrimitive("big").equals(settings(codec).get("endian"))
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
    }

    /** Format 2 calls it an id, and format 3 allows a bare name. */
    private static String name(JsonElement named) {
        return named instanceof JsonObject object
                ? object.get(object.has("id") ? "id" : "name").getAsString()
                : named.getAsString();
    }

    private static JsonObject settings(JsonElement named) {
        return named instanceof JsonObject object
                ? object.has("configuration") ? object.getAsJsonObject("configuration") : object
                : new JsonObject();
    }
}
