package org.isotherm.ui.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.isotherm.results.chart.ChartStyle;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.View;
import org.isotherm.ui.figure.FigureRenderer;
import org.isotherm.ui.figure.FigureView;
import org.isotherm.ui.widgets.Widgets;

/** Shows one figure at a time, through an add-on's renderer if one takes it, and otherwise the built-in one. */
public final class FigurePanel {
    private static final String EXTENSION_POINT = "org.isotherm.ui.renderers";
    private static final List<FigureRenderer> ADD_ONS = addOns();

    private final Composite panel;
    private Optional<FigureRenderer> renderer = Optional.empty();
    private FigureView view;

    public FigurePanel(Composite parent) {
        panel = Widgets.panel(parent, 1);
    }

    private static List<FigureRenderer> addOns() {
        List<FigureRenderer> renderers = new ArrayList<>();
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
            try {
                renderers.add((FigureRenderer) element.createExecutableExtension("class"));
            } catch (CoreException e) {
                ILog.of(FigurePanel.class).log(e.getStatus());
            }
        }
        return renderers;
    }

    /** Charts on the screen follow the theme. Exports do not. */
    static ChartStyle style() {
        Color paper = Widgets.paper();
        return Widgets.isDark()
                ? ChartStyle.dark(new java.awt.Color(paper.getRed(), paper.getGreen(), paper.getBlue()))
                : ChartStyle.PAPER;
    }

    public Control control() {
        return panel;
    }

    View view() {
        return view == null ? View.WHOLE : view.view();
    }

    public void show(Figure figure) {
        Optional<FigureRenderer> wanted =
                ADD_ONS.stream().filter(each -> each.supports(figure)).findFirst();
        if (view == null || !wanted.equals(renderer)) {
            Widgets.clear(panel);
            ChartStyle style = style();
            renderer = wanted;
            view = wanted.map(each -> each.create(panel, style)).orElseGet(() -> new ChartCanvas(panel, style));
            Widgets.fill(view.control());
            panel.layout();
        }
        panel.setData(figure);
        view.show(figure);
    }
}
