package org.isotherm.data.cube;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/** One pass over a cube's long table, in blocks that follow the chunks of its largest variable. */
final class CubeScan {
    /** The values of all variables that one block may hold. */
    private static final int BLOCK_VALUES = 12_000_000;
    /** Small chunks are joined into blocks of about this many rows. */
    private static final int USUAL_ROWS = 1 << 18;

    private final Cube cube;
    private final CubeLayout layout;
    private final int rank;
    private final Progress progress;
    private final Map<String, Column> labels = new HashMap<>();
    private final Map<Variable, BoxReader> readers = new HashMap<>();
    private double rowsDone;

    /** Values, and how far apart in them two neighbours along each of the table's dimensions are. */
    private record Spread(Column values, int base, int[] strides) {
        Column take(int[] first, int[] shape, int[] rows) {
            int[] offsets = new int[rows.length];
            int[] place = first.clone();
            int last = place.length - 1;
            int offset = base + Boxes.offset(place, strides);
            for (int row = 0, taken = 0; taken < rows.length; row++) {
                if (rows[taken] == row) {
                    offsets[taken++] = offset;
                }
                Boxes.advance(place, shape);
                offset = place[last] > 0 ? offset + strides[last] : base + Boxes.offset(place, strides);
            }
            return values.take(offsets);
        }
    }

    CubeScan(Cube cube, Progress progress) {
        this.cube = cube;
        this.progress = progress;
        layout = CubeLayout.of(cube);
        rank = layout.dimensions().size();
    }

    /** Gives the columns {@code stored} under the {@code names}. */
    void run(List<String> stored, List<String> names, Consumer<Table> consumer) {
        int[] shape = layout.shape();
        double rows = CubeLimits.product(shape);
        try {
            CubeLimits.checkExpansion(rows, cube.contents().storedBytes());
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read " + cube.path() + " as one table of all its dimensions: " + e.getMessage() + ".", e);
        }
        int most = Math.max(1, BLOCK_VALUES / (layout.columns().size() + 1));
        Boxes.tiles(
                new int[rank],
                shape,
                tile(shape, most),
                (corner, tile) -> Boxes.tiles(new int[rank], tile, Boxes.run(tile, most), (within, block) -> {
                    Map<String, Spread> read = new HashMap<>();
                    int[] start = Boxes.of(rank, d -> corner[d] + within[d]);
                    Function<String, Spread> columns =
                            name -> read.computeIfAbsent(name, key -> read(key, start, block));
                    int size = Boxes.size(block);
                    int[] strides = Boxes.strides(block);
                    for (int row = 0; row < size; row += TableSource.BATCH_ROWS) {
                        progress.report(rowsDone / rows);
                        int from = row;
                        int count = Math.min(TableSource.BATCH_ROWS, size - row);
                        int[] first = Boxes.of(rank, d -> from / strides[d] % block[d]);
                        int[] kept = withValues(columns, first, block, count);
                        if (kept.length > 0) {
                            consumer.accept(new Table(IntStream.range(0, names.size())
                                    .mapToObj(i -> columns.apply(stored.get(i))
                                            .take(first, block, kept)
                                            .named(names.get(i)))
                                    .toList()));
                        }
                        rowsDone += count;
                    }
                }));
    }

    /**
     * Whole chunks, joined from the last dimension on. Rows keep the order of the dimensions if that fits in memory.
     */
    private int[] tile(int[] shape, int most) {
        int[] chunk = layout.data().getFirst().storage().chunkShape();
        int[] tile = Boxes.of(rank, d -> Math.max(1, d < chunk.length ? Math.min(chunk[d], shape[d]) : shape[d]));
        for (int d = rank - 1; d >= 0; d--) {
            boolean inOrder = Arrays.stream(tile, 0, d).allMatch(length -> length == 1);
            double times = Math.floor((inOrder ? Math.min(most, USUAL_ROWS) : most) / CubeLimits.product(tile));
            tile[d] = (int) Math.max(tile[d], Math.min(shape[d], times * tile[d]));
            if (tile[d] < shape[d]) {
                break;
            }
        }
        return tile;
    }

    /** The rows of a batch in which some variable has a value. Further variables are read only while there is doubt. */
    private int[] withValues(Function<String, Spread> columns, int[] first, int[] block, int count) {
        int[] all = IntStream.range(0, count).toArray();
        BitSet present = new BitSet(count);
        for (Variable variable : layout.data()) {
            Column values = columns.apply(variable.name()).take(first, block, all);
            for (int row = 0; row < count; row++) {
                if (!values.isMissing(row)) {
                    present.set(row);
                }
            }
            if (present.cardinality() == count) {
                return all;
            }
        }
        return present.stream().toArray();
    }

    private Spread read(String name, int[] start, int[] block) {
        List<Dimension> all = layout.dimensions();
        for (int d = 0; d < rank; d++) {
            Dimension dimension = all.get(d);
            if (dimension.name().equals(name)) {
                return along(d, labels.computeIfAbsent(name, _ -> cube.labels(dimension)), start);
            }
        }
        Variable variable = cube.find(name).orElseThrow();
        int[] own = variable.dimensions().stream().mapToInt(all::indexOf).toArray();
        if (own.length == 1) {
            return along(
                    own[0],
                    labels.computeIfAbsent(name, _ -> TimeUnits.asDates(variable, variable.values(), false)),
                    start);
        }
        int[] shape = Boxes.of(own.length, d -> block[own[d]]);
        int[] ownStrides = Boxes.strides(shape);
        int[] strides = new int[rank];
        for (int d = 0; d < own.length; d++) {
            strides[own[d]] = ownStrides[d];
        }
        Column values = readers.computeIfAbsent(variable, BoxReader::new)
                .read(Boxes.of(own.length, d -> start[own[d]]), shape, progress);
        return new Spread(TimeUnits.asDates(variable, values, own.length > 1), 0, strides);
    }

    private Spread along(int dimension, Column values, int[] start) {
        return new Spread(values, start[dimension], Boxes.of(rank, d -> d == dimension ? 1 : 0));
    }
}
