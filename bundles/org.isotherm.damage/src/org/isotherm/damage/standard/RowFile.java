package org.isotherm.damage.standard;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.isotherm.numerics.InputException;

/** Packed rows in a temporary file. */
final class RowFile {
    private static final int BUFFER_LONGS = 1 << 14;

    private final Path path;
    private int length;

    RowFile(Path path) {
        this.path = path;
    }

    int length() {
        return length;
    }

    void replace(long[] rows) {
        length = 0;
        append(rows);
    }

    void append(long[] rows) {
        int newLength = PackedRows.checkedLength((long) length + rows.length);
        ByteBuffer buffer = buffer();
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.seek((long) length * Long.BYTES);
            for (int done = 0; done < rows.length; done += BUFFER_LONGS) {
                int count = Math.min(BUFFER_LONGS, rows.length - done);
                buffer.asLongBuffer().put(rows, done, count);
                file.write(buffer.array(), 0, count * Long.BYTES);
            }
        } catch (IOException e) {
            throw InputException.ofFile("write the temporary file", path, e);
        }
        length = newLength;
    }

    /** Its rows, followed by these. */
    long[] read(long... more) {
        long[] rows = new long[length + more.length];
        ByteBuffer buffer = buffer();
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            for (int done = 0; done < length; done += BUFFER_LONGS) {
                int count = Math.min(BUFFER_LONGS, length - done);
                file.readFully(buffer.array(), 0, count * Long.BYTES);
                buffer.asLongBuffer().get(rows, done, count);
            }
        } catch (IOException e) {
            throw InputException.ofFile("read the temporary file", path, e);
        }
        System.arraycopy(more, 0, rows, length, more.length);
        return rows;
    }

    private static ByteBuffer buffer() {
        return ByteBuffer.allocate(BUFFER_LONGS * Long.BYTES).order(ByteOrder.nativeOrder());
    }
}
