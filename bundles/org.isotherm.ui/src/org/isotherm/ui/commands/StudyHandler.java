package org.isotherm.ui.commands;

import java.util.List;
import java.util.Optional;
import org.isotherm.model.MainResults;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.SessionPart;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudySession;

/** The commands that act on the study in front, whichever editor or view has the focus. */
public final class StudyHandler extends NamedHandler {
    @Override
    protected Optional<Behaviour> behaviour(String command) {
        return Sessions.active().map(session -> of(command, session));
    }

    private static Behaviour of(String command, StudySession session) {
        StudyDocument document = session.document();
        StepActions steps = new StepActions(session);
        List<Step> selected = session.selection().steps();
        return switch (command) {
            case "undo" -> new Behaviour(() -> document.undoLabel().isPresent(), document::undo);
            case "redo" -> new Behaviour(() -> document.redoLabel().isPresent(), document::redo);
            case "revert" -> new Behaviour(document::isDirty, session.saving()::revert);
            case "add" -> new Behaviour(session::isEditable, steps::add);
            case "addNext" -> new Behaviour(() -> session.isEditable() && !selected.isEmpty(), steps::addNext);
            case "importData" -> new Behaviour(session::isEditable, steps::browseForData);
            case "rename" -> new Behaviour(steps::canRename, steps::rename);
            case "duplicate" -> new Behaviour(steps::canEdit, steps::duplicate);
            case "delete" -> new Behaviour(steps::canEdit, steps::delete);
            case "moveUp" -> new Behaviour(steps::canEditOne, () -> steps.move(-1));
            case "moveDown" -> new Behaviour(steps::canEditOne, () -> steps.move(1));
            case "group" -> new Behaviour(steps::canGroup, steps::group);
            case "markMain" ->
                new Behaviour(() -> session.isEditable() && !selected.isEmpty(), () -> {
                    boolean marked = !selected.stream().allMatch(MainResults::isMarked);
                    document.edit(
                            "Mark as a Main Result", () -> selected.forEach(step -> MainResults.mark(step, marked)));
                });
            case "openWide" ->
                new Behaviour(() -> selected.size() == 1, () -> Studies.openWide(session, selected.getFirst()));
            case "find" -> Behaviour.always(() -> session.reveal(SessionPart.SEARCH));
            case "run" -> Behaviour.always(session::runSelected);
            case "runAll" -> Behaviour.always(session::runAll);
            case "runAgain" ->
                new Behaviour(
                        () -> !selected.isEmpty(),
                        () -> session.runAfresh(
                                selected.stream().map(StudyPaths::segment).toList()));
            case "exportResults" -> Behaviour.always(() -> Reporting.write(session));
            default -> throw new IllegalArgumentException(command);
        };
    }
}
