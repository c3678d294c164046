package org.isotherm.data.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.codec.Checksums;
import org.isotherm.data.codec.Codec;
import org.isotherm.data.cube.Boxes;
import org.isotherm.data.cube.Chunk;
import org.isotherm.data.cube.Element;
import org.isotherm.data.cube.FileBytes;
import org.isotherm.data.cube.Storage;

/**
 * The chunks of one array: a file for each, or for each shard of several.
 *
 * @param prefix what the name of a chunk starts with, before its numbers
 * @param absent stands for a chunk that has no file
 */
record ZarrStorage(
        Path folder, String prefix, String separator, ChunkFormat format, Chunk absent, Optional<Shards> shards)
        implements Storage {
    private static final int ENTRY_BYTES = 2 * Long.BYTES;

    /** How many chunks a shard has along each dimension, and how it stores the index of their places. */
    record Shards(int[] counts, boolean indexFirst, boolean checksum, ByteOrder order) {}

    @Override
    public Element element() {
        return format.element();
    }

    @Override
    public int[] chunkShape() {
        return format.shape().clone();
    }

    @Override
    public int[] strides() {
        return format.strides();
    }

    @Override
    public Chunk read(int[] index) throws IOException {
        int[] numbers = shards.map(shard -> Boxes.of(index.length, d -> index[d] / shard.counts()[d]))
                .orElse(index);
        String key = Stream.concat(
                        Stream.of(prefix).filter(text -> !text.isEmpty()),
                        Arrays.stream(numbers).mapToObj(Integer::toString))
                .collect(Collectors.joining(separator));
        Path path = folder.resolve(key.isEmpty() ? "0" : key);
        if (Files.notExists(path, LinkOption.NOFOLLOW_LINKS)) {
            return absent;
        }
        if (!Files.isRegularFile(path)) {
            throw new IOException("its chunk " + key + " is not a file that can be read");
        }
        try (FileBytes file = new FileBytes(path)) {
            return shards.isEmpty() ? format.decode(file.read(0, file.size())) : inShard(file, shards.get(), index);
        }
    }

    private Chunk inShard(FileBytes file, Shards shard, int[] index) throws IOException {
        int size = Boxes.size(shard.counts()) * ENTRY_BYTES;
        int stored = size + (shard.checksum() ? Integer.BYTES : 0);
        file.checkHolds(stored);
        ByteBuffer places = ByteBuffer.wrap(Codec.undoExactly(
                        shard.checksum() ? List.of(Checksums::crc32c) : List.of(),
                        file.read(shard.indexFirst() ? 0 : file.size() - stored, stored),
                        size))
                .order(shard.order());
        places.position(ENTRY_BYTES
                * Boxes.offset(
                        Boxes.of(index.length, d -> index[d] % shard.counts()[d]), Boxes.strides(shard.counts())));
        long start = places.getLong();
        long length = places.getLong();
        return start == -1 && length == -1 ? absent : format.decode(file.read(start, length));
    }
}
