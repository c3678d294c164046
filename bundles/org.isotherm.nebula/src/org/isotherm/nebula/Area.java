package org.isotherm.nebula;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.nebula.visualization.xygraph.dataprovider.IDataProvider;
import org.eclipse.nebula.visualization.xygraph.dataprovider.ISample;
import org.eclipse.nebula.visualization.xygraph.figures.Trace;
import org.eclipse.nebula.visualization.xygraph.figures.XYGraph;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;

/** Fills the outline that its samples make. XYGraph's own areas reach to an axis, and its bars ignore the zoom. */
final class Area extends Trace {
    Area(String name, XYGraph graph, IDataProvider outline, Color colour, int alpha) {
        super(name, graph.getPrimaryXAxis(), graph.getPrimaryYAxis(), outline);
        setTraceType(Trace.TraceType.AREA);
        setTraceColor(colour);
        setAreaAlpha(alpha);
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        PointList outline = new PointList();
        // Annotations snap to these.
        getHotSampleList().clear();
        for (int i = 0; i < getDataProvider().getSize(); i++) {
            ISample corner = getDataProvider().getSample(i);
            getHotSampleList().add(corner);
            outline.addPoint(
                    getXAxis().getValuePosition(corner.getXValue(), false),
                    getYAxis().getValuePosition(corner.getYValue(), false));
        }
        graphics.pushState();
        graphics.setAntialias(SWT.ON);
        graphics.setBackgroundColor(getTraceColor());
        graphics.setAlpha(getAreaAlpha());
        graphics.fillPolygon(outline);
        graphics.popState();
    }
}
