package org.isotherm.results.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.Map;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.BarChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Builds the plot of a {@link BarChart}, on numeric axes so that intervals and zooming work as in any other chart. */
final class BarPlots {
    private static final double GROUP_WIDTH = 0.72;

    private BarPlots() {}

    static XYPlot create(BarChart chart, ChartStyle style, Map<Integer, Integer> colours) {
        SymbolAxis categories = createCategoryAxis(chart, style);
        categories.setGridBandsVisible(false);
        categories.setInverted(true);
        categories.setTickMarksVisible(false);
        XYIntervalSeriesCollection bars = new XYIntervalSeriesCollection();
        YIntervalSeriesCollection intervals = new YIntervalSeriesCollection();
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setUseYInterval(true);
        renderer.setBase(chart.base());
        YIntervalSeries whiskers = new YIntervalSeries("", false, true);
        LegendItemCollection legend = new LegendItemCollection();
        double width = GROUP_WIDTH / chart.groups().size();
        for (int g = 0; g < chart.groups().size(); g++) {
            BarChart.Group group = chart.groups().get(g);
            XYIntervalSeries series = new XYIntervalSeries(g, false, true);
            for (int i = 0; i < group.values().length; i++) {
                double centre = i - GROUP_WIDTH / 2 + (g + 0.5) * width;
                double value = group.values()[i];
                series.add(
                        centre,
                        centre - width / 2,
                        centre + width / 2,
                        value,
                        Math.min(value, chart.base()),
                        Math.max(value, chart.base()));
                if (group.interval().isPresent()) {
                    whiskers.add(
                            centre,
                            value,
                            group.interval().get().lower()[i],
                            group.interval().get().upper()[i]);
                }
            }
            bars.addSeries(series);
            Color colour = colours.containsKey(g) ? new Color(colours.get(g)) : style.barColour(g);
            renderer.setSeriesPaint(g, colour);
            if (chart.groups().size() > 1) {
                legend.add(new LegendItem(group.name(), colour));
            }
        }
        intervals.addSeries(whiskers);
        XYErrorRenderer errors = new XYErrorRenderer();
        errors.setDrawXError(false);
        errors.setDefaultShapesVisible(false);
        errors.setErrorPaint(style.ink());
        chart.groups().stream()
                .flatMap(group -> group.interval().stream())
                .findFirst()
                .ifPresent(band -> legend.add(new LegendItem(
                        band.label(),
                        null,
                        null,
                        null,
                        new Line2D.Double(-8, 0, 8, 0),
                        new BasicStroke(1),
                        style.ink())));
        XYPlot plot = new FittedPlot();
        plot.setDomainAxis(categories);
        plot.setRangeAxis(Axes.numeric(Axis.linear(chart.valueLabel()), false, style));
        plot.setDataset(bars);
        plot.setRenderer(renderer);
        plot.setDataset(1, intervals);
        plot.setRenderer(1, errors);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(style.grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.addRangeMarker(new ValueMarker(chart.base(), style.faint(), new BasicStroke(1)));
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setFixedLegendItems(legend);
        categories.setRange(new Range(-0.6, chart.categories().size() - 0.4));
        return plot;
    }

    private static SymbolAxis createCategoryAxis(BarChart chart, ChartStyle style) {
        String[] labels = chart.categories().stream()
                .map(Typeface::replaceControlCharacters)
                .toArray(String[]::new);
        return Axes.styled(new SymbolAxis(null, labels), style);
    }
}
