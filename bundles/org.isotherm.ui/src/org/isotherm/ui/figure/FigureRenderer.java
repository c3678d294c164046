package org.isotherm.ui.figure;

import org.eclipse.swt.widgets.Composite;
import org.isotherm.results.chart.ChartStyle;
import org.isotherm.results.figure.Figure;

/** What the extension point {@code org.isotherm.ui.renderers} takes: another way to draw figures in the workbench. */
public interface FigureRenderer {
    /** Figures that it does not support are drawn by the built-in renderer. */
    boolean supports(Figure figure);

    FigureView create(Composite parent, ChartStyle style);
}
