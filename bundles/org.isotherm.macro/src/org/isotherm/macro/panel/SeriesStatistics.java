package org.isotherm.macro.panel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.isotherm.data.TimeScale;
import org.isotherm.numerics.Vectors;

/**
 * A series in a few numbers, over all units. One that the data are too few for is NaN.
 *
 * @param withinDeviation the standard deviation around each unit's own mean
 * @param autocorrelation the slope of the gap from the unit's mean on that of the year before
 * @param trend the common slope within units, per decade
 */
public record SeriesStatistics(
        int count,
        double mean,
        double deviation,
        double withinDeviation,
        double lowest,
        double median,
        double highest,
        double autocorrelation,
        double trend) {
    public static SeriesStatistics of(Panel panel, double[] series) {
        int[] cells = Cells.present(series);
        DescriptiveStatistics values = new DescriptiveStatistics(Cells.at(series, cells));
        double[] years = new double[series.length];
        TimeScale scale = panel.scale();
        Arrays.setAll(
                years,
                cell -> (double) panel.yearOf(cell)
                        * scale.step()
                        / scale.unit().perYear());
        double[] earlier = panel.lag(series, 1);
        double[] gaps = gaps(panel, series, cells);
        long units = Arrays.stream(cells).map(panel::unitOf).distinct().count();
        return new SeriesStatistics(
                cells.length,
                values.getMean(),
                cells.length > 1 ? values.getStandardDeviation() : Double.NaN,
                Math.sqrt(Vectors.dot(gaps, gaps) / (cells.length - units)),
                values.getMin(),
                values.getPercentile(50),
                values.getMax(),
                slope(panel, series, earlier, Cells.complete(Arrays.stream(cells), List.of(earlier))),
                10 * slope(panel, series, years, cells));
    }

    /** The mean over the units that have a value, for each of the panel's years. */
    public static double[] yearlyMeans(Panel panel, double[] series) {
        return IntStream.rangeClosed(panel.firstYear(), panel.lastYear())
                .mapToDouble(year -> IntStream.range(0, panel.units().size())
                        .mapToDouble(unit -> series[panel.cell(unit, year)])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }

    private static double slope(Panel panel, double[] y, double[] x, int[] cells) {
        double[] regressor = gaps(panel, x, cells);
        return Vectors.dot(regressor, gaps(panel, y, cells)) / Vectors.dot(regressor, regressor);
    }

    private static double[] gaps(Panel panel, double[] series, int[] cells) {
        return UnitEffects.of(panel, cells, Cells.constant(cells.length, 1)).remove(Cells.at(series, cells));
    }
}
