package org.isotherm.data.read;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;

/** Hands on the rows in a set of buffers whenever they reach a bound on rows, cells or text. */
public final class Batcher {
    private static final int MOST_CELLS = 4_000_000;
    private static final int MOST_CHARACTERS = 16_000_000;

    private final ColumnBuffer[] buffers;
    private final Consumer<Table> consumer;
    private final int mostRows;
    private int rows;

    public Batcher(ColumnBuffer[] buffers, Consumer<Table> consumer) {
        this.buffers = buffers.clone();
        this.consumer = consumer;
        mostRows = Math.min(TableSource.BATCH_ROWS, MOST_CELLS / Math.max(1, buffers.length));
    }

    /** Call when each buffer has had its cell. */
    public void endRow() {
        if (++rows == mostRows || rows % 64 == 0 && holdsMuchText()) {
            flush();
        }
    }

    private boolean holdsMuchText() {
        long characters = 0;
        for (ColumnBuffer buffer : buffers) {
            characters += buffer.characters();
        }
        return characters > MOST_CHARACTERS;
    }

    public void flush() {
        if (rows > 0) {
            rows = 0;
            consumer.accept(
                    new Table(Stream.of(buffers).map(ColumnBuffer::drain).toList()));
        }
    }
}
