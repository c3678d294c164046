package org.isotherm.data.raster;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.numerics.Progress;

/**
 * The first step of a grid, sampled for drawing where the grid and the regions meet.
 *
 * @param date empty for a grid with a single step
 * @param values entry [i][j] belongs to the ascending {@code longitudes[i]} and {@code latitudes[j]}
 */
public record GridMap(
        String name, String unit, String date, double[] longitudes, double[] latitudes, double[][] values) {
    private static final int MOST_COLUMNS = 144;
    private static final int MOST_ROWS = 90;

    public static GridMap of(GridSource source, List<Region> regions, Progress progress) {
        GridSeries series = new GridSeries(source, progress);
        GridSeries.Snapshot map = series.firstMap(progress);
        Field grid = series.first;
        double[] longitudes = samples(grid.longitudes, Region.extent(regions, 0), MOST_COLUMNS);
        double[] latitudes = samples(grid.latitudes, Region.extent(regions, 1), MOST_ROWS);
        int[] rows = Arrays.stream(latitudes).mapToInt(grid.latitudes::cellAt).toArray();
        double[][] values = Arrays.stream(longitudes)
                .mapToInt(grid.longitudes::cellAt)
                .mapToObj(column -> Arrays.stream(rows)
                        .mapToDouble(row -> column < 0 || row < 0
                                ? Double.NaN
                                : map.values()[row * grid.longitudes.size() + column] + series.shift)
                        .toArray())
                .toArray(double[][]::new);
        return new GridMap(
                series.name(),
                series.unit(),
                series.timeline.map(steps -> steps.date(map.step())).orElse(""),
                longitudes,
                latitudes,
                values);
    }

    /** Evenly spaced places, which are the centres of the cells where those are even and few. */
    private static double[] samples(CellAxis axis, DoubleSummaryStatistics wanted, int most) {
        double margin = (wanted.getMax() - wanted.getMin()) / 10;
        List<CellAxis.Span> near = axis.spans().stream()
                .filter(span -> span.to() > wanted.getMin() - margin && span.from() < wanted.getMax() + margin)
                .toList();
        List<CellAxis.Span> spans = near.isEmpty() ? axis.spans() : near;
        double from = spans.getFirst().from();
        double length = spans.getLast().to() - from;
        long fitting = Math.round(length
                / spans.stream()
                        .mapToDouble(span -> span.to() - span.from())
                        .min()
                        .orElseThrow());
        int count = (int) Math.min(most, fitting == 1 ? 2 : fitting);
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (i + 0.5) * length / count)
                .toArray();
    }
}
