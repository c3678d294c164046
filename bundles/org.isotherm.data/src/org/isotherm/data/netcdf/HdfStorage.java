package org.isotherm.data.netcdf;

import io.jhdf.Constants;
import io.jhdf.ObjectHeader;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataTypeMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.codec.Codec;
import org.isotherm.data.cube.Boxes;
import org.isotherm.data.cube.Chunk;
import org.isotherm.data.cube.Element;
import org.isotherm.data.cube.Storage;

/**
 * The values of an HDF5 dataset. jHDF finds the chunks, and they are unpacked here, where their size is bounded and a
 * filter that the writer skipped for one chunk is skipped too.
 */
final class HdfStorage implements Storage {
    private final HdfAccess access;
    private final ObjectHeader header;
    private final Element element;
    private final DataLayoutMessage layout;
    private final DataType type;
    private final int[] shape;
    private final int[] chunkShape;
    private final Optional<PlainStorage> plain;
    private HdfChunks chunks;

    HdfStorage(HdfAccess access, ObjectHeader header, Element element, int[] shape) {
        this.access = access;
        this.header = header;
        this.element = element;
        this.shape = shape;
        layout = header.getMessageOfType(DataLayoutMessage.class);
        type = header.getMessageOfType(DataTypeMessage.class).getDataType();
        plain = layout instanceof DataLayoutMessage.ContiguousDataLayoutMessage run
                        && run.getAddress() != Constants.UNDEFINED_ADDRESS
                ? Optional.of(new PlainStorage(access.file(), element, shape, run.getAddress(), 0))
                : Optional.empty();
        if (layout instanceof DataLayoutMessage.ChunkedDataLayoutMessage chunked) {
            chunkShape = chunked.getChunkDimensions();
        } else if (layout instanceof DataLayoutMessage.ChunkedDataLayoutMessageV4 chunked) {
            chunkShape = Arrays.copyOf(chunked.getChunkDimensions(), shape.length);
        } else {
            chunkShape = plain.map(PlainStorage::chunkShape).orElse(Boxes.run(shape, 1 << 16));
        }
    }

    @Override
    public Element element() {
        return element;
    }

    @Override
    public int[] chunkShape() {
        return chunkShape.clone();
    }

    @Override
    public Chunk read(int[] index) throws IOException {
        Optional<byte[]> bytes = bytes(index);
        if (bytes.isEmpty()) {
            return Chunk.filled(Double.NaN, "");
        }
        return HdfNodes.isText(type)
                ? Chunk.of(access.attempt(fresh -> HdfNodes.texts(
                        fresh, type, ByteBuffer.wrap(bytes.get()), bytes.get().length / element.bytes())))
                : element.chunk(bytes.get());
    }

    /** Empty where nothing was ever written. */
    Optional<byte[]> bytes(int[] index) throws IOException {
        if (IntStream.range(0, index.length).anyMatch(d -> index[d] * chunkShape[d] >= shape[d])) {
            return Optional.empty();
        }
        if (plain.isPresent()) {
            return Optional.of(plain.get().bytes(index));
        }
        int size = Boxes.size(chunkShape) * element.bytes();
        if (layout instanceof DataLayoutMessage.CompactDataLayoutMessage compact) {
            byte[] bytes = new byte[compact.getDataBuffer().remaining()];
            compact.getDataBuffer().get(bytes);
            return Optional.of(Codec.undoExactly(List.of(), bytes, size));
        }
        return layout instanceof DataLayoutMessage.ContiguousDataLayoutMessage
                ? Optional.empty()
                : chunks().read(index, size);
    }

    private synchronized HdfChunks chunks() throws IOException {
        if (chunks == null) {
            chunks = access.attempt(fresh -> new HdfChunks(fresh, header, shape, chunkShape));
        }
        return chunks;
    }
}
