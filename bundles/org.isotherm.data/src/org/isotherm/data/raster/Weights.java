package org.isotherm.data.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.data.cube.Boxes;
import org.isotherm.numerics.Progress;

/**
 * The weight of each cell in each region. The grid is cut at the edges of the counts' grid, and a cell sums its pieces.
 */
final class Weights {
    private final Field grid;
    private final Optional<Counts.Loaded> counts;
    private final Pieces columns;
    private final Pieces rows;
    /** For each row of pieces, the area on the sphere that a square degree of its cell stands for. */
    private final double[] areaDensity;

    /** The same for the row of pieces itself, which turns a density into a count. */
    private final double[] spanAreaDensity;

    private final double[] byArea;
    private final double[] byCount;
    private final BitSet touched = new BitSet();
    private double onGrid;

    /**
     * The cells of one region, ascending, and their weights.
     *
     * @param outlineShare how much of its outline is on the grid
     * @param lacksCounts whether it is weighted by area though counts were asked for
     */
    record OfRegion(String key, int[] cells, double[] weights, double outlineShare, boolean lacksCounts) {}

    /** The edges of the pieces along one axis, and each piece's cell in both grids, or -1. */
    private record Pieces(double[] edges, int[] cells, int[] countCells) {
        static Pieces of(CellAxis axis, Optional<CellAxis> finer) {
            double[] edges = DoubleStream.concat(
                            axis.edges(), finer.map(CellAxis::edges).orElse(DoubleStream.empty()))
                    .map(edge -> edge + 0.0)
                    .sorted()
                    .distinct()
                    .toArray();
            Function<CellAxis, int[]> cells =
                    each -> Boxes.of(edges.length - 1, i -> each.cellAt((edges[i] + edges[i + 1]) / 2));
            return new Pieces(edges, cells.apply(axis), cells.apply(finer.orElse(axis)));
        }
    }

    private Weights(Field grid, Optional<Counts.Loaded> counts) {
        this.grid = grid;
        this.counts = counts;
        columns = Pieces.of(grid.longitudes, counts.map(each -> each.field().longitudes));
        rows = Pieces.of(grid.latitudes, counts.map(each -> each.field().latitudes));
        areaDensity = IntStream.range(0, rows.cells().length)
                .mapToDouble(row -> grid.latitudes
                        .spanAt((rows.edges()[row] + rows.edges()[row + 1]) / 2)
                        .map(span -> (Math.sin(Math.toRadians(span.to())) - Math.sin(Math.toRadians(span.from())))
                                / (span.to() - span.from()))
                        .orElse(0.0))
                .toArray();
        spanAreaDensity = IntStream.range(0, rows.cells().length)
                .mapToDouble(row ->
                        (Math.sin(Math.toRadians(rows.edges()[row + 1])) - Math.sin(Math.toRadians(rows.edges()[row])))
                                / (rows.edges()[row + 1] - rows.edges()[row]))
                .toArray();
        byArea = new double[grid.cells()];
        byCount = new double[counts.isPresent() ? grid.cells() : 0];
    }

    /** A region that is off the grid has no cells. */
    static List<OfRegion> of(Field grid, List<Region> regions, Optional<Counts.Loaded> counts, Progress progress) {
        Weights weights = new Weights(grid, counts);
        List<OfRegion> all = new ArrayList<>();
        for (Region region : regions) {
            progress.report(all.size(), regions.size(), "regions weighted");
            all.add(weights.weigh(region));
        }
        return all;
    }

    private OfRegion weigh(Region region) {
        onGrid = 0;
        new Overlap(columns.edges(), rows.edges(), this::add).measure(region);
        boolean counted = counts.isPresent() && touched.stream().anyMatch(cell -> byCount[cell] > 0);
        double[] weights = counted ? byCount : byArea;
        int[] cells = touched.stream().filter(cell -> weights[cell] > 0).toArray();
        OfRegion weighed = new OfRegion(
                region.key(),
                cells,
                Arrays.stream(cells).mapToDouble(cell -> weights[cell]).toArray(),
                region == Region.ALL ? 1 : onGrid / region.area(),
                counts.isPresent() && !counted);
        touched.stream().forEach(cell -> {
            byArea[cell] = 0;
            weights[cell] = 0;
        });
        touched.clear();
        return weighed;
    }

    private void add(int column, int row, double squareDegrees) {
        if (columns.cells()[column] < 0 || rows.cells()[row] < 0) {
            return;
        }
        int cell = rows.cells()[row] * grid.longitudes.size() + columns.cells()[column];
        touched.set(cell);
        onGrid += squareDegrees;
        byArea[cell] += squareDegrees * areaDensity[row];
        int east = columns.countCells()[column];
        int north = rows.countCells()[row];
        if (counts.isPresent() && east >= 0 && north >= 0) {
            Field finer = counts.get().field();
            byCount[cell] += (counts.get().isDensity()
                            ? squareDegrees * spanAreaDensity[row]
                            : squareDegrees / (finer.longitudes.width(east) * finer.latitudes.width(north)))
                    * counts.get().counts()[north * finer.longitudes.size() + east];
        }
    }
}
