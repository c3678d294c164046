package org.isotherm.nebula;

import org.eclipse.swt.widgets.Composite;
import org.isotherm.results.chart.ChartStyle;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.XyChart;
import org.isotherm.ui.figure.FigureRenderer;
import org.isotherm.ui.figure.FigureView;

/** Draws lines, points, bands and histograms. XYGraph has no categories, heat maps or maps. */
public final class NebulaRenderer implements FigureRenderer {
    @Override
    public boolean supports(Figure figure) {
        return figure.chart() instanceof XyChart;
    }

    @Override
    public FigureView create(Composite parent, ChartStyle style) {
        return new GraphView(parent, style);
    }
}
