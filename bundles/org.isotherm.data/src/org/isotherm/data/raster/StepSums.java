package org.isotherm.data.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.isotherm.data.cube.Chunk;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.cube.CubeLimits;
import org.isotherm.data.cube.Packing;
import org.isotherm.data.cube.Storage;
import org.isotherm.data.missing.CodeDetector;
import org.isotherm.data.missing.MissingCode;
import org.isotherm.data.read.Cubes;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/**
 * Streams a series into weighted sums for each step and region: first the weight of the cells with a value, then each
 * measure. A task takes a block of steps through the chunks one by one, so it holds one chunk and the block's sums.
 */
final class StepSums {
    /** Enough work for a task, and little enough to report and cancel often. */
    private static final int BLOCK_CELLS = 4_000_000;
    /** Of one task. Longer chunks are unpacked once for each block. */
    private static final int MOST_SUMS = 4_000_000;
    /** What all tasks together should hold at most. */
    private static final double MEMORY_BYTES = 250e6;

    private final GridSeries series;
    private final List<Weights.OfRegion> regions;
    private final List<Measure> measures;
    private final int perStep;
    private final Progress progress;
    private final Map<List<Object>, List<Tile>> tilesByLayout = new HashMap<>();
    /** Receives the two lowest and two highest values of each tile and step. Guarded by itself. */
    private final CodeDetector extremeDetector = new CodeDetector();

    /** Hears of the steps in order. A step's sums start at {@code at}. */
    @FunctionalInterface
    interface Listener {
        void add(int step, double[] sums, int at);
    }

    private record Block(int first, int steps) {}

    StepSums(GridSeries series, List<Weights.OfRegion> regions, List<Measure> measures, Progress progress) {
        this.series = series;
        this.regions = regions;
        this.measures = measures;
        this.progress = progress;
        perStep = Math.multiplyExact(regions.size(), 1 + measures.size());
    }

    void run(Workers workers, Listener listener) {
        int done = 0;
        for (Path file : series.files) {
            try (Cube cube = Cubes.open(file)) {
                Field field = series.field(cube);
                if (!field.sharesGrid(series.first) || done + field.steps() > series.steps()) {
                    throw changed();
                }
                run(field, done, workers, listener);
                done += field.steps();
            }
        }
        if (done < series.steps()) {
            throw changed();
        }
    }

    /** Returns the conventional fill values, such as -99.9, that are isolated among the values read so far. */
    List<String> findFillValues() {
        return extremeDetector.findCodes().stream()
                .filter(CodeDetector::isSentinel)
                .map(MissingCode::formatValue)
                .toList();
    }

    private void recordExtremes(double[] values) {
        double min = Double.POSITIVE_INFINITY;
        double secondMin = min;
        double max = Double.NEGATIVE_INFINITY;
        double secondMax = max;
        for (double value : values) {
            if (value < secondMin && value != min) {
                secondMin = Math.max(min, value);
                min = Math.min(min, value);
            }
            if (value > secondMax && value != max) {
                secondMax = Math.min(max, value);
                max = Math.max(max, value);
            }
        }
        // Rounding to a float undoes the rounding error of the shift.
        double[] extremes = DoubleStream.of(min, secondMin, secondMax, max)
                .filter(Double::isFinite)
                .map(value -> (float) (value - series.shift))
                .toArray();
        synchronized (extremeDetector) {
            extremeDetector.addValues(extremes);
        }
    }

    private InputException changed() {
        return new InputException(series.source.path() + " changed while it was being read. Run again.");
    }

    private void run(Field field, int earlier, Workers workers, Listener listener) {
        List<Tile> tiles = tilesByLayout.computeIfAbsent(Tile.layout(field), _ -> Tile.of(field, regions));
        Storage storage = field.variable.storage();
        int inChunk = field.stepDimension < 0 ? 1 : storage.chunkShape()[field.stepDimension];
        int most = Math.max(1, MOST_SUMS / perStep);
        int aligned = inChunk * Math.max(1, Math.min(most, BLOCK_CELLS / field.cells()) / inChunk);
        List<Block> blocks = new ArrayList<>();
        for (int first = 0; first < field.steps(); first += blocks.getLast().steps()) {
            blocks.add(new Block(first, Math.min(Math.min(most, aligned - first % aligned), field.steps() - first)));
        }
        // A chunk is held as it is stored, unpacked and unshuffled.
        double sumBytes = (double) Double.BYTES * perStep * blocks.getFirst().steps();
        double taskBytes =
                3 * CubeLimits.product(storage.chunkShape()) * storage.element().bytes()
                        + 4 * sumBytes
                        + 2.0
                                * Double.BYTES
                                * tiles.stream()
                                        .mapToInt(tile -> tile.cells().length)
                                        .max()
                                        .orElse(0);
        Workers affordable = new Workers((int) Math.clamp(MEMORY_BYTES / taskBytes, 1, workers.threads()));
        int atOnce = 4 * affordable.threads();
        for (int from = 0; from < blocks.size(); from += atOnce) {
            List<Block> round = blocks.subList(from, Math.min(blocks.size(), from + atOnce));
            List<double[]> sums =
                    affordable.map(round.size(), i -> sums(field, tiles, round.get(i), inChunk, earlier, i == 0));
            for (int i = 0; i < round.size(); i++) {
                for (int step = 0; step < round.get(i).steps(); step++) {
                    listener.add(earlier + round.get(i).first() + step, sums.get(i), step * perStep);
                }
            }
        }
    }

    private double[] sums(Field field, List<Tile> tiles, Block block, int inChunk, int earlier, boolean reports) {
        double[] sums = new double[block.steps() * perStep];
        Packing packing = field.variable.packing();
        int stride = field.stepDimension < 0 ? 0 : field.variable.storage().strides()[field.stepDimension];
        for (int place = 0; place < tiles.size(); place++) {
            Tile tile = tiles.get(place);
            double[] values = new double[tile.cells().length];
            double[] usable = new double[values.length];
            Chunk chunk = null;
            if (reports) {
                progress.report(
                        earlier + block.first() + (long) block.steps() * place / tiles.size(),
                        series.steps(),
                        "time steps");
            }
            for (int step = block.first(); step < block.first() + block.steps(); step++) {
                if (chunk == null || step % inChunk == 0) {
                    progress.checkCancelled();
                    chunk = field.variable.chunkAt(field.place(step, tile.cells()[0]));
                }
                chunk.numbers(step % inChunk * stride, tile.offsets(), values, 0);
                boolean complete = packing.unpack(values, series.shift);
                recordExtremes(values);
                if (!series.normals.isEmpty()) {
                    double[] normal = series.normal(earlier + step);
                    Arrays.setAll(values, i -> values[i] + normal[tile.cells()[i]]);
                }
                add(
                        tile,
                        values,
                        complete && series.normals.isEmpty() ? tile.weights() : withoutMissing(tile, values, usable),
                        sums,
                        (step - block.first()) * perStep);
            }
        }
        return sums;
    }

    /**
     * Gives missing values no weight and a number that every transform takes, so that the sums need not look for them.
     */
    private static double[] withoutMissing(Tile tile, double[] values, double[] weights) {
        System.arraycopy(tile.weights(), 0, weights, 0, weights.length);
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                values[i] = 1;
                weights[i] = 0;
            }
        }
        return weights;
    }

    private void add(Tile tile, double[] values, double[] weights, double[] sums, int at) {
        for (int run = 0, from = 0; run < tile.regions().length; from = tile.ends()[run++]) {
            int to = tile.ends()[run];
            int slot = at + tile.regions()[run] * (1 + measures.size());
            sums[slot] += weights == tile.weights() ? tile.totals()[run] : Tile.total(weights, from, to);
            for (Measure measure : measures) {
                sums[++slot] += measure.sum(values, weights, from, to);
            }
        }
    }
}
