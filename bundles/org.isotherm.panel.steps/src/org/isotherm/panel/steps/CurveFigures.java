package org.isotherm.panel.steps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.Table;
import org.isotherm.numerics.Confidence;
import org.isotherm.panel.projection.Curve;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Histogram;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;

/** Draws a response and its marginal effect, above the distribution of the data. */
record CurveFigures(String xLabel, Confidence level, CurveUnit unit) {
    /** The height of the histogram, as a share of that of the curve. */
    private static final double HISTOGRAM = 0.2;

    /** {@code table} contains the values of {@code curve}, whose y axis is labelled {@code yLabel}. */
    void addFigures(Result.Builder result, Curve curve, Table table, String title, String yLabel, String outcome) {
        result.figure("response", title, drawChart(table, "response", yLabel, curve));
        if (curve.slope(curve.observed()[0]).isPresent()) {
            result.figure(
                    "slope", "The marginal effect", drawChart(table, "slope", "Marginal effect on " + outcome, curve));
        }
    }

    private XyChart drawChart(Table table, String column, String yLabel, Curve curve) {
        double[] lower = table.numbers(column + "_lower");
        double[] upper = table.numbers(column + "_upper");
        double height = HISTOGRAM * (StatUtils.max(upper) - StatUtils.min(lower));
        return XyChart.of(
                xLabel,
                yLabel,
                Series.line("Estimate", table.numbers("value"), table.numbers(column))
                        .withBand(level.label(), lower, upper),
                outline(
                        Histogram.of(
                                "",
                                Arrays.stream(curve.observed())
                                        .map(unit::convertFromData)
                                        .toArray()),
                        StatUtils.min(lower) - 1.1 * height,
                        height));
    }

    /** A histogram as steps that stand on a floor below the curve. */
    private static Series outline(Series bars, double floor, double height) {
        double half = bars.x().length > 1 ? (bars.x()[1] - bars.x()[0]) / 2 : 0;
        double tallest = StatUtils.max(bars.y());
        int corners = 2 * bars.x().length;
        return Series.line(
                        "Distribution of the data (no scale)",
                        IntStream.range(0, corners)
                                .mapToDouble(corner -> bars.x()[corner / 2] + (corner % 2 == 0 ? -half : half))
                                .toArray(),
                        IntStream.range(0, corners)
                                .mapToDouble(corner -> floor + height * bars.y()[corner / 2] / tallest)
                                .toArray())
                .styled(Series.Style.FAINT);
    }
}
