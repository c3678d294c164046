package org.isotherm.data.zarr;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.cube.CubeLimits;
import org.isotherm.data.cube.Variable;
import org.isotherm.numerics.InputException;

/**
 * A folder that holds one Zarr group. Its arrays are found by listing it, so no name in its metadata leads to a file.
 */
public final class ZarrStore {
    private static final List<String> MARKERS = List.of("zarr.json", ".zgroup", ".zarray", ".zmetadata");

    private ZarrStore() {}

    public static boolean isStore(Path folder) {
        return MARKERS.stream().anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
    }

    /** Whether a file describes the store that it lies in. */
    public static boolean isMetadata(Path file) {
        return MARKERS.contains(String.valueOf(file.getFileName()));
    }

    /** Its metadata and chunks, without what file managers leave. */
    public static List<Path> files(Path store) {
        try (Stream<Path> all = Files.walk(store, CubeLimits.DIMENSIONS + 2, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file ->
                            file.getFileName().toString().matches("zarr\\.json|\\.z(group|array|attrs)|[c\\d][\\d.]*")
                                    && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.ofFile("read", store, e);
        } catch (UncheckedIOException e) {
            throw InputException.ofFile("read", store, e.getCause());
        }
    }

    public static Cube open(Path store) throws IOException {
        boolean third = Files.exists(store.resolve("zarr.json"));
        JsonObject root = json(store.resolve(third ? "zarr.json" : ".zattrs"));
        if (Files.exists(store.resolve(".zarray")) || new JsonPrimitive("array").equals(root.get("node_type"))) {
            throw new IOException("it is one array of a Zarr store. Name the folder that holds it");
        }
        List<Path> members;
        try (Stream<Path> listed = Files.list(store)) {
            members = listed.filter(ZarrStore::isStore)
                    .limit(CubeLimits.VARIABLES + 1)
                    .sorted()
                    .toList();
        }
        CubeLimits.checkVariables(members.size());
        List<Variable.Declaration> variables = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (Path member : members) {
            String name = member.getFileName().toString();
            JsonObject metadata = json(member.resolve(third ? "zarr.json" : ".zarray"));
            if (!metadata.has("shape")
                    && (Files.exists(member.resolve(".zgroup"))
                            || new JsonPrimitive("group").equals(metadata.get("node_type")))) {
                leftOut.add(name + " (a group; name its folder to read it)");
                continue;
            }
            try {
                variables.add(
                        third
                                ? ZarrMetadata.third(member, metadata)
                                : ZarrMetadata.second(member, metadata, json(member.resolve(".zattrs"))));
            } catch (IOException e) {
                throw new IOException("in its array '" + name + "', " + e.getMessage(), e);
            } catch (RuntimeException e) {
                // Gson has a different exception for each way in which an entry can be absent or of another type.
                throw new IOException("the metadata of its array '" + name + "' are damaged", e);
            }
        }
        JsonElement global = third ? root.get("attributes") : root;
        return new Cube(
                store,
                new Cube.Contents(
                        third ? "Zarr 3" : "Zarr 2",
                        files(store).stream()
                                .mapToLong(file -> file.toFile().length())
                                .sum(),
                        ZarrMetadata.attributes(global),
                        variables,
                        leftOut),
                () -> {});
    }

    /** Empty if there is no such file. */
    private static JsonObject json(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return new JsonObject();
        }
        String name = file.getParent().getFileName() + "/" + file.getFileName();
        if (Files.size(file) > CubeLimits.METADATA_BYTES) {
            throw new IOException(
                    name + " is larger than the limit of " + CubeLimits.METADATA_BYTES / 1_000_000 + " MB");
        }
        try {
            return JsonParser.parseString(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                    .getAsJsonObject();
        } catch (JsonParseException | IllegalStateException e) {
            throw new IOException(name + " is damaged or cut off", e);
        }
    }
}
