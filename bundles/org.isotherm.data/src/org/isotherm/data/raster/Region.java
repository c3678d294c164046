package org.isotherm.data.raster;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A named part of the world, as rings of longitudes and latitudes. */
public record Region(String key, List<Ring> rings) {
    /** Every cell of any grid. */
    public static final Region ALL =
            new Region("all", List.of(Ring.of(new double[] {-180, -90, 180, -90, 180, 90, -180, 90}, false)));

    /**
     * One closed outline.
     *
     * @param points x0, y0, x1, y1 and so on
     * @param sign makes the area of any part of it count for the region, or against it for a hole, whatever its winding
     */
    public record Ring(double[] points, double sign) {
        public static Ring of(double[] points, boolean isHole) {
            return new Ring(points, Math.signum(new Ring(points, 1).area()) * (isHole ? -1 : 1));
        }

        /**
         * In square degrees. It is taken about the first point, which keeps the digits of a small ring far from the
         * origin.
         */
        double area() {
            double twice = 0;
            for (int i = 2; i + 2 < points.length; i += 2) {
                twice += (points[i] - points[0]) * (points[i + 3] - points[1])
                        - (points[i + 2] - points[0]) * (points[i + 1] - points[1]);
            }
            return sign * twice / 2;
        }

        /** The part on one side of a meridian (axis 0) or a parallel (axis 1), after Sutherland and Hodgman. */
        Ring clipped(int axis, double limit, boolean below) {
            double[] kept = new double[points.length + points.length / 2 + 4];
            int size = 0;
            int other = 1 - axis;
            for (int i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
                boolean inside = below ? points[i + axis] <= limit : points[i + axis] >= limit;
                if (inside != (below ? points[before + axis] <= limit : points[before + axis] >= limit)) {
                    kept[size + axis] = limit;
                    kept[size + other] = points[before + other]
                            + (limit - points[before + axis])
                                    / (points[i + axis] - points[before + axis])
                                    * (points[i + other] - points[before + other]);
                    size += 2;
                }
                if (inside) {
                    kept[size++] = points[i];
                    kept[size++] = points[i + 1];
                }
            }
            return new Ring(Arrays.copyOf(kept, size), sign);
        }
    }

    public Region {
        rings = List.copyOf(rings);
    }

    double area() {
        return rings.stream().mapToDouble(Ring::area).sum();
    }

    /** Of the longitudes (axis 0) or the latitudes (axis 1) of some regions. */
    public static DoubleSummaryStatistics extent(List<Region> regions, int axis) {
        return regions.stream()
                .flatMap(region -> region.rings().stream())
                .flatMapToDouble(ring -> IntStream.range(0, ring.points().length / 2)
                        .mapToDouble(point -> ring.points()[2 * point + axis]))
                .summaryStatistics();
    }
}
