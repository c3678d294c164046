package org.isotherm.data.netcdf;

import io.jhdf.Constants;
import io.jhdf.ObjectHeader;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.NoParent;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkOffset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.codec.Blosc;
import org.isotherm.data.codec.Checksums;
import org.isotherm.data.codec.Codec;
import org.isotherm.data.codec.Compressions;
import org.isotherm.data.codec.Shuffles;
import org.isotherm.data.cube.Boxes;
import org.isotherm.data.cube.CubeLimits;
import org.isotherm.data.cube.FileBytes;

/** Where the chunks of an HDF5 dataset lie, and the filters that they went through. */
final class HdfChunks {
    private static final int TREE_INDEX = 5;

    private final FileBytes file;
    private final int[] chunkShape;
    private final Map<ChunkOffset, Chunk> chunks = new HashMap<>();
    private final List<Codec> filters;

    /** Opens up the list of chunks that jHDF keeps to itself. */
    private static final class NewerIndex extends ChunkedDatasetV4 {
        NewerIndex(HdfAccess access, ObjectHeader header) {
            super(access, header.getAddress(), "", NoParent.INSTANCE, header);
        }

        Collection<Chunk> chunks() {
            return getChunkLookup().values();
        }
    }

    HdfChunks(HdfAccess access, ObjectHeader header, int[] shape, int[] chunkShape) throws IOException {
        file = access.file();
        this.chunkShape = chunkShape;
        filters = header.getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(pipeline -> pipeline.getFilters().stream())
                .map(HdfChunks::codec)
                .toList();
        for (Chunk chunk : list(access, header, shape)) {
            long[] corner = chunk.getChunkOffset();
            // This index has no checksum, and a chunk that it misplaced would pass for one that was never written.
            if (chunks.put(new ChunkOffset(corner), chunk) != null
                    || IntStream.range(0, shape.length)
                            .anyMatch(d -> corner[d] % chunkShape[d] != 0 || corner[d] < 0 || corner[d] >= shape[d])) {
                throw new IOException("its list of chunks is damaged");
            }
        }
    }

    private Collection<Chunk> list(HdfAccess access, ObjectHeader header, int[] shape) throws IOException {
        DataLayoutMessage layout = header.getMessageOfType(DataLayoutMessage.class);
        if (layout instanceof DataLayoutMessage.ChunkedDataLayoutMessage older) {
            return older.getBTreeAddress() == Constants.UNDEFINED_ADDRESS
                    ? List.of()
                    : BTreeV1.createDataBTree(access, older.getBTreeAddress(), shape.length)
                            .getChunks();
        }
        DataLayoutMessage.ChunkedDataLayoutMessageV4 newer = (DataLayoutMessage.ChunkedDataLayoutMessageV4) layout;
        if (newer.getAddress() == Constants.UNDEFINED_ADDRESS) {
            return List.of();
        }
        NewerIndex index = new NewerIndex(access, header);
        List<Chunk> listed = index.chunks().stream()
                .filter(chunk -> chunk.getAddress() != Constants.UNDEFINED_ADDRESS)
                .toList();
        // jHDF numbers the chunks of an array index rightly only if all are there and no later dimension can grow.
        boolean trusted = newer.getIndexingType() == TREE_INDEX
                || listed.size()
                                == CubeLimits.product(
                                        Boxes.of(shape.length, d -> (shape[d] + chunkShape[d] - 1) / chunkShape[d]))
                        && IntStream.range(1, shape.length).allMatch(d -> index.getMaxSize()[d] == shape[d]);
        if (!trusted) {
            throw new IOException(
                    "its chunks are listed in a way that Isotherm does not read. Rewrite the file with: nccopy FILE data.nc");
        }
        return listed;
    }

    private static Codec codec(FilterPipelineMessage.FilterInfo filter) {
        return switch (filter.getId()) {
            case 1 -> Compressions::zlib;
            case 2 -> Shuffles.ofBytes(filter.getData()[0]);
            case 3 -> Checksums::fletcher32;
            case 32_001 -> Blosc::decode;
            case 32_015 -> Compressions::zstd;
            case 4 -> Codec.unsupported("szip");
            case 5 -> Codec.unsupported("nbit");
            case 6 -> Codec.unsupported("scaleoffset");
            default ->
                Codec.unsupported(filter.getName().equals("undefined") ? "filter " + filter.getId() : filter.getName());
        };
    }

    Optional<byte[]> read(int[] index, int size) throws IOException {
        Chunk chunk = chunks.get(new ChunkOffset(IntStream.range(0, index.length)
                .mapToLong(d -> (long) index[d] * chunkShape[d])
                .toArray()));
        if (chunk == null) {
            return Optional.empty();
        }
        List<Codec> applied = IntStream.range(0, filters.size())
                .filter(filter -> !chunk.getFilterMask().get(filter))
                .mapToObj(filters::get)
                .toList();
        return Optional.of(Codec.undoExactly(applied, file.read(chunk.getAddress(), chunk.getSize()), size));
    }
}
