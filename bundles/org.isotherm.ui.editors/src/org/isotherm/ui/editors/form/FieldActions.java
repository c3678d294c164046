package org.isotherm.ui.editors.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Display;
import org.isotherm.model.Declarations;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.analysis.Starters;
import org.isotherm.ui.commands.AddDialog;
import org.isotherm.ui.session.ChildList;
import org.isotherm.ui.session.PartEdits;
import org.isotherm.ui.session.StepEdits;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.session.Wiring;
import org.isotherm.ui.widgets.SimpleAction;

/** What a field's buttons can add to the study: a step for an empty input, or an analysis of a number. */
record FieldActions(StudySession session, Setting setting) {
    void addInput() {
        Catalog catalog = session.document().plan().catalog();
        new AddDialog(
                        session,
                        "New Step for " + setting.parameter().label(),
                        kind -> catalog.fits((Step) EcoreUtil.create(kind.type()), setting.parameter()),
                        List.of())
                .choose()
                .ifPresent(step -> {
                    new StepEdits(session.document()).addFor(setting, step);
                    session.reveal(step.getName());
                });
    }

    void fillAnalysisMenu(IMenuManager menu) {
        Optional<String> quantity =
                Optional.of(setting).filter(Starters::suits).flatMap(new Wiring(session)::quantityAfter);
        menu.add(new SimpleAction("Sweep This", () -> add(Starters.sweep(setting, quantity.orElseThrow())))
                .enabledIf(quantity.isPresent()));
        menu.add(new SimpleAction("Make Uncertain", () -> makeUncertain(quantity.orElseThrow()))
                .enabledIf(quantity.isPresent()));
        if (quantity.isEmpty()) {
            menu.add(new SimpleAction(
                            Starters.suits(setting)
                                    ? "No step that uses it has a headline result"
                                    : "It needs a value first",
                            () -> {})
                    .enabledIf(false));
        }
    }

    private void makeUncertain(String quantity) {
        Starters.monteCarloOf(session.document().study(), setting, quantity)
                .ifPresentOrElse(
                        analysis -> {
                            new PartEdits(session.document())
                                    .add(
                                            ChildList.of(analysis).getFirst(),
                                            List.of(Starters.distribution(setting)),
                                            Optional.empty(),
                                            "Make Uncertain");
                            show(analysis);
                        },
                        () -> add(Starters.monteCarlo(setting, quantity)));
    }

    private void add(Step analysis) {
        new StepEdits(session.document())
                .add(
                        List.of(analysis),
                        StudyPaths.stepOf(setting.owner()).stream().toList(),
                        "Add " + Declarations.label(analysis.eClass()));
        show(analysis);
    }

    /** The form that holds the menu goes with the selection, so that waits until the menu has closed. */
    private void show(Step analysis) {
        Display.getCurrent().asyncExec(() -> session.reveal(StudyPaths.segment(analysis)));
    }
}
