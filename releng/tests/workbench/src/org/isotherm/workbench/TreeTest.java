package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.isotherm.model.study.Step;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StepEdits;
import org.isotherm.ui.session.StepState;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.Icons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class TreeTest {
    @TempDir
    Path folder;

    private void open(String example) {
        Studies.open(Sessions.catalog().example(example).copyTo(folder).toString());
        Robot.waitForRun();
    }

    private static List<String> names() {
        return Robot.steps().stream().map(Step::getName).toList();
    }

    @Test
    void commandsActOnTheSelectedRegion() throws CommandException {
        open("regional");
        List<String> steps = names();
        Robot.selectPart("calibration", "China");
        Robot.command("duplicate");
        Robot.command("moveDown");
        assertEquals(List.of("West", "China", "India", "China_2", "Africa"), Robot.parts("calibration"));
        assertEquals("16.228", Robot.field(Text.class, "population2005").getText());
        Tree tree = Robot.item("calibration").getParent();
        Clipboards.copyFrom(tree);
        Robot.command("delete");
        Robot.select("printed");
        Clipboards.pasteInto(tree);
        assertTrue(Robot.parts("printed").contains("China_2"));
        assertEquals(List.of("West", "China", "India", "Africa"), Robot.parts("calibration"));
        assertEquals(steps, names());

        Robot.select("nash");
        CompletableFuture<String> refusal = Robot.answer("OK");
        Clipboards.pasteInto(tree);
        assertTrue(refusal.join().contains("'Region'"));
        for (int edit = 0; edit < 4; edit++) {
            Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        }
        assertFalse(Robot.page().getActiveEditor().isDirty());
    }

    @Test
    void aHeadingOutlivesItsFirstStep() throws CommandException {
        open("regional");
        Robot.select("cooperative", "no-abatement");
        Robot.answer("OK", "Others");
        Robot.command("group");
        assertEquals("Others", Robot.item("no-abatement").getParentItem().getText());
        assertEquals("Scenarios", Robot.item("negishi").getParentItem().getText());
        Robot.select("no-abatement");
        Robot.command("moveUp");
        Robot.command("duplicate");
        new StepEdits(Robot.session().document())
                .delete(List.of((Step) Robot.item("no-abatement").getData()));
        assertEquals(
                List.of("no-abatement-2", "cooperative"),
                Arrays.stream(Robot.item("cooperative").getParentItem().getItems())
                        .map(TreeItem::getText)
                        .toList());
    }

    @Test
    void statesLookDifferentAndCanBeFiltered() {
        open("quickstart");
        Robot.select("response");
        Robot.press("Run");
        Robot.waitForRun();
        Robot.type("horizon", "8");
        Robot.choose("Show only steps in some states", "stale (1)");
        assertEquals(List.of("response"), names());
        assertEquals(
                StepState.values().length,
                Arrays.stream(StepState.values())
                        .map(state -> Arrays.hashCode(
                                Icons.marked("scenario", state.mark()).getImageData().data))
                        .distinct()
                        .count());
    }

    @Test
    void aNewStepIsWiredToTheSelection() {
        open("quickstart");
        Robot.select("response");
        Robot.add("Damage function");
        assertEquals("response", Robot.field(Combo.class, "response").getText());
    }
}
