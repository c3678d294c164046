package org.isotherm.results.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;

/** A plot whose axis labels shrink until they fit along their axes. */
class FittedPlot extends XYPlot {
    private static final long serialVersionUID = 1;
    private static final float SMALLEST = 7;

    @Override
    public void draw(Graphics2D canvas, Rectangle2D space, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        boolean upright = getOrientation() == PlotOrientation.VERTICAL;
        fit(getDomainAxis(), canvas, upright ? space.getWidth() - 50 : space.getHeight() - 30);
        fit(getRangeAxis(), canvas, upright ? space.getHeight() - 30 : space.getWidth() * 0.6);
        super.draw(canvas, space, anchor, parent, info);
    }

    private static void fit(ValueAxis axis, Graphics2D canvas, double room) {
        if (axis.getLabel() != null) {
            Font usual = axis.getLabelFont().deriveFont(ChartStyle.TEXT);
            double length = usual.getStringBounds(axis.getLabel(), canvas.getFontRenderContext())
                    .getWidth();
            axis.setLabelFont(
                    length <= room
                            ? usual
                            : usual.deriveFont((float) Math.max(SMALLEST, ChartStyle.TEXT * room / length)));
        }
    }
}
