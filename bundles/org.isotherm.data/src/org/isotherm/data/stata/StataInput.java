package org.isotherm.data.stata;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;

/** Reads the parts of a Stata file, and checks each length against the file's size before it allocates anything. */
final class StataInput implements Closeable {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final Path file;
    private final FileChannel channel;
    private final long size;
    private final Optional<Charset> encoding;
    private ByteBuffer window = ByteBuffer.allocate(0);
    private long windowStart;
    private long position;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

    StataInput(Path file, Optional<Charset> encoding) throws IOException {
        this.file = file;
        this.encoding = encoding;
        channel = FileChannel.open(file);
        size = channel.size();
    }

    void order(ByteOrder value) {
        order = value;
    }

    long position() {
        return position;
    }

    long remaining() {
        return size - position;
    }

    void seek(long target) {
        position = 0;
        skip(target);
    }

    void skip(long count) {
        if (count < 0 || count > remaining()) {
            throw damaged("it ends before its contents do");
        }
        position += count;
    }

    /** The next bytes, valid until the next read. */
    ByteBuffer next(int count) throws IOException {
        long start = position;
        skip(count);
        if (start < windowStart || position > windowStart + window.limit()) {
            int length = (int) Math.min(Math.max(count, 1 << 14), size - start);
            window = (window.capacity() < length ? ByteBuffer.allocate(length) : window)
                    .clear()
                    .limit(length);
            windowStart = start;
            while (window.hasRemaining()) {
                if (channel.read(window, start + window.position()) < 0) {
                    throw damaged("it became shorter while it was read");
                }
            }
        }
        return window.slice((int) (start - windowStart), count).order(order);
    }

    long unsigned(int bytes) throws IOException {
        return unsigned(next(bytes), 0, bytes);
    }

    static long unsigned(ByteBuffer buffer, int at, int bytes) {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            value = value << 8 | buffer.get(at + (buffer.order() == ByteOrder.BIG_ENDIAN ? i : bytes - 1 - i)) & 0xFF;
        }
        return value;
    }

    /** Passes over these characters if they come next. */
    boolean accept(String tag) throws IOException {
        if (remaining() < tag.length()) {
            return false;
        }
        boolean found = next(tag.length()).equals(StandardCharsets.US_ASCII.encode(tag));
        position -= found ? 0 : tag.length();
        return found;
    }

    void expect(String tag) throws IOException {
        if (!accept(tag)) {
            throw damaged(tag + " is missing at byte " + position);
        }
    }

    /** A field of this width, up to its first zero. */
    String text(int width) throws IOException {
        return text(next(width), 0);
    }

    String text(ByteBuffer bytes, int from) {
        int end = from;
        while (end < bytes.limit() && bytes.get(end) != 0) {
            end++;
        }
        return decode(bytes.slice(from, end - from));
    }

    /** Old files do not say their encoding, and new ones often carry text that was never converted. */
    String decode(ByteBuffer bytes) {
        try {
            return encoding.orElse(StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(bytes.duplicate())
                    .toString();
        } catch (CharacterCodingException e) {
            if (encoding.isPresent()) {
                throw new InputException(
                                file + " has text that is not " + encoding.get() + ". Set another encoding.", e)
                        .withSubject(Subject.ofParameter("encoding"));
            }
            return WESTERN.decode(bytes).toString();
        }
    }

    InputException damaged(String reason) {
        return new InputException(
                file + " is damaged, cut off or not a Stata file: " + reason + ". Fetch or save it again.");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
