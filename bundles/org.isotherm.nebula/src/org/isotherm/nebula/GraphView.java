package org.isotherm.nebula;

import java.util.Arrays;
import java.util.List;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.nebula.visualization.internal.xygraph.undo.AxisPanOrZoomCommand;
import org.eclipse.nebula.visualization.internal.xygraph.undo.ZoomCommand;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.figures.DAxesFactory;
import org.eclipse.nebula.visualization.xygraph.figures.Legend;
import org.eclipse.nebula.visualization.xygraph.figures.ToolbarArmedXYGraph;
import org.eclipse.nebula.visualization.xygraph.figures.XYGraph;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.isotherm.results.chart.ChartStyle;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.View;
import org.isotherm.results.figure.XyChart;
import org.isotherm.ui.figure.FigureView;

/** An XYGraph with its toolbar. New values for the same figure, as in a live trace, keep the user's zoom. */
final class GraphView implements FigureView {
    private static final double MARGIN = 0.03;
    private static final int LEAST_HEIGHT_FOR_TOOLBAR = 280;

    private final Canvas canvas;
    private final LightweightSystem drawing;
    private final ChartStyle style;
    private ToolbarArmedXYGraph armed;
    private XYGraph graph;
    private List<Object> ownCommands;
    private Figure shown;

    GraphView(Composite parent, ChartStyle style) {
        this.style = style;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        drawing = new LightweightSystem(canvas);
        canvas.addListener(SWT.Resize, _ -> fitToolbar());
    }

    @Override
    public Control control() {
        return canvas;
    }

    @Override
    public void show(Figure figure) {
        if (figure == shown) {
            return;
        }
        XyChart chart = (XyChart) figure.chart();
        if (shown == null || !frame(shown).equals(frame(figure))) {
            createGraph(figure.title(), chart);
        }
        shown = figure;
        // An annotation that is tied to a trace would go on showing the old values.
        List.copyOf(graph.getPlotArea().getAnnotationList()).stream()
                .filter(annotation -> !annotation.isFree())
                .forEach(graph::removeAnnotation);
        List.copyOf(graph.getPlotArea().getTraceList()).forEach(graph::removeTrace);
        new Traces(graph, style).of(chart).forEach(graph::addTrace);
        for (Legend legend : graph.getLegendMap().values()) {
            legend.getTraceList().removeIf(trace -> trace.getName().isEmpty());
            legend.setDrawBorder(false);
            legend.setForegroundColor(Traces.colour(style.ink()));
            graph.setShowLegend(legend.getTraceList().size() > 1);
        }
        if (!isZoomed()) {
            graph.getAxisList().forEach(axis -> axis.performAutoScale(true));
        }
    }

    @Override
    public View view() {
        return graph != null && isZoomed()
                ? View.of(limits(graph.getPrimaryXAxis()), limits(graph.getPrimaryYAxis()))
                : View.WHOLE;
    }

    private static View.Limits limits(Axis axis) {
        return new View.Limits(axis.getRange().getLower(), axis.getRange().getUpper());
    }

    private boolean isZoomed() {
        return Arrays.stream(graph.getOperationsManager().getUndoCommands())
                .filter(command -> !ownCommands.contains(command))
                .anyMatch(command -> command instanceof ZoomCommand || command instanceof AxisPanOrZoomCommand);
    }

    private static List<Object> frame(Figure figure) {
        XyChart chart = (XyChart) figure.chart();
        return List.of(figure.name(), figure.title(), chart.x(), chart.y());
    }

    private void createGraph(String title, XyChart chart) {
        Color paper = Traces.colour(style.background());
        // The default axes round every tick to two decimals.
        graph = new XYGraph(new DAxesFactory());
        graph.setTitle(title);
        graph.setTitleColor(Traces.colour(style.ink()));
        graph.getPlotArea().setBackgroundColor(paper);
        describe(graph.getPrimaryXAxis(), chart.x().label(), chart.x().logarithmic());
        describe(graph.getPrimaryYAxis(), chart.y().label(), chart.y().logarithmic());
        graph.getPrimaryYAxis().setShowMajorGrid(true);
        // Making an axis logarithmic is recorded as a zoom.
        ownCommands = List.of(graph.getOperationsManager().getUndoCommands());
        armed = new ToolbarArmedXYGraph(graph);
        armed.setBackgroundColor(paper);
        drawing.setContents(armed);
        fitToolbar();
    }

    /** In a form's preview, the toolbar would leave no room for the plot. */
    private void fitToolbar() {
        if (armed != null) {
            armed.setShowToolbar(canvas.getSize().y >= LEAST_HEIGHT_FOR_TOOLBAR);
        }
    }

    private void describe(Axis axis, String label, boolean logarithmic) {
        axis.setTitle(label);
        axis.setTitleFont(canvas.getFont());
        axis.setLogScale(logarithmic);
        axis.setAutoScaleThreshold(MARGIN);
        axis.setMinorTicksVisible(false);
        axis.setForegroundColor(Traces.colour(style.ink()));
        axis.setMajorGridColor(Traces.blend(style.ink(), style.background(), 0.15));
    }
}
