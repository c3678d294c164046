package org.isotherm.data.codec;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import net.jpountz.lz4.LZ4Factory;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;

/** The general compressions, each as a {@link Codec}. */
public final class Compressions {
    /** No deflated byte stands for more than this many. */
    private static final int DEFLATE_RATIO = 1032;

    /** Snappy's encoder works in blocks of 64 KiB, so no back-reference has a larger offset. */
    private static final int SNAPPY_WINDOW_SIZE = 1 << 16;

    private Compressions() {}

    public static byte[] zlib(byte[] stored, int most) throws IOException {
        try (Inflater inflater = new Inflater()) {
            inflater.setInput(stored);
            byte[] bytes = new byte[(int) Math.min(most, (long) DEFLATE_RATIO * stored.length)];
            int size = inflater.inflate(bytes);
            // A full buffer can stop the inflater just before the checksum.
            if (!inflater.finished() && (inflater.inflate(new byte[1]) > 0 || !inflater.finished())) {
                throw inflater.getBytesWritten() > most ? tooLarge() : new IOException("a chunk is cut off");
            }
            return first(bytes, size);
        } catch (DataFormatException e) {
            throw new IOException("a chunk is damaged", e);
        }
    }

    public static byte[] gzip(byte[] stored, int most) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored), 1 << 16)) {
            return rest(in, most);
        } catch (ZipException | EOFException e) {
            throw new IOException("a chunk is damaged or cut off", e);
        }
    }

    public static byte[] zstd(byte[] stored, int maxSize) throws IOException {
        long declaredSize = Zstd.getFrameContentSize(stored);
        if (declaredSize > maxSize) {
            throw tooLarge();
        }
        // A negative size means that the frame header omits it.
        byte[] bytes = new byte[declaredSize < 0 ? maxSize : (int) declaredSize];
        return first(bytes, (int) Zstd.decompress(bytes, stored));
    }

    /** Decodes an LZ4 block that is prefixed with its decoded size, as numcodecs writes it. */
    public static byte[] lz4(byte[] stored, int maxSize) throws IOException {
        int declaredSize =
                ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN).getInt();
        if (declaredSize < 0 || declaredSize > maxSize) {
            throw tooLarge();
        }
        return decodeLz4Block(stored, Integer.BYTES, declaredSize);
    }

    /** Uses the pure-Java decoder, which checks array bounds and does not call {@code sun.misc.Unsafe}. */
    static byte[] decodeLz4Block(byte[] stored, int offset, int maxSize) {
        return LZ4Factory.safeInstance().safeDecompressor().decompress(stored, offset, stored.length - offset, maxSize);
    }

    static byte[] decodeSnappy(byte[] stored, int maxSize) throws IOException {
        try (InputStream in = new SnappyCompressorInputStream(new ByteArrayInputStream(stored), SNAPPY_WINDOW_SIZE)) {
            return rest(in, maxSize);
        }
    }

    private static byte[] rest(InputStream in, int most) throws IOException {
        byte[] bytes = in.readNBytes(most);
        if (in.read() >= 0) {
            throw tooLarge();
        }
        return bytes;
    }

    private static byte[] first(byte[] bytes, int size) {
        return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    }

    static IOException tooLarge() {
        return new IOException("a chunk unpacks to more bytes than it may hold");
    }
}
