package org.isotherm.results.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Builds the plot of an {@link XyChart}: bands at the back, then each series in its own layer. */
final class XyPlots {
    private static final double BAND_OPACITY = 0.16;
    private static final int MANY_POINTS = 300;
    /** With more series than this that have bands, one grey key stands for them all. */
    private static final int MOST_WITH_BAND_KEYS = 3;

    private final ChartStyle style;
    private final XYPlot plot = new FittedPlot();
    private final LegendItemCollection legend = new LegendItemCollection();
    private int layers;
    private final Set<Series.Style> marked = EnumSet.noneOf(Series.Style.class);

    private XyPlots(ChartStyle style) {
        this.style = style;
    }

    static XYPlot create(XyChart chart, ChartStyle style) {
        return new XyPlots(style).build(chart);
    }

    private XYPlot build(XyChart chart) {
        boolean wholeX = chart.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .allMatch(x -> x == Math.rint(x));
        plot.setDomainAxis(Axes.numeric(chart.x(), wholeX, style));
        plot.setRangeAxis(Axes.numeric(chart.y(), false, style));
        plot.getDomainAxis().setLowerMargin(0.015);
        plot.getDomainAxis().setUpperMargin(0.015);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(style.grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setRangeZeroBaselineVisible(!chart.y().logarithmic());
        plot.setRangeZeroBaselinePaint(style.faint());
        plot.setRangeZeroBaselineStroke(new BasicStroke(1));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        List<Series> all = chart.series();
        List<Integer> places = new ArrayList<>();
        int next = 0;
        for (Series series : all) {
            places.add(
                    series.style() == Series.Style.FAINT ? 0 : series.colour().orElse(next++));
        }
        Stream.of(Series.Style.LINE, Series.Style.DASHED)
                .filter(kind -> IntStream.range(0, all.size())
                                .filter(i -> all.get(i).style() == kind)
                                .map(places::get)
                                .distinct()
                                .count()
                        > 1)
                .forEach(marked::add);
        IntStream.range(0, all.size())
                .forEach(i -> all.get(i)
                        .bands()
                        .forEach(band -> addBand(all.get(i), band, colour(all.get(i), places.get(i)))));
        IntStream.range(0, all.size()).forEach(i -> addSeries(all.get(i), places.get(i)));
        plot.setFixedLegendItems(
                bandLegend(all, places, legend.getItemCount() == 1 ? new LegendItemCollection() : legend));
        return plot;
    }

    private Color colour(Series series, int place) {
        return series.style() == Series.Style.FAINT ? style.faint() : style.colour(place);
    }

    private void addBand(Series series, Band band, Color colour) {
        YIntervalSeries values = new YIntervalSeries("", false, true);
        for (int i = 0; i < series.x().length; i++) {
            if (Double.isFinite(band.lower()[i] + band.upper()[i])) {
                values.add(series.x()[i], band.lower()[i], band.lower()[i], band.upper()[i]);
            }
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(values);
        DeviationRenderer renderer = new DeviationRenderer(false, false);
        renderer.setSeriesFillPaint(0, colour);
        renderer.setAlpha((float) BAND_OPACITY);
        addLayer(data, renderer);
    }

    private void addSeries(Series series, int place) {
        Color colour = colour(series, place);
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries(series.name(), new double[][] {series.x(), series.y()});
        LegendItem item = new LegendItem(series.name(), colour);
        if (series.style() == Series.Style.BARS) {
            if (plot.getRangeAxis() instanceof NumberAxis axis) {
                axis.setAutoRangeIncludesZero(true);
                axis.setAutoRangeStickyZero(true);
            }
            XYBarRenderer bars = new XYBarRenderer(0.06);
            bars.setBarPainter(new StandardXYBarPainter());
            bars.setShadowVisible(false);
            bars.setSeriesPaint(0, ChartStyle.translucent(colour, 0.75));
            addLayer(new XYBarDataset(data, series.x().length > 1 ? series.x()[1] - series.x()[0] : 1), bars);
        } else {
            boolean points = series.style() == Series.Style.POINTS || series.x().length == 1;
            boolean crowded = points && series.x().length > MANY_POINTS;
            boolean markers = !points && marked.contains(series.style());
            XYLineAndShapeRenderer renderer =
                    markers ? Markers.alongLine(series.x().length, place) : new XYLineAndShapeRenderer(!points, points);
            renderer.setDrawSeriesLineAsPath(true);
            renderer.setDrawOutlines(false);
            renderer.setSeriesPaint(0, crowded ? ChartStyle.translucent(colour, 0.35) : colour);
            renderer.setSeriesStroke(0, stroke(series.style(), place));
            renderer.setSeriesShape(0, Markers.of(place, crowded ? 1.6f : series.x().length == 1 ? 6 : 3.3f));
            addLayer(data, renderer);
            item = points
                    ? new LegendItem(series.name(), null, null, null, Markers.of(place, 3.5f), colour)
                    : new LegendItem(
                            series.name(),
                            null,
                            null,
                            null,
                            markers,
                            Markers.of(place, 3.3f),
                            true,
                            colour,
                            false,
                            colour,
                            new BasicStroke(0),
                            true,
                            new Line2D.Double(-11, 0, 11, 0),
                            stroke(series.style(), place),
                            colour);
        }
        if (!series.name().isEmpty()) {
            legend.add(item);
        }
    }

    private LegendItemCollection bandLegend(List<Series> all, List<Integer> places, LegendItemCollection items) {
        long banded = all.stream().filter(series -> !series.bands().isEmpty()).count();
        boolean named = banded > 1 || marked.contains(Series.Style.LINE);
        Set<String> keys = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            for (Band band : series.bands()) {
                boolean own = banded <= MOST_WITH_BAND_KEYS;
                String label =
                        own && named && !series.name().isEmpty() ? series.name() + ", " + band.label() : band.label();
                // An inner band is seen through the outer ones, and so is darker.
                long layered = series.bands().stream()
                        .filter(other -> width(other) >= width(band))
                        .count();
                if (keys.add(label)) {
                    items.add(new LegendItem(
                            label,
                            null,
                            null,
                            null,
                            new Rectangle2D.Double(-7, -5, 14, 10),
                            ChartStyle.translucent(
                                    own ? colour(series, places.get(i)) : style.ink(),
                                    1 - Math.pow(1 - BAND_OPACITY, layered))));
                }
            }
        }
        return items;
    }

    private static double width(Band band) {
        return IntStream.range(0, band.lower().length)
                .mapToDouble(i -> band.upper()[i] - band.lower()[i])
                .filter(Double::isFinite)
                .sum();
    }

    /** Once the palette is used up, dots tell the later series from the earlier. */
    private Stroke stroke(Series.Style kind, int place) {
        float[] dashes = kind == Series.Style.DASHED
                ? new float[] {6, 4}
                : place >= style.palette().size() ? new float[] {2, 3} : null;
        return new BasicStroke(
                kind == Series.Style.FAINT ? 1.2f : 2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    private void addLayer(XYDataset data, XYItemRenderer renderer) {
        plot.setDataset(layers, data);
        plot.setRenderer(layers++, renderer);
    }
}
