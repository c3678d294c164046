package org.isotherm.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.data.cube.Boxes;

/** Writes a small grid for a test, as a plain Zarr store. */
record MadeGrid(Path store) {
    /** With these centres, in degrees. */
    static MadeGrid of(Path store, double[] latitudes, double... longitudes) {
        return new MadeGrid(store)
                .axis("lat", "'units': 'degrees_north'", latitudes)
                .axis("lon", "'units': 'degrees_east'", longitudes);
    }

    MadeGrid axis(String name, String attributes, double... values) {
        return array(name, List.of(name), new int[] {values.length}, attributes, values);
    }

    MadeGrid times(String units, String calendar, DoubleStream values) {
        return axis("time", "'units': '" + units + "', 'calendar': '" + calendar + "'", values.toArray());
    }

    /** A variable over these axes, with a value for each place in order. */
    MadeGrid variable(String name, String dimensions, String units, IntToDoubleFunction value) {
        List<String> axes = List.of(dimensions.split(" "));
        int[] shape = axes.stream()
                .mapToInt(axis -> (int) store.resolve(axis + "/0").toFile().length() / Double.BYTES)
                .toArray();
        return array(
                name,
                axes,
                shape,
                "'units': '" + units + "'",
                IntStream.range(0, Boxes.size(shape)).mapToDouble(value).toArray());
    }

    MadeGrid array(String name, List<String> dimensions, int[] shape, String attributes, double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        try {
            Path folder = Files.createDirectories(store.resolve(name));
            Files.writeString(store.resolve(".zgroup"), "{}");
            // Maps of a series are chunks of their own.
            int chunks = shape.length > 2 ? shape[0] : 1;
            int size = bytes.capacity() / chunks;
            Files.writeString(
                    folder.resolve(".zarray"),
                    "{'shape': %s, 'chunks': %s, 'dtype': '>f8', 'order': 'C'}"
                            .formatted(
                                    Arrays.toString(shape),
                                    Arrays.toString(Boxes.of(shape.length, d -> d == 0 ? shape[0] / chunks : shape[d])))
                            .replace('\'', '"'));
            Files.writeString(
                    folder.resolve(".zattrs"),
                    ("{'_ARRAY_DIMENSIONS': ['" + String.join("', '", dimensions) + "'], " + attributes + "}")
                            .replace('\'', '"'));
            for (int chunk = 0; chunk < chunks; chunk++) {
                Files.write(
                        folder.resolve(chunk + ".0".repeat(shape.length - 1)),
                        Arrays.copyOfRange(bytes.array(), chunk * size, (chunk + 1) * size));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }
}
