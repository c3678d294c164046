package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.edit.command.UpdateDataCommand;
import org.eclipse.nebula.widgets.nattable.sort.command.SortColumnCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.Clipboards;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class StepEditorsTest {
    @TempDir
    Path folder;

    private void openWide(String example, String step) throws CommandException {
        Studies.open(Sessions.catalog().example(example).copyTo(folder).toString());
        Robot.select(step);
        Robot.command("openWide");
        Robot.waitUntil("it has the whole width", Robot.page()::isPageZoomed);
    }

    private static NatTable grid() {
        Robot.waitUntil(
                "the grid is laid out",
                () -> Robot.all(Robot.window(), NatTable.class).getFirst().getColumnCount() > 3);
        return Robot.all(Robot.window(), NatTable.class).getFirst();
    }

    @Test
    void aDatasetSortsAndFiltersAfterAnyOperation() throws CommandException {
        openWide("quickstart", "countries");
        Robot.waitUntil("the rows are read", () -> Robot.says("9,985 rows, 9 columns"));
        Combo stage = Robot.field(Combo.class, "stage");
        stage.select(0);
        stage.notifyListeners(SWT.Selection, new Event());
        Robot.waitUntil("the file's own rows are read", () -> Robot.says("9,985 rows, 3 columns"));
        Robot.settle(0);
        grid().doCommand(new UpdateDataCommand(grid(), 1, 1, "=nor"));
        grid().doCommand(new UpdateDataCommand(grid(), 2, 1, "1990..1999"));
        grid().doCommand(new SortColumnCommand(grid(), 2));
        grid().doCommand(new SortColumnCommand(grid(), 2));
        assertTrue(Robot.says("10 of 9,985 rows"));
        assertEquals(
                List.of("NOR", "1999"),
                List.of(grid().getDataValueByPosition(1, 2), grid().getDataValueByPosition(2, 2)));
        Clipboards.copyFrom(grid());
        assertEquals(11, Clipboards.text().lines().count());
    }

    @Test
    void anEstimationShowsItsEquationAndEveryCoefficient() throws CommandException {
        openWide("quickstart", "response");
        Robot.press("Run");
        Robot.waitForRun();
        assertEquals(
                "recession[t]",
                Robot.shown(org.isotherm.data.Table.class)
                        .getFirst()
                        .get("term")
                        .text(5));
        Robot.waitUntil(
                "the sample is shown",
                () -> Robot.all(Robot.window(), Text.class).stream()
                        .anyMatch(text -> text.getText().contains("uses 55 of 74 rows")));
    }

    @Test
    void allEditorsShareOneHistoryAndDirtyMark() throws CommandException {
        openWide("regional", "calibration");
        assertEquals(
                List.of("China", "Population 2005 (100 million people)"),
                List.of(grid().getDataValueByPosition(2, 0), grid().getDataValueByPosition(0, 1)));
        grid().doCommand(new UpdateDataCommand(grid(), 2, 1, "17"));
        Robot.waitUntil(
                "both are dirty",
                () -> Arrays.stream(Robot.page().getEditorReferences()).allMatch(IEditorReference::isDirty));
        // Closing one of two asks nothing.
        Robot.page().closeEditor(Robot.page().getActiveEditor(), true);
        Robot.waitUntil("the result view is back", () -> !Robot.page().isPageZoomed());
        Robot.selectPart("calibration", "China");
        assertEquals("17", Robot.field(Text.class, "population2005").getText());
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(Robot.page().getActiveEditor().isDirty());
    }
}
