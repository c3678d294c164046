package org.isotherm.damage.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.OrderedFold;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.TemporaryFolder;
import org.isotherm.numerics.Workers;

/**
 * Shards on one machine. The source is read once, in any row order; what exceeds the memory allowance waits in
 * temporary files until this is closed. No result depends on the allowance or on the number of threads.
 */
public final class LocalShards implements Shards, AutoCloseable {
    private static final int COUNT = 256;
    private static final int SHARDS_PER_THREAD = 16;

    private static final AtomicInteger OPEN = new AtomicInteger();

    private final Workers workers;
    // Unpacked once, since a fit makes many passes.
    private final List<List<RegionRows>> inMemory =
            Stream.<List<RegionRows>>generate(ArrayList::new).limit(COUNT).toList();
    private final RowFile[] onDisk = new RowFile[COUNT];
    private final int[] collapsedLength = new int[COUNT];
    private TemporaryFolder folder;
    private Layout layout;
    private int firstOnDisk = COUNT;
    private boolean closed;

    private LocalShards(Workers workers) {
        this.workers = workers;
        OPEN.incrementAndGet();
    }

    /** Keeps up to 40 % of the heap in memory, and a third of that for each other reading that is open. */
    public static LocalShards read(Impacts impacts, Workers workers, Progress progress) {
        return read(
                impacts, (long) (0.4 * Runtime.getRuntime().maxMemory() / Math.pow(3, OPEN.get())), workers, progress);
    }

    public static LocalShards read(Impacts impacts, long allowedBytes, Workers workers, Progress progress) {
        LocalShards shards = new LocalShards(workers);
        try {
            shards.fill(impacts, allowedBytes, progress);
            return shards;
        } catch (RuntimeException | Error e) {
            shards.close();
            throw e;
        }
    }

    private void fill(Impacts impacts, long allowedBytes, Progress progress) {
        ImpactColumns columns = impacts.columns();
        Census census = new Census();
        Standardiser standardiser = new Standardiser(columns, census, COUNT);
        List<PackedRows> piles = standardiser.piles();
        progress.report(0, "Reading the impacts");
        impacts.source().scan(columns.all(), progress.part(0, 0.9), batch -> {
            standardiser.add(batch);
            // Piles move to disk one by one, so that as many as possible stay. A quarter of the room is for their
            // buffers.
            while (piles.stream()
                            .limit(firstOnDisk)
                            .mapToLong(PackedRows::bytes)
                            .sum()
                    > allowedBytes - allowedBytes / 4) {
                firstOnDisk--;
            }
            int[] full = IntStream.range(firstOnDisk, COUNT)
                    .filter(pile -> piles.get(pile).bytes() > allowedBytes / 4 / COUNT)
                    .toArray();
            if (full.length > 0 && folder == null) {
                folder = TemporaryFolder.create();
            }
            workers.forEach(
                    full.length,
                    i -> spill(
                            full[i],
                            piles.get(full[i]).drain(),
                            columns.collapse().enabled()));
        });
        layout = new Layout(columns, census);
        progress.report(0.9, "Sorting by region");
        workers.forEach(COUNT, index -> {
            progress.checkCancelled();
            long[] rest = piles.get(index).drain();
            if (onDisk[index] == null) {
                layout.read(layout.shard(rest), inMemory.get(index)::add);
            } else {
                onDisk[index].replace(layout.shard(onDisk[index].read(rest)));
            }
        });
    }

    private void spill(int index, long[] rows, boolean collapses) {
        if (onDisk[index] == null) {
            onDisk[index] = new RowFile(folder.path().resolve(index + ".rows"));
        }
        RowFile file = onDisk[index];
        file.append(rows);
        // Collapsing whenever a file has tripled keeps the disk in proportion to the collapsed table.
        if (collapses && file.length() > 3L * collapsedLength[index]) {
            file.replace(PackedRows.collapse(file.read()));
            collapsedLength[index] = file.length();
        }
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public <S extends Sums<S>> S sum(Sums.Factory<S> factory, Progress progress) {
        S total = factory.empty();
        int[] filled = IntStream.range(0, COUNT)
                .filter(index -> onDisk[index] != null || !inMemory.get(index).isEmpty())
                .toArray();
        OrderedFold.run(
                workers,
                filled.length,
                SHARDS_PER_THREAD,
                index -> {
                    S sums = factory.empty();
                    read(filled[index], sums::add, progress);
                    return sums;
                },
                total::merge,
                progress);
        return total;
    }

    /** Hands over the regions one after another, on the caller's thread. */
    public void forEach(Consumer<RegionRows> consumer, Progress progress) {
        for (int index = 0; index < COUNT; index++) {
            progress.report((double) index / COUNT);
            read(index, consumer, progress);
        }
    }

    private void read(int index, Consumer<RegionRows> consumer, Progress progress) {
        Consumer<RegionRows> cancellable = region -> {
            progress.checkCancelled();
            consumer.accept(region);
        };
        if (onDisk[index] == null) {
            inMemory.get(index).forEach(cancellable);
        } else {
            layout.read(onDisk[index].read(), cancellable);
        }
    }

    @Override
    public void close() {
        if (!closed) {
            OPEN.decrementAndGet();
        }
        closed = true;
        if (folder != null) {
            folder.close();
        }
    }
}
