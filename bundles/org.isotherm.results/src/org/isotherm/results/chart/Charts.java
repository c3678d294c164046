package org.isotherm.results.chart;

import java.awt.RenderingHints;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Chart;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.HeatMap;
import org.isotherm.results.figure.Plate;
import org.isotherm.results.figure.ShapeMap;
import org.isotherm.results.figure.View;
import org.isotherm.results.figure.XyChart;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Draws figure descriptions with JFreeChart. It needs no display. */
public final class Charts {
    static {
        // Otherwise upright labels are drawn as shapes, and cannot be selected in SVG or PDF.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private Charts() {}

    public static JFreeChart create(Figure figure, ChartStyle style) {
        return create(figure, View.WHOLE, style, ChartStyle.TITLE);
    }

    static JFreeChart create(Figure figure, View view, ChartStyle style, float titleSize) {
        XYPlot plot = plot(figure.chart(), view, style);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        JFreeChart chart = new JFreeChart(
                null,
                null,
                plot,
                view.legend() != View.Legend.NONE && plot.getLegendItems().getItemCount() > 0);
        chart.setBackgroundPaint(style.background());
        chart.setTextAntiAlias(true);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        if (!figure.title().isEmpty()) {
            TextTitle title = new TextTitle(figure.title(), Typeface.of(figure.title(), titleSize));
            title.setPaint(style.ink());
            title.setHorizontalAlignment(HorizontalAlignment.LEFT);
            title.setTextAlignment(HorizontalAlignment.LEFT);
            title.setPadding(
                    plot instanceof PlatePlot ? 8 : 0,
                    plot instanceof PlatePlot ? 14 : 10,
                    plot instanceof PlatePlot ? 0 : 8,
                    0);
            chart.setTitle(title);
        }
        if (plot instanceof PlatePlot) {
            return chart;
        }
        chart.setPadding(new RectangleInsets(8, 4, 4, 14));
        boolean upright = plot.getOrientation() == PlotOrientation.VERTICAL;
        limit(upright ? plot.getDomainAxis() : plot.getRangeAxis(), view.across());
        limit(upright ? plot.getRangeAxis() : plot.getDomainAxis(), view.upward());
        if (chart.getLegend() != null) {
            style(chart.getLegend(), plot, view, style);
        }
        if (plot instanceof AreaPlot areas && view.legend() != View.Legend.NONE) {
            chart.addSubtitle(areas.legend(style));
        }
        return chart;
    }

    private static void style(LegendTitle legend, XYPlot plot, View view, ChartStyle style) {
        LegendItemCollection items = plot.getLegendItems();
        legend.setItemFont(Typeface.of(
                IntStream.range(0, items.getItemCount())
                        .mapToObj(item -> items.get(item).getLabel())
                        .collect(Collectors.joining()),
                ChartStyle.TEXT));
        legend.setBackgroundPaint(null);
        legend.setItemPaint(style.ink());
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, view.legend() == View.Legend.RIGHT ? 0 : 14));
        legend.setPosition(
                view.legend() == View.Legend.RIGHT
                        ? RectangleEdge.RIGHT
                        : view.legend() == View.Legend.ABOVE ? RectangleEdge.TOP : RectangleEdge.BOTTOM);
    }

    /** An automatic end that would pass the stated one gives way. */
    private static void limit(ValueAxis axis, View.Limits limits) {
        if (limits.equals(View.Limits.AUTOMATIC)) {
            return;
        }
        double lowest = Double.isNaN(limits.lowest()) ? axis.getLowerBound() : limits.lowest();
        double highest = Double.isNaN(limits.highest()) ? axis.getUpperBound() : limits.highest();
        double span = axis.getRange().getLength();
        if (lowest < highest) {
            axis.setRange(lowest, highest);
        } else if (Double.isNaN(limits.highest())) {
            axis.setRange(lowest, lowest + span);
        } else {
            axis.setRange(axis instanceof LogAxis ? highest / 10 : highest - span, highest);
        }
    }

    private static XYPlot plot(Chart chart, View view, ChartStyle style) {
        return switch (chart) {
            case BarChart bars -> BarPlots.create(bars, style, view.colours());
            case HeatMap cells -> AreaPlot.of(cells, style);
            case Plate plate -> new PlatePlot(plate, style);
            case ShapeMap map -> AreaPlot.of(map, style);
            case XyChart lines -> XyPlots.create(lines, style.recoloured(view.colours()));
        };
    }
}
