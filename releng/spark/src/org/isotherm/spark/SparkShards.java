package org.isotherm.spark;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.isotherm.damage.standard.Census;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.damage.standard.Layout;
import org.isotherm.damage.standard.PackedRows;
import org.isotherm.damage.standard.Shards;
import org.isotherm.damage.standard.Standardiser;
import org.isotherm.damage.standard.Sums;
import org.isotherm.data.Table;
import org.isotherm.numerics.Progress;
import scala.Tuple2;

/**
 * Shards on Spark's executors. The input is read twice, for its labels and for one shuffle by region; after that only
 * sums travel. Everything is put in order before it is added up, so a task that runs again changes no digit.
 */
final class SparkShards implements Shards {
    private static final int ROWS_PER_SHARD = 1_000_000;
    private static final int FEWEST_SHARDS = 8;
    private static final long BYTES_PER_SENDING = 32L << 20;
    private static final int MERGED_PER_TASK = 32;

    private final Broadcast<Layout> layout;
    private final JavaRDD<long[]> shards;

    /** A value and its place in the order of merging. */
    private record Placed<T>(long place, T value) implements Serializable {}

    SparkShards(JavaSparkContext spark, JavaRDD<Table> batches, ImpactColumns columns, OptionalInt shardCount) {
        Census census = merged(
                batches.mapPartitions(part -> List.of(census(part, columns)).iterator()), Census::merge, new Census());
        Broadcast<Layout> shared = spark.broadcast(new Layout(columns, census));
        int count = (int) Math.min(
                shared.value().regions().size(),
                shardCount.isPresent()
                        ? shardCount.getAsInt()
                        : Math.max(FEWEST_SHARDS, census.rowsRead() / ROWS_PER_SHARD));
        layout = shared;
        shards = JavaPairRDD.fromJavaRDD(batches.mapPartitionsWithIndex(
                        (index, part) ->
                                packets(index, part, columns, shared.value().census(), count),
                        false))
                .groupByKey(count)
                .map(packets -> {
                    PackedRows pile = new PackedRows(columns);
                    inOrder(packets._2()).forEach(pile::addAll);
                    return shared.value().shard(pile.drain());
                })
                .persist(StorageLevel.MEMORY_AND_DISK());
    }

    private static Census census(Iterator<Table> batches, ImpactColumns columns) {
        Census census = new Census();
        batches.forEachRemaining(batch -> new Standardiser(columns, census, 1).add(batch));
        return census;
    }

    /** The rows of one part of the input, addressed to their shards. */
    private static Iterator<Tuple2<Integer, Placed<long[]>>> packets(
            int part, Iterator<Table> batches, ImpactColumns columns, Census census, int shardCount) {
        Standardiser standardiser = new Standardiser(columns, new Census().merge(census), shardCount);
        List<PackedRows> piles = standardiser.piles();
        return new Iterator<>() {
            private final Deque<Tuple2<Integer, Placed<long[]>>> ready = new ArrayDeque<>();
            private long place = (long) part << Integer.SIZE;

            @Override
            public boolean hasNext() {
                while (ready.isEmpty() && batches.hasNext()) {
                    standardiser.add(batches.next());
                    if (!batches.hasNext()
                            || piles.stream().mapToLong(PackedRows::bytes).sum() > BYTES_PER_SENDING) {
                        IntStream.range(0, shardCount)
                                .filter(shard -> piles.get(shard).bytes() > 0)
                                .forEach(this::send);
                    }
                }
                return !ready.isEmpty();
            }

            private void send(int shard) {
                long[] rows = piles.get(shard).drain();
                ready.add(new Tuple2<>(
                        shard, new Placed<>(place++, columns.collapse().enabled() ? PackedRows.collapse(rows) : rows)));
            }

            @Override
            public Tuple2<Integer, Placed<long[]>> next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return ready.remove();
            }
        };
    }

    @Override
    public Layout layout() {
        return layout.value();
    }

    @Override
    public <S extends Sums<S>> S sum(Sums.Factory<S> factory, Progress progress) {
        Broadcast<Layout> shared = layout;
        JavaRDD<S> parts = shards.map(shard -> {
            S sums = factory.empty();
            shared.value().read(shard, sums::add);
            return sums;
        });
        return merged(
                parts,
                (total, part) -> {
                    total.merge(part);
                    return total;
                },
                factory.empty());
    }

    /** Merges one value from each partition in their order: neighbours on the executors, and the rest here. */
    private static <T> T merged(JavaRDD<T> values, Merger<T> merger, T empty) {
        JavaRDD<Tuple2<Integer, Placed<T>>> placed = values.mapPartitionsWithIndex(
                (index, part) -> (part.hasNext()
                                ? List.of(new Tuple2<>(index / MERGED_PER_TASK, new Placed<>(index, part.next())))
                                : List.<Tuple2<Integer, Placed<T>>>of())
                        .iterator(),
                false);
        List<Placed<T>> runs = JavaPairRDD.fromJavaRDD(placed)
                .groupByKey(1 + values.getNumPartitions() / MERGED_PER_TASK)
                .map(run ->
                        new Placed<>(run._1(), inOrder(run._2()).reduce(merger).orElseThrow()))
                .collect();
        return inOrder(runs).reduce(empty, merger);
    }

    private interface Merger<T> extends BinaryOperator<T>, Serializable {}

    private static <T> Stream<T> inOrder(Iterable<Placed<T>> values) {
        return StreamSupport.stream(values.spliterator(), false)
                .sorted(Comparator.comparingLong(Placed::place))
                .map(Placed::value);
    }
}
