package org.isotherm.data.codec;

import com.github.luben.zstd.ZstdException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.List;
import net.jpountz.lz4.LZ4Exception;

/** Undoes one compression or filter. The message of a failure is a clause for the user. */
@FunctionalInterface
public interface Codec {
    /** Fails rather than give, or allocate, more than {@code most} bytes. */
    byte[] decode(byte[] stored, int most) throws IOException;

    /** Undoes codecs that were applied in this order. */
    static byte[] undo(List<Codec> applied, byte[] stored, int most) throws IOException {
        byte[] bytes = stored;
        try {
            for (int i = applied.size() - 1; i >= 0; i--) {
                // A checksum or a second compression may leave more bytes between two codecs than at the end.
                bytes = applied.get(i).decode(bytes, i == 0 ? most : most + most / 64 + 1024);
            }
        } catch (ZstdException
                | LZ4Exception
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | IllegalStateException
                | BufferUnderflowException e) {
            throw new IOException("a chunk is damaged or cut off", e);
        }
        return bytes;
    }

    /** As {@link #undo}, for a chunk whose size is known. */
    static byte[] undoExactly(List<Codec> applied, byte[] stored, int size) throws IOException {
        byte[] bytes = undo(applied, stored, size);
        if (bytes.length != size) {
            throw new IOException(
                    "a chunk is damaged or cut off, since it has " + bytes.length + " bytes in place of " + size);
        }
        return bytes;
    }

    /** Stands for a codec that is not read, so that only the variables which need it are refused. */
    static Codec unsupported(String name) {
        return (_, _) -> {
            throw new IOException("it is stored with the codec '" + name
                    + "', which Isotherm does not read. Save it with gzip, Zstandard or Blosc, and no other filter");
        };
    }
}
