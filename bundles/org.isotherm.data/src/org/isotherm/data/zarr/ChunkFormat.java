package org.isotherm.data.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.isotherm.data.codec.Codec;
import org.isotherm.data.cube.Boxes;
import org.isotherm.data.cube.Chunk;
import org.isotherm.data.cube.CubeLimits;
import org.isotherm.data.cube.Element;

/**
 * How the values of a chunk became bytes.
 *
 * @param variableText whether each value is text after its own length
 * @param order the dimensions from the slowest to the fastest
 * @param codecs in the order in which they were applied
 */
record ChunkFormat(Element element, boolean variableText, int[] shape, int[] order, List<Codec> codecs) {
    int[] strides() {
        int[] stored = Boxes.strides(Boxes.of(order.length, d -> shape[order[d]]));
        int[] strides = new int[order.length];
        for (int d = 0; d < order.length; d++) {
            strides[order[d]] = stored[d];
        }
        return strides;
    }

    Chunk decode(byte[] stored) throws IOException {
        int count = Boxes.size(shape);
        if (!variableText) {
            return element.chunk(Codec.undoExactly(codecs, stored, count * element.bytes()));
        }
        ByteBuffer in = ByteBuffer.wrap(Codec.undo(codecs, stored, CubeLimits.METADATA_BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        if (length(in) != count) {
            throw new IOException("a chunk holds another number of texts than its shape says");
        }
        String[] texts = new String[count];
        for (int i = 0; i < count; i++) {
            int length = length(in);
            texts[i] = new String(in.array(), in.position(), length, StandardCharsets.UTF_8);
            in.position(in.position() + length);
        }
        return Chunk.of(texts);
    }

    private static int length(ByteBuffer in) throws IOException {
        int length = in.remaining() < Integer.BYTES ? -1 : in.getInt();
        if (length < 0 || length > in.remaining()) {
            throw new IOException("a chunk of text is damaged or cut off");
        }
        return length;
    }
}
