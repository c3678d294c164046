package org.isotherm.ui.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.isotherm.model.Declarations;
import org.isotherm.model.Headings;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.StudyValidator;
import org.isotherm.model.study.Named;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Names;
import org.isotherm.solver.module.StepKind;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.ChildList;
import org.isotherm.ui.session.Clipping;
import org.isotherm.ui.session.PartEdits;
import org.isotherm.ui.session.Selection;
import org.isotherm.ui.session.StepEdits;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.session.Wiring;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.SimpleAction;
import org.isotherm.ui.widgets.Widgets;

/** What can be done to the selected steps or parts, with the questions that go with it. */
public record StepActions(StudySession session) {
    private StudyDocument document() {
        return session.document();
    }

    private Selection selection() {
        return session.selection();
    }

    private boolean areSteps() {
        return selection().parts().getFirst() instanceof Step;
    }

    /** Whether the selection can be duplicated, copied or deleted. */
    boolean canEdit() {
        return session.isEditable() && selection().isUniform();
    }

    boolean canEditOne() {
        return canEdit() && selection().parts().size() == 1;
    }

    boolean canRename() {
        return canEditOne() && selection().parts().getFirst() instanceof Named;
    }

    boolean canGroup() {
        return session.isEditable() && !selection().stepsWithGroups().isEmpty();
    }

    void add() {
        add("Add a Step", _ -> true);
    }

    void addNext() {
        add(
                "Add a Step That Uses "
                        + Names.list(selection().steps().stream()
                                .map(StudyPaths::segment)
                                .toList()),
                kind -> selection().steps().stream()
                        .anyMatch(step ->
                                new Wiring(session).socket(kind.type(), step).isPresent()));
    }

    private void add(String title, Predicate<StepKind<?>> wanted) {
        new AddDialog(session, title, wanted, selection().steps()).choose().ifPresent(step -> {
            new Wiring(session).connect(step, selection().steps());
            new StepEdits(document())
                    .add(List.of(step), selection().stepsWithGroups(), "Add " + Declarations.label(step.eClass()));
            session.reveal(step.getName());
        });
    }

    /** Offers the parts that the selected step or part can hold, and those that can stand beside it. */
    void fillPartsMenu(IMenuManager menu) {
        if (!canEditOne()) {
            return;
        }
        EObject selected = selection().parts().getFirst();
        Stream.concat(
                        ChildList.of(selected).stream(),
                        Stream.of(selected)
                                .filter(part -> !(part instanceof Step))
                                .map(ChildList::holding))
                .forEach(list -> {
                    IMenuManager branch = list.types().size() == 1
                            ? menu
                            : new MenuManager("Add to " + Declarations.label(list.feature()));
                    list.types()
                            .forEach(type -> branch.add(new SimpleAction(
                                    branch == menu
                                            ? "Add to " + Declarations.label(list.feature())
                                            : Declarations.label(type),
                                    () -> session.select(List.of(
                                            new PartEdits(document()).add(list, type, Optional.of(selected)))))));
                    if (branch != menu) {
                        menu.add(branch);
                    }
                });
    }

    void browseForData() {
        Prompts.fileToOpen("Import Data", document().file().getParent(), "*")
                .ifPresent(file -> Studies.importData(session, file));
    }

    void duplicate() {
        session.select(
                areSteps()
                        ? new StepEdits(document()).duplicate(selection().steps())
                        : new PartEdits(document()).duplicate(selection().parts()));
    }

    void move(int places) {
        if (areSteps()) {
            new StepEdits(document()).move(selection().steps().getFirst(), places);
        } else {
            new PartEdits(document()).move(selection().parts().getFirst(), places);
        }
    }

    void rename() {
        EObject part = selection().parts().getFirst();
        if (!(part instanceof Step step)) {
            session.reveal(StudyPaths.of(part) + ".name");
            return;
        }
        List<String> others = document().study().getSteps().stream()
                .filter(other -> other != step)
                .map(StudyPaths::segment)
                .toList();
        InputDialog dialog = new InputDialog(
                Prompts.shell(),
                "Rename",
                "Steps that use this one will follow. New name:",
                StudyPaths.segment(step),
                name -> StudyValidator.nameFault(name, others).orElse(null));
        if (dialog.open() == Window.OK && !dialog.getValue().equals(step.getName())) {
            new StepEdits(document()).rename(step, dialog.getValue());
        }
    }

    void group() {
        List<Step> steps = selection().stepsWithGroups();
        InputDialog dialog = new InputDialog(
                Prompts.shell(),
                "Heading",
                "The heading over the selected steps. Leave it empty for none:",
                Headings.of(document().study()).get(steps.getFirst()),
                null);
        if (dialog.open() == Window.OK) {
            new StepEdits(document()).group(steps, dialog.getValue().strip());
        }
    }

    public void delete() {
        if (!canEdit()) {
            return;
        }
        if (!areSteps()) {
            new PartEdits(document()).delete(selection().parts());
            return;
        }
        StepEdits edits = new StepEdits(document());
        List<Step> steps = selection().steps();
        List<String> broken = edits.dependants(steps);
        if (broken.isEmpty()
                || Prompts.ask(
                        "Delete",
                        "These steps will no longer run: " + Names.list(broken) + ".\n\nYou can undo the deletion.",
                        "Delete",
                        "Keep")) {
            edits.delete(steps);
        }
    }

    public void copy() {
        if (canEdit()) {
            Clipping clipping = new Clipping(document());
            Widgets.attempt(
                    "Cannot copy",
                    () -> Clipboards.putText(
                            areSteps()
                                    ? clipping.ofSteps(selection().steps())
                                    : clipping.ofParts(selection().parts())));
        }
    }

    public void paste() {
        if (session.isEditable()) {
            Widgets.attempt(
                    "Cannot paste",
                    () -> session.select(new Clipping(document())
                            .paste(
                                    Clipboards.text(),
                                    selection().parts().stream().reduce((_, later) -> later))));
        }
    }
}
