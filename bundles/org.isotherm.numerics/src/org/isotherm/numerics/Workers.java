package org.isotherm.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Runs numbered tasks on at most a given number of threads, the caller's among them. Results do not depend on that
 * number as long as each task writes only its own slot; if tasks fail, the failure of the lowest number is thrown.
 * Calls within a task, or within a step, share one {@link ThreadBudget}.
 */
public record Workers(int threads) {
    public static final Workers ONE = new Workers(1);

    public Workers {
        new Checks().between("The number of threads", threads, 1, 1024).orThrow();
    }

    public static Workers allCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    public void forEach(int count, IntConsumer task) {
        Batch batch = new Batch(count, task);
        if (threads == 1 || count < 2) {
            batch.workWhile(() -> true);
        } else {
            ThreadBudget.within(this, () -> batch.workWithHelpers(threads - 1));
        }
        batch.rethrow();
    }

    /** The results of the tasks, in their order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, index -> results.set(index, task.apply(index)));
        return Collections.unmodifiableList(results);
    }

    private static final class Batch {
        private final AtomicInteger next = new AtomicInteger();
        private final IntConsumer task;
        private volatile int end;
        private Throwable failure;

        Batch(int count, IntConsumer task) {
            this.end = count;
            this.task = task;
        }

        /** Looks for helpers before each task, since threads become free as other steps end. */
        void workWithHelpers(int most) {
            List<CompletableFuture<Void>> helpers = new ArrayList<>();
            try {
                workWhile(() -> {
                    recruit(helpers, most);
                    return true;
                });
            } finally {
                helpers.forEach(CompletableFuture::join);
            }
        }

        private void recruit(List<CompletableFuture<Void>> helpers, int most) {
            helpers.removeIf(CompletableFuture::isDone);
            while (helpers.size() < Math.min(most, end - next.get() - 1)) {
                Optional<CompletableFuture<Void>> helper =
                        ThreadBudget.tryAlongside(() -> workWhile(() -> !ThreadBudget.isContested()));
                if (helper.isEmpty()) {
                    return;
                }
                helpers.add(helper.get());
            }
        }

        void workWhile(BooleanSupplier goesOn) {
            while (goesOn.getAsBoolean()) {
                int index = next.getAndIncrement();
                if (index >= end) {
                    return;
                }
                try {
                    task.accept(index);
                } catch (RuntimeException | Error e) {
                    stopAt(index, e);
                }
            }
        }

        private synchronized void stopAt(int index, Throwable cause) {
            if (index < end) {
                end = index;
                failure = cause;
            }
        }

        synchronized void rethrow() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
