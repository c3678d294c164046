package org.isotherm.ui.result;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.Digits;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Chart;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.ui.widgets.Widgets;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.XYPlot;

/** Finds the value under the mouse. */
record ChartHover(Point at, String text) {
    private static final double REACH = 40;

    static Optional<ChartHover> find(Chart chart, XYPlot plot, ChartRenderingInfo drawn, Point mouse) {
        Rectangle2D area = drawn.getPlotInfo().getDataArea();
        if (!area.contains(mouse.x, mouse.y)) {
            return Optional.empty();
        }
        if (chart instanceof XyChart lines) {
            return nearestPoint(lines, plot, area, mouse);
        }
        if (chart instanceof BarChart bars) {
            int row = (int) Math.round(plot.getDomainAxis().java2DToValue(mouse.y, area, plot.getDomainAxisEdge()));
            return Optional.of(row)
                    .filter(index -> index >= 0 && index < bars.categories().size())
                    .map(index -> new ChartHover(
                            mouse,
                            bars.categories().get(index)
                                    + bars.groups().stream()
                                            .map(group -> ("\n" + group.name() + " ").replace("\n ", "\n")
                                                    + number(group.values()[index]))
                                            .collect(Collectors.joining())));
        }
        return Optional.ofNullable(drawn.getEntityCollection().getEntity(mouse.x, mouse.y))
                .map(ChartEntity::getToolTipText)
                .map(text -> new ChartHover(mouse, text));
    }

    private static Optional<ChartHover> nearestPoint(XyChart chart, XYPlot plot, Rectangle2D area, Point mouse) {
        double least = REACH;
        ChartHover nearest = null;
        for (Series series : chart.series()) {
            for (int i = 0; i < series.x().length; i++) {
                double x = plot.getDomainAxis().valueToJava2D(series.x()[i], area, plot.getDomainAxisEdge());
                double y = plot.getRangeAxis().valueToJava2D(series.y()[i], area, plot.getRangeAxisEdge());
                double distance = Point2D.distance(x, y, mouse.x, mouse.y);
                if (distance < least) {
                    least = distance;
                    nearest = new ChartHover(new Point((int) Math.round(x), (int) Math.round(y)), describe(series, i));
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static String describe(Series series, int i) {
        return (series.name() + "\n" + number(series.x()[i]) + ": " + number(series.y()[i])
                        + series.bands().stream()
                                .map(band -> "\n" + band.label() + ": " + number(band.lower()[i]) + " to "
                                        + number(band.upper()[i]))
                                .collect(Collectors.joining()))
                .strip();
    }

    private static String number(double value) {
        return Digits.minus(Numbers.rounded(value, 5));
    }

    void paint(GC graphics, Point bounds) {
        Point size = graphics.textExtent(text, SWT.DRAW_DELIMITER);
        int x = at.x + size.x + 24 > bounds.x ? at.x - size.x - 20 : at.x + 10;
        int y = Math.max(0, at.y - size.y - 14);
        graphics.setAntialias(SWT.ON);
        graphics.setBackground(Widgets.paper());
        graphics.setForeground(Widgets.ink());
        graphics.drawOval(at.x - 4, at.y - 4, 8, 8);
        graphics.fillRectangle(x, y, size.x + 10, size.y + 6);
        graphics.drawText(text, x + 5, y + 3, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
        graphics.setForeground(Widgets.Tone.MUTED.colour());
        graphics.drawRectangle(x, y, size.x + 10, size.y + 6);
    }
}
