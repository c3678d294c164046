package org.isotherm.ui.figure;

import org.eclipse.swt.widgets.Control;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.View;

/** A control that draws one figure description at a time. */
public interface FigureView {
    Control control();

    void show(Figure figure);

    /** The ranges that the user has zoomed to, which an export keeps. */
    default View view() {
        return View.WHOLE;
    }
}
