package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StepState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The Diagram and Source pages. */
@ExtendWith(CleanWorkbench.class)
class PagesTest {
    @TempDir
    Path folder;

    private void open(String example) {
        Studies.open(Sessions.catalog().example(example).copyTo(folder).toString());
        Robot.waitForRun();
    }

    private static Map<?, ?> boxes(int least) {
        Robot.waitUntil(
                "the diagram is laid out",
                () -> Robot.shown(Map.class).stream().anyMatch(boxes -> boxes.size() >= least));
        return Robot.shown(Map.class).getFirst();
    }

    @Test
    void theDiagramOfALongStudyHasNoOverlapAndSelects() {
        open("replication");
        assertTrue(Robot.item("long-run").getParentItem().getText().contains("SCC"));
        Robot.showTab("Diagram");
        assertTrue(boxes(1).size() < 15 && boxes(1).containsKey("pl-bu"));
        Button hiding = Robot.all(Robot.window(), Button.class).getFirst();
        hiding.setSelection(false);
        hiding.notifyListeners(SWT.Selection, new Event());
        List<Rectangle> all =
                boxes(86).values().stream().map(Rectangle.class::cast).toList();
        all.forEach(box -> assertEquals(1, all.stream().filter(box::intersects).count()));
        Rectangle box = (Rectangle) boxes(86).get("ts-bu");
        assertTrue(box.x + box.width < ((Rectangle) boxes(86).get("pl-bu")).x);
        Robot.click(
                Robot.all(Robot.window(), Canvas.class).stream()
                        .filter(canvas -> canvas.getData() instanceof Map)
                        .findFirst()
                        .orElseThrow(),
                box.x + 5,
                box.y + 5);
        assertTrue(Robot.says("Result of ts-bu"));
    }

    private static void replace(String old, String text) {
        StyledText source = Robot.field(StyledText.class, "source");
        source.replaceTextRange(source.getText().indexOf(old), old.length(), text);
    }

    @Test
    void theTextAndTheFormAreOneDocument() throws CommandException {
        open("quickstart");
        Robot.press("Run");
        Robot.waitForRun();
        Robot.showTab("Source");
        replace("name=\"cost\"", "name=\"price\"");
        assertEquals(StepState.CURRENT, Robot.session().runner().state("price"));
        replace("name=\"price\"", "name=\"price\"   capitalShare=\"2\"");
        assertTrue(Robot.says("price.capitalShare: Capital share must be"));
        assertTrue(Arrays.stream(Robot.field(StyledText.class, "source").getStyleRanges())
                .anyMatch(style -> style.underline));
        Robot.showTab("Model");
        Robot.select("price");
        assertEquals("2", Robot.field(Text.class, "capitalShare").getText());
        Robot.type("capitalShare", "0.3");
        Robot.showTab("Source");
        assertTrue(Robot.field(StyledText.class, "source").getText().contains("capitalShare=\"0.3\""));
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(Robot.page().getActiveEditor().isDirty());
        assertEquals(StepState.CURRENT, Robot.session().runner().state("cost"));
    }

    @Test
    void brokenTextIsNeitherLostNorSaved() throws CommandException {
        open("quickstart");
        Robot.showTab("Source");
        replace("name=\"cost\"", "name=\"cost\" rate=\"1\"");
        assertTrue(Robot.says("has no parameter 'rate'"));
        Robot.showTab("Model");
        assertThrows(NotEnabledException.class, () -> Robot.command("duplicate"));
        CompletableFuture<String> refusal = Robot.answer("OK");
        Robot.command(IWorkbenchCommandConstants.FILE_SAVE);
        assertTrue(refusal.join().contains("Source page"));
        assertTrue(Robot.field(StyledText.class, "source").getText().contains("rate=\"1\""));
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(Robot.field(StyledText.class, "source").getText().contains("rate=\"1\""));
    }
}
