package org.isotherm.results.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.isotherm.results.figure.Plate;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;

/** The panels of a plate, each a chart of its own, in rows. */
final class PlatePlot extends XYPlot {
    private static final long serialVersionUID = 1;

    private final transient Plate plate;
    private final transient ChartStyle style;

    PlatePlot(Plate plate, ChartStyle style) {
        this.plate = plate;
        this.style = style;
    }

    @Override
    public void draw(Graphics2D canvas, Rectangle2D space, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        int count = plate.panels().size();
        int columns = Math.min(count, plate.columns());
        double width = space.getWidth() / columns;
        double height = space.getHeight() / ((count + columns - 1) / columns);
        for (int place = 0; place < count; place++) {
            Plate.Panel panel = plate.panels().get(place);
            Charts.create(panel.figure(), panel.view(), style, ChartStyle.TEXT + 1)
                    .draw(
                            canvas,
                            new Rectangle2D.Double(
                                    space.getX() + place % columns * width,
                                    space.getY() + place / columns * height,
                                    width,
                                    height));
        }
    }
}
