package org.isotherm.data.codec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** The container of Blosc 1: blocks that are shuffled, perhaps split by byte, and compressed one by one. */
public final class Blosc {
    private static final int HEADER = 16;
    private static final int BYTE_SHUFFLE = 1;
    private static final int COPIED = 2;
    private static final int BIT_SHUFFLE = 4;
    private static final int UNSPLIT = 16;
    private static final int MOST_SPLITS = 16;
    private static final int LEAST_SPLIT_BYTES = 128;

    private Blosc() {}

    public static byte[] decode(byte[] stored, int most) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
        int flags = in.get(2) & 255;
        int width = in.get(3) & 255;
        int size = in.getInt(4);
        int blockSize = in.getInt(8);
        if (in.get(0) < 1 || in.get(0) > 2) {
            throw new IOException("a chunk is damaged or in Blosc 2, which Isotherm does not read");
        }
        if (size > most) {
            throw Compressions.tooLarge();
        }
        if (size < 0 || width == 0 || blockSize < 1 || in.getInt(12) > stored.length) {
            throw damaged();
        }
        if ((flags & COPIED) != 0) {
            return take(in.position(HEADER), size);
        }
        Codec codec = codec(flags >> 5);
        ByteBuffer out = ByteBuffer.allocate(size);
        for (int block = 0; out.hasRemaining(); block++) {
            int length = Math.min(blockSize, out.remaining());
            boolean split = (flags & UNSPLIT) == 0
                    && length == blockSize
                    && width <= MOST_SPLITS
                    && blockSize / width >= LEAST_SPLIT_BYTES;
            byte[] bytes =
                    block(in.position(in.getInt(HEADER + Integer.BYTES * block)), length, split ? width : 1, codec);
            out.put(
                    (flags & BYTE_SHUFFLE) != 0
                            ? Shuffles.bytes(bytes, width)
                            : (flags & BIT_SHUFFLE) != 0 ? Shuffles.bits(bytes, width) : bytes);
        }
        return out.array();
    }

    private static byte[] block(ByteBuffer in, int length, int parts, Codec codec) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(length);
        for (int part = 0; part < parts; part++) {
            byte[] stored = take(in, in.getInt());
            block.put(
                    stored.length == length / parts
                            ? stored
                            : Codec.undoExactly(List.of(codec), stored, length / parts));
        }
        if (block.hasRemaining()) {
            throw damaged();
        }
        return block.array();
    }

    private static byte[] take(ByteBuffer in, int length) throws IOException {
        if (length < 0 || length > in.remaining()) {
            throw damaged();
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }

    private static Codec codec(int number) {
        return switch (number) {
            case 0 -> Blosc::bloscLz;
            case 1 -> (stored, maxSize) -> Compressions.decodeLz4Block(stored, 0, maxSize);
            case 2 -> Compressions::decodeSnappy;
            case 3 -> Compressions::zlib;
            case 4 -> Compressions::zstd;
            default -> Codec.unsupported("number " + number + " of Blosc");
        };
    }

    /** Blosc's own compression, which no Java library has: runs of literal bytes, and copies of earlier ones. */
    private static byte[] bloscLz(byte[] stored, int most) {
        ByteBuffer in = ByteBuffer.wrap(stored);
        byte[] out = new byte[most];
        int size = 0;
        for (int control = in.get() & 31; ; control = in.get() & 255) {
            if (control < 32) {
                in.get(out, size, control + 1);
                size += control + 1;
            } else {
                long length = (control >> 5) + 2;
                for (int more = control >> 5 == 7 ? 255 : 0; more == 255; length += more) {
                    more = in.get() & 255;
                }
                int distance = (control & 31) << 8 | in.get() & 255;
                if (distance == 8191) {
                    distance += in.getShort() & 0xFFFF;
                }
                for (; length > 0; length--, size++) {
                    out[size] = out[size - distance - 1];
                }
            }
            if (!in.hasRemaining()) {
                return Arrays.copyOf(out, size);
            }
        }
    }

    private static IOException damaged() {
        return new IOException("a chunk is damaged or cut off");
    }
}
