package org.isotherm.numerics;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * One limit on the threads at work, shared by tasks that run side by side and by all the helpers that they start.
 * Without it, N steps with N workers each would use N² threads. A thread finds its budget by itself, so kernels need
 * only know their {@link Workers}.
 */
public final class ThreadBudget {
    private static final long CANCEL_CHECK_MILLISECONDS = 20;
    private static final ScopedValue<ThreadBudget> CURRENT = ScopedValue.newInstance();
    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "Isotherm worker");
        thread.setDaemon(true);
        return thread;
    });

    private final Semaphore free;
    private final AtomicInteger waiting = new AtomicInteger();

    public ThreadBudget(Workers workers) {
        free = new Semaphore(workers.threads());
    }

    /** Waits for a turn, which {@code progress} can cancel, and then does the work on the calling thread. */
    public <T> T run(Progress progress, Supplier<T> work) {
        waiting.incrementAndGet();
        try {
            while (!free.tryAcquire() && !free.tryAcquire(CANCEL_CHECK_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
            }
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            waiting.decrementAndGet();
        }
        return useTurn(work);
    }

    /** Starts the work on another thread, unless the caller's budget has none to spare. */
    public static Optional<CompletableFuture<Void>> tryAlongside(Runnable work) {
        if (!CURRENT.isBound()) {
            return Optional.of(CompletableFuture.runAsync(work, POOL));
        }
        ThreadBudget budget = CURRENT.get();
        if (budget.waiting.get() > 0 || !budget.free.tryAcquire()) {
            return Optional.empty();
        }
        try {
            return Optional.of(CompletableFuture.runAsync(() -> budget.useTurn(asSupplier(work)), POOL));
        } catch (RuntimeException | Error noThread) {
            budget.free.release();
            throw noThread;
        }
    }

    /** Does the work under the caller's budget or, if it has none, under a new one of this size. */
    static void within(Workers workers, Runnable work) {
        if (!CURRENT.isBound()) {
            new ThreadBudget(workers).run(Progress.NONE, asSupplier(work));
        } else {
            work.run();
        }
    }

    /** Whether a task waits for its turn, so that a helper should give up its own. */
    static boolean isContested() {
        return CURRENT.get().waiting.get() > 0;
    }

    private <T> T useTurn(Supplier<T> work) {
        try {
            return ScopedValue.where(CURRENT, this).call(work::get);
        } finally {
            free.release();
        }
    }

    private static Supplier<Void> asSupplier(Runnable work) {
        return () -> {
            work.run();
            return null;
        };
    }
}
