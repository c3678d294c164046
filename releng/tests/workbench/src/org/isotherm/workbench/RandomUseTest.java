package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.ui.Studies;
import org.isotherm.ui.Views;
import org.isotherm.ui.session.PartEdits;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StepEdits;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudySession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Seeded edits, undos, runs and changes of view in the real window, which must leave the error log empty. */
@ExtendWith(CleanWorkbench.class)
class RandomUseTest {
    private static final int ACTIONS = 300;
    private static final List<String> COMMANDS = List.of(
            "duplicate",
            "moveUp",
            "moveDown",
            "run",
            "cancel",
            "live",
            "openWide",
            "help",
            IWorkbenchCommandConstants.EDIT_UNDO,
            IWorkbenchCommandConstants.EDIT_UNDO,
            IWorkbenchCommandConstants.EDIT_REDO);

    private final Random random = new Random(1);

    @Test
    void undoingItAllLeavesTheStudyAsItWas(@TempDir Path folder) throws CommandException {
        Path file = Sessions.catalog().example("quickstart").copyTo(folder);
        Studies.open(file.toString());
        StudySession session = Robot.session();
        for (int action = 0; action < ACTIONS; action++) {
            act(session);
            Robot.settle(0);
        }
        session.reveal("");
        while (session.document().undoLabel().isPresent()) {
            Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        }
        assertFalse(session.document().isDirty());
        session.runAll();
        Robot.waitForRun();
        assertEquals(
                963.2,
                session.runner().result("cost").orElseThrow().quantity("scc").value(),
                0.05);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void act(StudySession session) throws CommandException {
        StudyDocument document = session.document();
        List<EObject> parts = new ArrayList<>();
        document.study().eAllContents().forEachRemaining(parts::add);
        EObject part = pick(parts);
        switch (random.nextInt(12)) {
            case 0, 1 ->
                session.select(Stream.of(part, pick(parts))
                        .limit(1 + random.nextInt(2))
                        .distinct()
                        .toList());
            case 2 ->
                change(
                        document,
                        pick(Setting.within(document.study()).stream()
                                .filter(setting -> setting.parameter().isNumeric())
                                .toList()));
            case 3 -> delete(document, part);
            case 4 -> {
                session.reveal("");
                Robot.showTab(pick(List.of("Model", "Diagram", "Source")));
            }
            case 5 -> toggle(pick(List.of(Views.PROBLEMS, Views.RESULT, Views.HELP, Views.STUDIES)));
            case 6 ->
                document.setSource(
                        StudyFormat.write(document.study())
                                .replaceFirst("lastYear=\"\\d+", "lastYear=\"" + (2000 + random.nextInt(18))),
                        new Object());
            case 7 ->
                new StepEdits(document)
                        .group(StudyPaths.stepOf(part).stream().toList(), pick(List.of("", "One", "Two")));
            default -> {
                try {
                    Robot.command(pick(COMMANDS));
                } catch (NotEnabledException _) {
                    Robot.command("newResult");
                }
            }
        }
    }

    private void change(StudyDocument document, Setting setting) {
        document.set(
                setting.owner(),
                setting.parameter().attribute(),
                setting.parameter().parse(pick(List.of("1", "2", "3"))),
                new Object());
    }

    private static void delete(StudyDocument document, EObject part) {
        if (!(part instanceof Step step)) {
            new PartEdits(document).delete(List.of(part));
        } else if (document.study().getSteps().size() > 6) {
            new StepEdits(document).delete(List.of(step));
        }
    }

    private static void toggle(String view) {
        Optional.ofNullable(Robot.page().findViewReference(view))
                .ifPresentOrElse(Robot.page()::hideView, () -> Views.show(view));
    }
}
