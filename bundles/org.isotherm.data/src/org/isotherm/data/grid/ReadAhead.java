package org.isotherm.data.grid;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.isotherm.numerics.ThreadBudget;

/**
 * Splits lines into cells on a second thread, while the caller's thread converts them. Rows and failures arrive in the
 * order of the file, just as they do on one thread.
 */
final class ReadAhead {
    private static final int CHUNK_CHARACTERS = 200_000;
    private static final int MOST_WAITING = 16;

    private final Queue<Row.Pack> waiting = new ConcurrentLinkedQueue<>();
    private final Semaphore room = new Semaphore(MOST_WAITING);
    private final Semaphore ready = new Semaphore(0);
    private volatile boolean stopped;
    private Row.Pack filling = new Row.Pack(CHUNK_CHARACTERS);
    private Throwable failure;

    private ReadAhead() {}

    /** Uses one thread if no other is free. Returns only once the source has let go of its file. */
    static void read(Consumer<Predicate<Row>> source, Predicate<Row> visitor) {
        ReadAhead pipe = new ReadAhead();
        Optional<CompletableFuture<Void>> splitter = ThreadBudget.tryAlongside(() -> pipe.fillFrom(source));
        if (splitter.isEmpty()) {
            source.accept(visitor);
            return;
        }
        try {
            pipe.emptyInto(visitor);
        } finally {
            splitter.get().join();
        }
    }

    private void fillFrom(Consumer<Predicate<Row>> source) {
        try {
            source.accept(this::add);
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            // A signal without a chunk marks the end. It needs no memory, which may be what ran out.
            ready.release();
        }
    }

    private boolean add(Row row) {
        filling.add(row);
        if (filling.size() >= CHUNK_CHARACTERS) {
            Row.Pack next = new Row.Pack(CHUNK_CHARACTERS);
            room.acquireUninterruptibly();
            waiting.add(filling);
            filling = next;
            ready.release();
        }
        return !stopped;
    }

    private void emptyInto(Predicate<Row> visitor) {
        Row.Pack chunk = take();
        try {
            for (; chunk != null; chunk = take()) {
                if (!chunk.visit(visitor)) {
                    return;
                }
            }
        } finally {
            stopped = true;
            while (chunk != null) {
                chunk = take();
            }
        }
        if (filling.visit(visitor) && failure != null) {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        }
    }

    /** Null at the end, when the last rows are those in {@code filling}. */
    private Row.Pack take() {
        ready.acquireUninterruptibly();
        room.release();
        return waiting.poll();
    }
}
