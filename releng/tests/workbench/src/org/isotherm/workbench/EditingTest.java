package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.isotherm.results.figure.Figure;
import org.isotherm.ui.Studies;
import org.isotherm.ui.Views;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.Prompts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class EditingTest {
    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void openTheQuickstart() {
        study = Sessions.catalog().example("quickstart").copyTo(folder.resolve("first"));
        Studies.open(study.toString());
    }

    private static boolean isDirty() {
        return Robot.page().getActiveEditor().isDirty();
    }

    @Test
    void typingIsOneUndoableEditThatSurvivesSavingAndReopening() throws Exception {
        Robot.type("discountRate", "0.0");
        Robot.type("discountRate", "0.035");
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("0.02", Robot.field(Text.class, "discountRate").getText());
        assertFalse(isDirty());
        Robot.command(IWorkbenchCommandConstants.EDIT_REDO);
        Robot.command(IWorkbenchCommandConstants.FILE_SAVE);
        assertFalse(isDirty());
        Robot.page().closeAllEditors(false);
        Studies.open(study.toString());
        assertEquals("0.035", Robot.field(Text.class, "discountRate").getText());
        Robot.press("Reset Discount rate");
        assertEquals("0.02", Robot.field(Text.class, "discountRate").getText());
    }

    @Test
    void aBadValueShowsBesideItsFieldInTheTreeAndInTheProblemsView() {
        Robot.type("capitalShare", "1.5");
        assertTrue(Robot.says("Capital share must be above 0 and below 1"));
        assertEquals("cost (invalid)", Robot.item("cost").getText());
        Robot.click("1 problem");
        assertTrue(Robot.all(Robot.window(), Table.class).stream()
                .anyMatch(table ->
                        table.getItemCount() == 1 && table.getItem(0).getText(1).equals("cost.capitalShare")));
        Robot.page().hideView(Robot.page().findView(Views.PROBLEMS));
    }

    @Test
    void textThatIsNoValueStopsARun() {
        Robot.type("discountRate", "0,03");
        CompletableFuture<String> message = Robot.answer("OK");
        Robot.press("Run");
        assertTrue(message.join().contains("cost.discountRate"));
        assertTrue(Robot.says("decimal point"));
    }

    @Test
    void referencesFollowARenameAndADeletionWarns() throws Exception {
        Robot.select("damages");
        Robot.answer("OK", "harm");
        Robot.command("rename");
        CompletableFuture<String> warning = Robot.answer("Delete");
        Robot.command("delete");
        assertTrue(warning.join().contains("no longer run: cost"));
        assertEquals("cost (invalid)", Robot.item("cost").getText());
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        Robot.select("cost");
        assertArrayEquals(
                new String[] {"harm"}, Robot.field(Combo.class, "damages").getItems());
        assertEquals("harm", Robot.field(Combo.class, "damages").getText());
    }

    @Test
    void stepsPastedIntoAnotherStudyKeepTheirDataAndOfferColumns() {
        Robot.select("world", "shock");
        Clipboards.copyFrom(Robot.item("world").getParent());
        Studies.createEmpty();
        Clipboards.pasteInto(Robot.all(Robot.window(), Tree.class).getFirst());
        Robot.select("shock");
        Robot.waitUntil(
                "columns are offered",
                () -> List.of(Robot.field(Combo.class, "variable").getItems()).contains("recession"));
        Robot.add("Warming path from a formula");
        Robot.waitUntil("the preview is drawn", () -> !Robot.shown(Figure.class).isEmpty());
        assertEquals("warming", Robot.shown(Figure.class).getFirst().name());
    }

    @Test
    void cellsFromASpreadsheetArePastedWholeOrNotAtAll() throws Exception {
        Robot.select("response");
        Table grid = Robot.field(Table.class, "controls");
        Clipboards.putText("variable\tlastLag\nrecession\t3\ngdp\tfour\n");
        CompletableFuture<String> refusal = Robot.answer("OK");
        Clipboards.pasteInto(grid);
        assertTrue(refusal.join().contains("Row 2"));
        assertFalse(isDirty());
        Clipboards.putText("variable\trecession\tgdp\ttemperature\nlastLag\t3\t4\t5\n");
        Clipboards.pasteInto(grid);
        assertEquals(3, grid.getItemCount());
        Robot.waitUntil(
                "the equation is shown",
                () -> Robot.all(Robot.window(), Text.class).stream()
                        .anyMatch(text -> text.getText().contains("temperature[t−1 … t−5]")));
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(isDirty());
    }

    @Test
    void savedElsewhereItStillFindsItsData() throws Exception {
        Path copy = Files.createDirectory(folder.resolve("second")).resolve("copy.study");
        Prompts.prepare(copy);
        Robot.command(IWorkbenchCommandConstants.FILE_SAVE_AS);
        assertEquals("copy.study", Robot.page().getActiveEditor().getTitle());
        assertTrue(Files.readString(copy).contains("file=\"../first/world.csv\""));
        Robot.press("Run");
        Robot.waitForRun();
        assertEquals(963.2, Robot.headline("scc"), 0.5);
    }

    @Test
    void asksWhenTheFileChangedOutside() throws IOException {
        Files.writeString(
                study, Files.readString(study).replace("name=\"cost\"", "name=\"cost\" discountRate=\"0.05\""));
        Files.setLastModifiedTime(study, FileTime.fromMillis(0));
        Robot.answer("Reload");
        Robot.window().notifyListeners(SWT.Activate, new Event());
        Robot.waitUntil(
                "it is reloaded",
                () -> Robot.says("0.05")
                        || Robot.all(Robot.window(), Text.class).stream()
                                .anyMatch(text -> text.getText().equals("0.05")));
        assertFalse(isDirty());
    }

    @Test
    void unsavedEditsSurviveACrash() throws IOException {
        Robot.type("discountRate", "0.04");
        Path draft = Platform.getStateLocation(Platform.getBundle("org.isotherm.ui"))
                .toFile()
                .listFiles((_, name) -> name.endsWith(".draft"))[0]
                .toPath();
        String content = Files.readString(draft);
        Robot.page().closeAllEditors(false);
        // What a crash leaves: the draft of a process that is gone.
        Files.writeString(draft, content.replaceFirst("\\d+", "999999999"));
        Studies.recover();
        assertEquals("0.04", Robot.field(Text.class, "discountRate").getText());
        assertTrue(isDirty());
    }
}
