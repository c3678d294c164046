package org.isotherm.data.cube;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.isotherm.numerics.Numbers;

/** An open file, read at any place and from any thread, but never past its end. */
public final class FileBytes implements Closeable {
    /** Java copies each read through a native buffer of the same size, which it keeps. */
    private static final int MOST_AT_ONCE = 1 << 20;

    private final FileChannel channel;
    private final long size;

    public FileBytes(Path file) throws IOException {
        channel = FileChannel.open(file);
        size = channel.size();
    }

    public long size() {
        return size;
    }

    public FileChannel channel() {
        return channel;
    }

    public void checkHolds(double end) throws IOException {
        if (end > size) {
            throw new IOException("it is cut off or damaged, since it has " + size + " bytes and needs "
                    + Numbers.exact(end) + ". Download or copy it again");
        }
    }

    public byte[] read(long position, long length) throws IOException {
        if (position < 0 || length < 0) {
            throw new IOException("it is damaged, since it points before its own start");
        }
        checkHolds((double) position + length);
        if (length > 2L * CubeLimits.CHUNK_BYTES) {
            throw new IOException("it has a stored chunk of " + length + " bytes, which is past the limit");
        }
        byte[] bytes = new byte[(int) length];
        for (int done = 0; done < length; ) {
            int count = channel.read(
                    ByteBuffer.wrap(bytes, done, Math.min(MOST_AT_ONCE, bytes.length - done)), position + done);
            if (count < 0) {
                throw new IOException("it became shorter while it was being read");
            }
            done += count;
        }
        return bytes;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
