package org.isotherm.data.codec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** The checksums that follow a chunk, each as a {@link Codec} that verifies it and takes it off. */
public final class Checksums {
    private static final int MODULUS = 65_535;

    private Checksums() {}

    public static byte[] crc32c(byte[] stored, int most) throws IOException {
        byte[] bytes = content(stored);
        CRC32C sum = new CRC32C();
        sum.update(bytes);
        return verified(bytes, (int) sum.getValue() == given(stored));
    }

    /** As HDF5 sums: over big-endian pairs of bytes. */
    public static byte[] fletcher32(byte[] stored, int most) throws IOException {
        byte[] bytes = content(stored);
        int low = 0;
        int high = 0;
        for (int i = 0; i < bytes.length; i += 2) {
            low = (low + ((bytes[i] & 255) << 8 | (i + 1 < bytes.length ? bytes[i + 1] & 255 : 0))) % MODULUS;
            high = (high + low) % MODULUS;
        }
        return verified(bytes, (given(stored) & MODULUS) % MODULUS == low && (given(stored) >>> 16) % MODULUS == high);
    }

    private static byte[] content(byte[] stored) throws IOException {
        if (stored.length < Integer.BYTES) {
            throw new IOException("a chunk is cut off");
        }
        return Arrays.copyOf(stored, stored.length - Integer.BYTES);
    }

    private static int given(byte[] stored) {
        return ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN).getInt(stored.length - Integer.BYTES);
    }

    private static byte[] verified(byte[] bytes, boolean agrees) throws IOException {
        if (!agrees) {
            throw new IOException("a chunk is damaged, since it fails its checksum");
        }
        return bytes;
    }
}
