package org.isotherm.data.raster;

import java.util.ArrayList;
import java.util.List;

/** Finds the area of a region in each piece of a grid, by halving the grid until the region fills or misses a part. */
record Overlap(double[] xEdges, double[] yEdges, Overlap.Pieces consumer) {
    /** A share of a box that only rounding can have left. */
    private static final double ROUNDING = 1e-13;

    /** Hears of each piece that the region touches. */
    @FunctionalInterface
    interface Pieces {
        void add(int column, int row, double squareDegrees);
    }

    void measure(Region region) {
        int columns = xEdges.length - 1;
        int rows = yEdges.length - 1;
        halve(
                region.rings().stream()
                        .map(ring -> ring.clipped(0, xEdges[0], false)
                                .clipped(0, xEdges[columns], true)
                                .clipped(1, yEdges[0], false)
                                .clipped(1, yEdges[rows], true))
                        .toList(),
                0,
                0,
                columns,
                0,
                rows);
    }

    /** {@code filled} counts the rings that already fill the box, less the holes that do. */
    private void halve(List<Region.Ring> rings, int filled, int west, int east, int south, int north) {
        double box = (xEdges[east] - xEdges[west]) * (yEdges[north] - yEdges[south]);
        List<Region.Ring> crossing = new ArrayList<>();
        int layers = filled;
        double partial = 0;
        for (Region.Ring ring : rings) {
            double share = ring.area() / box;
            if (Math.abs(Math.abs(share) - 1) < ROUNDING) {
                layers += (int) Math.signum(share);
            } else if (Math.abs(share) > ROUNDING) {
                crossing.add(ring);
                partial += share;
            }
        }
        if (crossing.isEmpty() || east - west == 1 && north - south == 1) {
            // Where features of one region overlap, the ground counts once.
            double share = Math.min(1, layers + partial);
            for (int row = south; row < north && share > 1000 * ROUNDING; row++) {
                for (int column = west; column < east; column++) {
                    consumer.add(
                            column,
                            row,
                            share * (xEdges[column + 1] - xEdges[column]) * (yEdges[row + 1] - yEdges[row]));
                }
            }
        } else if (east - west >= north - south) {
            int middle = (west + east) / 2;
            halve(clipped(crossing, 0, xEdges[middle], true), layers, west, middle, south, north);
            halve(clipped(crossing, 0, xEdges[middle], false), layers, middle, east, south, north);
        } else {
            int middle = (south + north) / 2;
            halve(clipped(crossing, 1, yEdges[middle], true), layers, west, east, south, middle);
            halve(clipped(crossing, 1, yEdges[middle], false), layers, west, east, middle, north);
        }
    }

    private static List<Region.Ring> clipped(List<Region.Ring> rings, int axis, double limit, boolean below) {
        List<Region.Ring> parts = new ArrayList<>(rings.size());
        rings.forEach(ring -> parts.add(ring.clipped(axis, limit, below)));
        return parts;
    }
}
