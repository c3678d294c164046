package org.isotherm.data.netcdf;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.isotherm.data.cube.Boxes;
import org.isotherm.data.cube.Chunk;
import org.isotherm.data.cube.CubeLimits;
import org.isotherm.data.cube.Element;
import org.isotherm.data.cube.Storage;

/** Words that are stored as an array of letters, whose last dimension has the length {@code width}. */
record SpelledStorage(HdfStorage letters, int width) implements Storage {
    @Override
    public Element element() {
        return new Element(Element.Kind.UTF8, Math.max(1, width), ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public int[] chunkShape() {
        int[] shape = letters.chunkShape();
        return Arrays.copyOf(shape, Math.max(0, shape.length - 1));
    }

    @Override
    public Chunk read(int[] index) throws IOException {
        int part = letters.chunkShape()[index.length];
        int words = Boxes.size(chunkShape());
        if (part < 1 || (double) part * words > CubeLimits.CHUNK_BYTES) {
            throw new IOException("its chunks do not fit its dimensions");
        }
        byte[] text = new byte[words * element().bytes()];
        int[] place = Arrays.copyOf(index, index.length + 1);
        for (int from = 0; from < width; from += part, place[index.length]++) {
            byte[] bytes = letters.bytes(place).orElse(new byte[0]);
            for (int word = 0; word < bytes.length / part; word++) {
                System.arraycopy(bytes, word * part, text, word * width + from, Math.min(part, width - from));
            }
        }
        return element().chunk(text);
    }
}
