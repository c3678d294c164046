package org.isotherm.data.cube;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.isotherm.numerics.Numbers;

/** Sizes past which a NetCDF file or a Zarr store is refused, before anything of that size is allocated or read. */
public final class CubeLimits {
    public static final int VARIABLES = 10_000;
    public static final int DIMENSIONS = 32;
    /** Of one dimension, whose coordinates are held in memory. */
    public static final int LENGTH = 10_000_000;
    /** Of one variable. */
    public static final int CHUNKS = 10_000_000;

    public static final int CHUNK_BYTES = 256_000_000;
    /** Of a header, of one piece of metadata, or of the text in one chunk. */
    public static final int METADATA_BYTES = 64_000_000;
    /** How many values a stored byte may stand for. */
    private static final int EXPANSION = 10_000;
    /** So few values need not be justified by the size of the file. */
    private static final int FEW_VALUES = 10_000_000;

    private CubeLimits() {}

    /** A double, so that no header can make it overflow. */
    public static double product(int[] lengths) {
        return Arrays.stream(lengths).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    public static int length(long length) throws IOException {
        if (length < 0 || length > LENGTH) {
            throw new IOException("a dimension has the length " + length + ", and the limit is " + LENGTH);
        }
        return (int) length;
    }

    public static int rank(int rank) throws IOException {
        if (rank < 0 || rank > DIMENSIONS) {
            throw new IOException("a variable has " + rank + " dimensions, and the limit is " + DIMENSIONS);
        }
        return rank;
    }

    public static void checkVariables(int count) throws IOException {
        if (count > VARIABLES) {
            throw new IOException("it has more than the limit of " + VARIABLES + " variables");
        }
    }

    static void checkExpansion(double values, long storedBytes) throws IOException {
        if (values > Math.max(FEW_VALUES, (double) EXPANSION * storedBytes)) {
            throw new IOException(Numbers.exact(values) + " values are declared in " + storedBytes
                    + " bytes, which is past the limit of " + EXPANSION + " for each byte");
        }
    }

    static void checkChunks(int[] shape, Storage storage, long storedBytes) throws IOException {
        int[] chunk = storage.chunkShape();
        if (chunk.length != shape.length || Arrays.stream(chunk).anyMatch(length -> length < 1)) {
            throw new IOException("its chunks do not fit its dimensions");
        }
        if (product(chunk) * storage.element().bytes() > CHUNK_BYTES) {
            throw new IOException("its chunks are larger than the limit of " + CHUNK_BYTES / 1_000_000
                    + " MB. Save it with smaller chunks");
        }
        if (product(IntStream.range(0, shape.length)
                        .map(d -> (shape[d] + chunk[d] - 1) / chunk[d])
                        .toArray())
                > CHUNKS) {
            throw new IOException("it has more than the limit of " + CHUNKS + " chunks. Save it with larger chunks");
        }
        checkExpansion(Math.max(product(shape), product(chunk)), storedBytes);
    }
}
