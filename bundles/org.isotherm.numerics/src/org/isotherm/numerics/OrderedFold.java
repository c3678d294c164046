package org.isotherm.numerics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Runs numbered tasks side by side and hands over their results in order, holding only a few at a time. */
public final class OrderedFold {
    private OrderedFold() {}

    /**
     * The consumer runs on the caller's thread, while other threads go on with later tasks. At most {@code perThread}
     * results for each thread wait for it.
     */
    public static <T> void run(
            Workers workers, int count, int perThread, IntFunction<T> task, Consumer<T> consumer, Progress progress) {
        ThreadBudget.within(workers, () -> {
            Queue<FutureTask<T>> awaited = new ArrayDeque<>();
            Queue<FutureTask<T>> unstarted = new ConcurrentLinkedQueue<>();
            List<CompletableFuture<Void>> helpers = new ArrayList<>();
            try {
                for (int done = 0; done < count; done++) {
                    progress.report((double) done / count);
                    while (awaited.size() < Math.min(workers.threads() * perThread, count - done)) {
                        int index = done + awaited.size();
                        FutureTask<T> next = new FutureTask<>(() -> task.apply(index));
                        awaited.add(next);
                        unstarted.add(next);
                    }
                    recruit(helpers, Math.min(workers.threads() - 1, unstarted.size()), unstarted);
                    FutureTask<T> first = awaited.remove();
                    work(unstarted, () -> !first.isDone());
                    consumer.accept(resultOf(first));
                }
            } finally {
                unstarted.clear();
                helpers.forEach(CompletableFuture::join);
            }
        });
    }

    private static void recruit(List<CompletableFuture<Void>> helpers, int most, Queue<? extends Runnable> tasks) {
        helpers.removeIf(CompletableFuture::isDone);
        for (int wanted = most - helpers.size(); wanted > 0; wanted--) {
            ThreadBudget.tryAlongside(() -> work(tasks, () -> !ThreadBudget.isContested()))
                    .ifPresent(helpers::add);
        }
    }

    private static void work(Queue<? extends Runnable> tasks, BooleanSupplier goesOn) {
        while (goesOn.getAsBoolean()) {
            Runnable next = tasks.poll();
            if (next == null) {
                return;
            }
            next.run();
        }
    }

    private static <T> T resultOf(FutureTask<T> task) {
        try {
            return task.get();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }
}
