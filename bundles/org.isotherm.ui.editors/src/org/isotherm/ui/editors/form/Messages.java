package org.isotherm.ui.editors.form;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.isotherm.model.Problem;
import org.isotherm.solver.Diagnosis;
import org.isotherm.ui.Views;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.FixLinks;
import org.isotherm.ui.widgets.Widgets;

/** The problems of the step in a form, each with its cure. They stand below the form, so that no field ever moves. */
final class Messages {
    private static final int MOST_SHOWN = 3;

    private final StudySession session;
    private final Composite panel;
    private List<Diagnosis> shown = List.of();

    Messages(Composite parent, StudySession session) {
        this.session = session;
        panel = Widgets.panel(parent, 1);
        GridLayoutFactory.fillDefaults().margins(12, 4).spacing(0, 2).applyTo(panel);
        Widgets.wide(panel);
        Widgets.show(panel, false);
    }

    /** What is known before a run. The result tells how a run went. */
    void show(String path) {
        List<String> early =
                session.document().plan().warnings().stream().map(Problem::path).toList();
        List<Diagnosis> own = session.diagnoses().stream()
                .filter(found -> found.isWithin(path)
                        && (found.kind() == Diagnosis.Kind.INVALID
                                || found.kind() == Diagnosis.Kind.WARNING && early.contains(found.path())))
                .toList();
        if (own.equals(shown)) {
            return;
        }
        shown = own;
        Widgets.clear(panel);
        for (Diagnosis found : own.subList(0, Math.min(MOST_SHOWN, own.size()))) {
            Label text = Widgets.paragraph(
                    panel,
                    found.formatWithLabels(),
                    found.kind().isError() ? Widgets.Tone.ERROR : Widgets.Tone.WARNING);
            text.setToolTipText("Go to " + found.path());
            text.addListener(SWT.MouseUp, _ -> later(() -> session.reveal(found.path())));
            new FixLinks(panel, session::apply).showFixes(found.fixes());
        }
        if (own.size() > MOST_SHOWN) {
            Widgets.link(panel, own.size() - MOST_SHOWN + " more", () -> Views.show(Views.PROBLEMS));
        }
        Widgets.show(panel, !own.isEmpty());
        panel.getParent().layout(true, true);
    }

    /** The action disposes of the control that was clicked. */
    private void later(Runnable action) {
        panel.getDisplay().asyncExec(action);
    }
}
