package org.isotherm.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.isotherm.solver.Run;

/** Turns Ctrl+C into cancelling a run, and holds the exit back until the command has tidied up. */
final class Interruption implements AutoCloseable {
    private static final long MOST_SECONDS = 30;

    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean happened;

    Interruption(Run run) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            happened = true;
            run.cancel();
            try {
                closed.await(MOST_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException _) {
                Thread.currentThread().interrupt();
            }
        }));
    }

    boolean happened() {
        return happened;
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
