package org.isotherm.data.raster;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The weights that fall in one chunk of a map, region by region.
 *
 * @param offsets where each cell is in the chunk, at its first step
 * @param ends where the entries of each of the {@code regions} end
 * @param totals the sum of the weights of each
 */
record Tile(int[] cells, int[] offsets, double[] weights, int[] regions, int[] ends, double[] totals) {
    /** The tiles that have weights, so that the others are never read. */
    static List<Tile> of(Field field, List<Weights.OfRegion> regions) {
        int[] chunk = field.variable.storage().chunkShape();
        int[] strides = field.variable.storage().strides();
        Map<Long, Builder> tiles = new TreeMap<>();
        for (int region = 0; region < regions.size(); region++) {
            Weights.OfRegion own = regions.get(region);
            for (int i = 0; i < own.cells().length; i++) {
                int[] place = field.place(0, own.cells()[i]);
                int offset = 0;
                for (int d = 0; d < place.length; d++) {
                    offset += place[d] % chunk[d] * strides[d];
                }
                long tile = (long) (place[field.latitudeDimension] / chunk[field.latitudeDimension]) << Integer.SIZE
                        | place[field.longitudeDimension] / chunk[field.longitudeDimension];
                tiles.computeIfAbsent(tile, _ -> new Builder()).add(region, own.cells()[i], offset, own.weights()[i]);
            }
        }
        return tiles.values().stream().map(Builder::build).toList();
    }

    /** Fields for which this is equal have the same tiles, if they share their grid. */
    static List<Object> layout(Field field) {
        return List.of(
                field.latitudeDimension,
                field.longitudeDimension,
                Stream.of(
                                field.place(0, 0),
                                field.variable.storage().chunkShape(),
                                field.variable.storage().strides())
                        .map(Arrays::toString)
                        .toList());
    }

    static double total(double[] weights, int from, int to) {
        double total = 0;
        for (int i = from; i < to; i++) {
            total += weights[i];
        }
        return total;
    }

    private static final class Builder {
        private final IntStream.Builder cells = IntStream.builder();
        private final IntStream.Builder offsets = IntStream.builder();
        private final DoubleStream.Builder weights = DoubleStream.builder();
        private final Map<Integer, Integer> ends = new LinkedHashMap<>();
        private int size;

        void add(int region, int cell, int offset, double weight) {
            cells.add(cell);
            offsets.add(offset);
            weights.add(weight);
            ends.put(region, ++size);
        }

        Tile build() {
            double[] all = weights.build().toArray();
            int[] to = ends.values().stream().mapToInt(Integer::intValue).toArray();
            return new Tile(
                    cells.build().toArray(),
                    offsets.build().toArray(),
                    all,
                    ends.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    to,
                    IntStream.range(0, to.length)
                            .mapToDouble(run -> total(all, run == 0 ? 0 : to[run - 1], to[run]))
                            .toArray());
        }
    }
}
