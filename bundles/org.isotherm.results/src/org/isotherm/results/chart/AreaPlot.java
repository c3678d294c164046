package org.isotherm.results.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.HeatMap;
import org.isotherm.results.figure.ShapeMap;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** The plot of a heat map or a map: shapes filled by a colour scale. */
final class AreaPlot extends XYPlot {
    private static final long serialVersionUID = 1;

    private final transient ColourScale scale;
    private final String valueLabel;
    private final boolean keepsProportions;
    private boolean legendBelow;
    private Rectangle2D extent;

    private AreaPlot(Axis x, Axis y, String valueLabel, ColourScale scale, boolean keepsProportions, ChartStyle style) {
        super(null, Axes.numeric(x, false, style), Axes.numeric(y, false, style), new XYLineAndShapeRenderer());
        this.scale = scale;
        this.valueLabel = valueLabel;
        this.keepsProportions = keepsProportions;
        legendBelow = keepsProportions;
        setDomainGridlinesVisible(false);
        setRangeGridlinesVisible(false);
        setAxisOffset(RectangleInsets.ZERO_INSETS);
    }

    static AreaPlot of(HeatMap map, ChartStyle style) {
        AreaPlot plot = new AreaPlot(
                Axis.linear(map.xLabel()),
                Axis.linear(map.yLabel()),
                map.valueLabel(),
                ColourScale.over(Arrays.stream(map.values()).flatMapToDouble(Arrays::stream), false),
                !map.outlines().isEmpty(),
                style);
        for (int i = 0; i < map.x().length; i++) {
            for (int j = 0; j < map.y().length; j++) {
                Rectangle2D cell = new Rectangle2D.Double();
                cell.setFrameFromDiagonal(
                        edge(map.x(), i), edge(map.y(), j), edge(map.x(), i + 1), edge(map.y(), j + 1));
                plot.add(
                        cell,
                        Numbers.rounded(map.x()[i], 5) + ", " + Numbers.rounded(map.y()[j], 5),
                        map.values()[i][j],
                        plot.scale.getPaint(map.values()[i][j]));
            }
        }
        if (!map.outlines().isEmpty()) {
            plot.addAnnotation(
                    new XYShapeAnnotation(path(map.outlines()), new BasicStroke(0.4f), new Color(0, 0, 0, 170)), false);
            // A form has little height for its preview.
            plot.legendBelow = false;
            plot.getDomainAxis().setVisible(false);
            plot.getRangeAxis().setVisible(false);
        }
        return plot.fitted();
    }

    static AreaPlot of(ShapeMap map, ChartStyle style) {
        AreaPlot plot = new AreaPlot(
                Axis.linear(""),
                Axis.linear(""),
                map.valueLabel(),
                ColourScale.over(map.areas().stream().mapToDouble(ShapeMap.Area::value), map.showsGains()),
                true,
                style);
        plot.getDomainAxis().setVisible(false);
        plot.getRangeAxis().setVisible(false);
        for (ShapeMap.Area area : map.areas()) {
            plot.add(path(area.rings()), area.name(), area.value(), style.faint());
        }
        return plot.fitted();
    }

    private static Path2D path(List<double[]> rings) {
        Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double[] ring : rings) {
            outline.moveTo(ring[0], ring[1]);
            for (int i = 2; i < ring.length; i += 2) {
                outline.lineTo(ring[i], ring[i + 1]);
            }
            outline.closePath();
        }
        return outline;
    }

    /** The border before cell {@code index}: halfway between two centres, and as far again at either end. */
    private static double edge(double[] centres, int index) {
        if (centres.length == 1) {
            return centres[0] + index - 0.5;
        }
        int after = Math.max(1, Math.min(centres.length - 1, index));
        return centres[after] + (index - after - 0.5) * (centres[after] - centres[after - 1]);
    }

    private void add(Shape shape, String name, double value, Color border) {
        XYShapeAnnotation area = new XYShapeAnnotation(shape, new BasicStroke(0.5f), border, scale.getPaint(value));
        area.setToolTipText(name + ": " + (Double.isNaN(value) ? "no value" : Numbers.rounded(value, 5)));
        addAnnotation(area, false);
        extent = extent == null ? shape.getBounds2D() : extent.createUnion(shape.getBounds2D());
    }

    private AreaPlot fitted() {
        if (extent != null) {
            getDomainAxis().setRange(extent.getMinX(), extent.getMaxX());
            getRangeAxis().setRange(extent.getMinY(), extent.getMaxY());
        }
        return this;
    }

    PaintScaleLegend legend(ChartStyle style) {
        ValueAxis axis = Axes.numeric(Axis.linear(valueLabel), false, style);
        PaintScaleLegend legend = new PaintScaleLegend(scale, axis);
        legend.setPosition(legendBelow ? RectangleEdge.BOTTOM : RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setMargin(
                legendBelow
                        ? new RectangleInsets(4, 90, 0, 90)
                        : new RectangleInsets(6, 6, keepsProportions ? 6 : 46, 0));
        legend.setStripWidth(12);
        legend.setBackgroundPaint(style.background());
        return legend;
    }

    @Override
    public void draw(Graphics2D canvas, Rectangle2D space, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        Rectangle2D used = space;
        if (keepsProportions) {
            double proportion = getDomainAxis().getRange().getLength()
                    / getRangeAxis().getRange().getLength();
            double width = Math.min(space.getWidth(), space.getHeight() * proportion);
            used = new Rectangle2D.Double(
                    space.getCenterX() - width / 2,
                    space.getCenterY() - width / proportion / 2,
                    width,
                    width / proportion);
        }
        super.draw(canvas, used, anchor, parent, info);
    }
}
