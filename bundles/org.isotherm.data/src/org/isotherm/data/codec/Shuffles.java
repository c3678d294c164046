package org.isotherm.data.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Undoes the regrouping of bytes or bits by their place in a value, which helps compression. */
public final class Shuffles {
    private Shuffles() {}

    public static Codec ofBytes(int width) {
        return (stored, _) -> bytes(stored, width);
    }

    static byte[] bytes(byte[] stored, int width) {
        if (width < 2 || width > stored.length) {
            return stored;
        }
        // Bytes after the last whole value stay where they are.
        byte[] bytes = stored.clone();
        int count = stored.length / width;
        if (width == Integer.BYTES) {
            ByteBuffer values = ByteBuffer.wrap(bytes);
            for (int i = 0; i < count; i++) {
                values.putInt(
                        i * Integer.BYTES,
                        stored[i] << 24
                                | (stored[count + i] & 255) << 16
                                | (stored[2 * count + i] & 255) << 8
                                | stored[3 * count + i] & 255);
            }
            return bytes;
        }
        for (int place = 0; place < width; place++) {
            for (int i = 0; i < count; i++) {
                bytes[i * width + place] = stored[place * count + i];
            }
        }
        return bytes;
    }

    /** Blosc leaves a block as it is unless its values come in eights. */
    static byte[] bits(byte[] stored, int width) {
        int count = stored.length / width;
        if (count % Byte.SIZE != 0) {
            return stored;
        }
        byte[] bytes = stored.clone();
        Arrays.fill(bytes, 0, count * width, (byte) 0);
        for (int bit = 0; bit < Byte.SIZE * width; bit++) {
            int row = bit * (count / Byte.SIZE);
            for (int i = 0; i < count; i++) {
                bytes[i * width + (bit >> 3)] |= (byte) ((stored[row + (i >> 3)] >> (i & 7) & 1) << (bit & 7));
            }
        }
        return bytes;
    }
}
