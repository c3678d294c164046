package org.isotherm.ui.result;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Display;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.View;
import org.isotherm.solver.analysis.PaperFigures;
import org.isotherm.ui.session.ChildList;
import org.isotherm.ui.session.PartEdits;
import org.isotherm.ui.session.StepEdits;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.SimpleAction;

/** Turns a figure on the screen into a step of the study, where its edits are kept. */
record FigureEdits(StudySession session, List<Step> steps, Figure figure, View view) {
    void fill(IMenuManager menu) {
        if (steps.size() > 1) {
            menu.add(new SimpleAction("First add a Comparison step of these, and edit its figure", () -> {})
                    .enabledIf(false));
            return;
        }
        StudyDocument document = session.document();
        String source = StudyPaths.segment(steps.getFirst());
        menu.add(new SimpleAction(
                        "Edit as a Figure for a Paper",
                        () -> show(new StepEdits(document)
                                .add(List.of(PaperFigures.of(source, figure, view)), steps, "Edit Figure")
                                .getFirst()))
                .enabledIf(session.isEditable()));
        document.study().getSteps().stream()
                .filter(PaperFigures::isOne)
                .forEach(plate -> menu.add(new SimpleAction("Add as a Panel to " + StudyPaths.segment(plate), () -> {
                            new PartEdits(document)
                                    .add(
                                            ChildList.of(plate).getFirst(),
                                            List.of(PaperFigures.panel(source, figure, view)),
                                            Optional.empty(),
                                            "Add Panel");
                            show(plate);
                        })
                        .enabledIf(session.isEditable())));
    }

    private void show(Step plate) {
        Display.getCurrent().asyncExec(() -> session.reveal(StudyPaths.segment(plate)));
    }
}
