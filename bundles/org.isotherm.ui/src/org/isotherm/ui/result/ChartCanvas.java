package org.isotherm.ui.result;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.isotherm.results.chart.ChartStyle;
import org.isotherm.results.chart.Charts;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Plate;
import org.isotherm.results.figure.Sheet;
import org.isotherm.results.figure.View;
import org.isotherm.results.figure.XyChart;
import org.isotherm.ui.figure.FigureView;
import org.isotherm.ui.widgets.Widgets;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Draws figures with JFreeChart, as the exporters do. Dragging a box zooms in, and a double click zooms out. */
final class ChartCanvas implements FigureView {
    private static final int SMALLEST_BOX = 8;

    private final Canvas canvas;
    private final ChartStyle style;
    private final ChartRenderingInfo drawn = new ChartRenderingInfo();
    private Figure figure;
    private JFreeChart chart;
    private Image image;
    private boolean zoomed;
    private Point dragStart;
    private Point mouse;

    ChartCanvas(Composite parent, ChartStyle style) {
        this.style = style;
        canvas = Widgets.paint(new Canvas(parent, SWT.DOUBLE_BUFFERED), Widgets.ink());
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, _ -> invalidate());
        canvas.addDisposeListener(_ -> dropImage());
        canvas.addListener(SWT.MouseDown, event -> dragStart = event.button == 1 ? new Point(event.x, event.y) : null);
        canvas.addListener(SWT.MouseMove, event -> moveMouse(new Point(event.x, event.y)));
        canvas.addListener(SWT.MouseExit, _ -> moveMouse(null));
        canvas.addListener(SWT.MouseUp, event -> zoomTo(new Point(event.x, event.y)));
        canvas.addListener(SWT.MouseDoubleClick, _ -> show(figure));
    }

    @Override
    public Control control() {
        return canvas;
    }

    @Override
    public void show(Figure shown) {
        figure = shown;
        zoomed = false;
        chart = Charts.create(figure, isPlate() ? ChartStyle.PAPER : style);
        // An entity for each of many points would cost more than drawing them; only areas need theirs.
        drawn.setEntityCollection(
                figure.chart() instanceof XyChart ? null : new org.jfree.chart.entity.StandardEntityCollection());
        invalidate();
    }

    private boolean isPlate() {
        return figure.chart() instanceof Plate;
    }

    @Override
    public View view() {
        if (!zoomed) {
            return View.WHOLE;
        }
        XYPlot plot = chart.getXYPlot();
        List<View.Limits> limits = Stream.of(plot.getDomainAxis(), plot.getRangeAxis())
                .map(axis -> new View.Limits(axis.getLowerBound(), axis.getUpperBound()))
                .toList();
        return plot.getOrientation() == PlotOrientation.VERTICAL
                ? View.of(limits.get(0), limits.get(1))
                : View.of(limits.get(1), limits.get(0));
    }

    /** A plate is shown as it will be printed: on white, in its own proportions. */
    private void draw(Graphics2D pixels, Point size) {
        drawn.clear();
        if (!isPlate()) {
            chart.draw(pixels, new Rectangle2D.Double(0, 0, size.x, size.y), drawn);
            return;
        }
        Sheet sheet = Sheet.of(figure);
        Rectangle2D page = new Rectangle2D.Double(0, 0, sheet.units(sheet.width()), sheet.units(sheet.height()));
        double scale = Math.min((size.x - 2) / page.getWidth(), (size.y - 2) / page.getHeight());
        pixels.setColor(style.background());
        pixels.fillRect(0, 0, size.x, size.y);
        pixels.translate((size.x - scale * page.getWidth()) / 2, 1);
        pixels.scale(scale, scale);
        chart.draw(pixels, page);
        pixels.setColor(java.awt.Color.GRAY);
        pixels.draw(page);
    }

    private void moveMouse(Point to) {
        mouse = to;
        canvas.redraw();
    }

    private void zoomTo(Point end) {
        Point start = dragStart;
        dragStart = null;
        if (start != null
                && !isPlate()
                && Math.abs(end.x - start.x) > SMALLEST_BOX
                && Math.abs(end.y - start.y) > SMALLEST_BOX) {
            zoomed = true;
            XYPlot plot = chart.getXYPlot();
            zoom(plot.getDomainAxis(), plot.getDomainAxisEdge(), start, end);
            zoom(plot.getRangeAxis(), plot.getRangeAxisEdge(), start, end);
            invalidate();
        }
    }

    private void zoom(ValueAxis axis, RectangleEdge edge, Point start, Point end) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        Rectangle2D area = drawn.getPlotInfo().getDataArea();
        double from = axis.java2DToValue(across ? start.x : start.y, area, edge);
        double to = axis.java2DToValue(across ? end.x : end.y, area, edge);
        if (Math.abs(to - from) > 1e-9 * Math.abs(to)) {
            axis.setRange(Math.min(from, to), Math.max(from, to));
        }
    }

    private void invalidate() {
        dropImage();
        canvas.redraw();
    }

    private void dropImage() {
        if (image != null) {
            image.dispose();
            image = null;
        }
    }

    private void paint(GC graphics) {
        Point size = canvas.getSize();
        if (chart == null) {
            return;
        }
        if (image == null) {
            image = new Image(canvas.getDisplay(), (ImageDataProvider)
                    zoom -> Rasters.draw(size, zoom, pixels -> draw(pixels, size)));
        }
        graphics.drawImage(image, 0, 0);
        if (mouse != null && dragStart != null) {
            graphics.setForeground(Widgets.Tone.MUTED.colour());
            graphics.drawRectangle(dragStart.x, dragStart.y, mouse.x - dragStart.x, mouse.y - dragStart.y);
        } else if (mouse != null && !isPlate()) {
            ChartHover.find(figure.chart(), chart.getXYPlot(), drawn, mouse)
                    .ifPresent(hover -> hover.paint(graphics, size));
        }
    }
}
