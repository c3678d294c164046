package org.isotherm.data.netcdf;

import java.io.IOException;
import org.isotherm.data.cube.Boxes;
import org.isotherm.data.cube.Chunk;
import org.isotherm.data.cube.Element;
import org.isotherm.data.cube.FileBytes;
import org.isotherm.data.cube.Storage;

/** Uncompressed values in one run of a file, or in one run for each record. They are read in chunks of a handy size. */
final class PlainStorage implements Storage {
    private static final int CHUNK_BYTES = 1 << 20;

    private final FileBytes file;
    private final Element element;
    private final int[] shape;
    private final long start;
    private final long recordBytes;
    private final int[] chunk;

    /** {@code recordBytes} is the distance between two places along the first dimension, or 0 if there is no gap. */
    PlainStorage(FileBytes file, Element element, int[] shape, long start, long recordBytes) {
        this.file = file;
        this.element = element;
        this.shape = shape;
        this.start = start;
        this.recordBytes = recordBytes;
        chunk = Boxes.run(shape, Math.max(1, CHUNK_BYTES / element.bytes()));
        if (recordBytes > 0) {
            chunk[0] = 1;
        }
    }

    @Override
    public Element element() {
        return element;
    }

    @Override
    public int[] chunkShape() {
        return chunk.clone();
    }

    @Override
    public Chunk read(int[] index) throws IOException {
        return element.chunk(bytes(index));
    }

    byte[] bytes(int[] index) throws IOException {
        long position = start;
        long stride = element.bytes();
        long length = element.bytes();
        for (int d = shape.length - 1; d >= 0; d--) {
            int from = index[d] * chunk[d];
            position += from * (d == 0 && recordBytes > 0 ? recordBytes : stride);
            stride *= shape[d];
            length *= Math.min(chunk[d], shape[d] - from);
        }
        return file.read(position, length);
    }
}
