package org.isotherm.solver.analysis;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.View;
import org.isotherm.solver.model.AnalysisFactory;
import org.isotherm.solver.model.Panel;
import org.isotherm.solver.model.PaperFigure;
import org.isotherm.solver.model.SeriesEdit;

/** Starts figures for a paper from the figures in a window. */
public final class PaperFigures {
    private PaperFigures() {}

    public static boolean isOne(Step step) {
        return step instanceof PaperFigure;
    }

    public static Step of(String step, Figure figure, View view) {
        PaperFigure made = AnalysisFactory.eINSTANCE.createPaperFigure();
        made.setName("figure");
        made.getPanels().add((Panel) panel(step, figure, view));
        return made;
    }

    /** It lists the series, ready to be edited, and keeps the view's ranges. */
    public static EObject panel(String step, Figure figure, View view) {
        Panel panel = AnalysisFactory.eINSTANCE.createPanel();
        panel.setStep(step);
        panel.setFigure(figure.name());
        panel.setXFrom(limit(view.across().lowest()));
        panel.setXTo(limit(view.across().highest()));
        panel.setYFrom(limit(view.upward().lowest()));
        panel.setYTo(limit(view.upward().highest()));
        List<String> names = PanelEditing.seriesNames(figure.chart());
        // A series that bears its step's name would be lost to a renaming.
        for (String name : names.size() > 1 && !names.contains(step) ? names : List.<String>of()) {
            SeriesEdit edit = AnalysisFactory.eINSTANCE.createSeriesEdit();
            edit.setSeries(name);
            panel.getSeries().add(edit);
        }
        return panel;
    }

    private static Double limit(double value) {
        return Double.isNaN(value) ? null : Numbers.parse(Numbers.rounded(value, 4));
    }
}
