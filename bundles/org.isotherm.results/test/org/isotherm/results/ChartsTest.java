package org.isotherm.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.results.chart.ChartStyle;
import org.isotherm.results.chart.Charts;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Chart;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;

/** What is drawn, as far as a wrong drawing would misstate a number. */
class ChartsTest {
    private static final double[] X = {0, 1, 2};

    private static XYPlot plot(Chart chart) {
        return Charts.create(new Figure("f", "F", chart), ChartStyle.PAPER).getXYPlot();
    }

    private static List<String> legend(XYPlot plot) {
        return IntStream.range(0, plot.getLegendItems().getItemCount())
                .mapToObj(i -> plot.getLegendItems().get(i).getLabel())
                .toList();
    }

    @Test
    void theAxisHoldsAWholeBandDespiteGaps() {
        XYPlot plot = plot(XyChart.of(
                "x",
                "y",
                Series.line("a", X, new double[] {1, Double.NaN, 2})
                        .withBand("95 %", new double[] {-7, Double.NaN, 0}, new double[] {2, Double.NaN, 9})));
        assertTrue(plot.getRangeAxis().getRange().contains(-7)
                && plot.getRangeAxis().getRange().contains(9));
    }

    @Test
    void aHistogramStartsAtZero() {
        assertEquals(
                0,
                plot(XyChart.of(
                                "x",
                                "%",
                                Series.line("", X, new double[] {30, 40, 30}).styled(Series.Style.BARS)))
                        .getRangeAxis()
                        .getLowerBound());
    }

    @Test
    void barsAndTheirIntervalsFitTheAxis() {
        XYPlot plot = plot(new BarChart(
                "v",
                List.of("a", "b"),
                List.of(new BarChart.Group(
                        "g",
                        new double[] {110, 120},
                        Optional.of(new Band("90 %", new double[] {105, 80}, new double[] {115, 160})))),
                100));
        assertTrue(plot.getRangeAxis().getRange().contains(80)
                && plot.getRangeAxis().getRange().contains(160));
        assertEquals(List.of("90 %"), legend(plot));
    }

    @Test
    void theLegendNamesEachNamedLineInOrder() {
        assertEquals(
                List.of("b", "a"),
                legend(plot(XyChart.of(
                        "x",
                        "y",
                        Series.line("b", X, X),
                        Series.line("", X, X).styled(Series.Style.FAINT),
                        Series.line("a", X, X)))));
    }

    @Test
    void aSeriesOfUnequalLengthsIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> Series.line("a", X, new double[2]));
    }
}
