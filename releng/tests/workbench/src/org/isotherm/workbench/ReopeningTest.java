package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.XMLMemento;
import org.isotherm.results.Quantity;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.Keeper;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StepState;
import org.isotherm.ui.session.StudyInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ReopeningTest {
    @TempDir
    Path folder;

    private Path study;
    private final Set<String> ran = ConcurrentHashMap.newKeySet();
    private final IJobChangeListener watcher =
            IJobChangeListener.onDone(event -> ran.add(event.getJob().getName()));

    @BeforeEach
    void runAndClose() {
        study = Sessions.catalog().example("quickstart").copyTo(folder);
        Studies.open(study.toString());
        Robot.press("Run All");
        Robot.waitForRun();
        Robot.page().closeAllEditors(false);
        Keeper.flush();
        Job.getJobManager().addJobChangeListener(watcher);
    }

    @AfterEach
    void stopWatching() {
        Job.getJobManager().removeJobChangeListener(watcher);
    }

    private void reopen() {
        Studies.open(study.toString());
        Robot.waitForRun();
    }

    @Test
    void aReopenedStudyShowsItsResultsWithNoRun() {
        reopen();
        assertEquals(963.2, Robot.headline("scc"), 0.05);
        Robot.press("Run");
        Robot.waitForRun();
        assertTrue(Robot.statusLine().contains("nothing ran"), Robot.statusLine());
        assertFalse(ran.contains("Running cost") || ran.contains("Running response"), ran.toString());

        Robot.type("discountRate", "0.03");
        assertEquals("cost (stale)", Robot.item("cost").getText());
        Robot.press("Run");
        Robot.waitForRun();
        assertTrue(Robot.headline("scc") < 700);
    }

    @Test
    void changedDataBringNoOldResultBack() throws IOException {
        Path data = folder.resolve("world.csv");
        FileTime time = Files.getLastModifiedTime(data);
        Files.setLastModifiedTime(Files.writeString(data, Files.readString(data).replaceFirst("\\.1", ".2")), time);
        reopen();
        assertEquals(StepState.NOT_RUN, Robot.session().runner().state("cost"));
        assertEquals(List.of(), Robot.shown(Quantity.class));
    }

    @Test
    void anEditorComesBackWithItsPageAndSelection() throws WorkbenchException {
        reopen();
        Robot.selectPart("response", "Control recession");
        Robot.showTab("Source");
        IEditorReference[] editors = Robot.page().getEditorReferences();
        IMemento[] states = Robot.page().getEditorState(editors, true);
        XMLMemento input = XMLMemento.createWriteRoot("input");
        editors[0].getEditorInput().getPersistable().saveState(input);
        Robot.page().closeAllEditors(false);

        Robot.page()
                .openEditors(
                        new IEditorInput[] {
                            (IEditorInput) PlatformUI.getWorkbench()
                                    .getElementFactory("org.isotherm.ui.input")
                                    .createElement(input)
                        },
                        new String[] {StudyInput.EDITOR},
                        states,
                        IWorkbenchPage.MATCH_INPUT,
                        0);
        assertEquals(List.of("response.control1"), Robot.session().selection().paths());
        assertTrue(Robot.field(StyledText.class, "source").getText().contains("name=\"cost\""));
    }

    @Test
    void anEditorWhoseFileHasGoneSaysSo() throws IOException {
        Files.delete(study);
        Sessions.edit(new StudyInput(study), StudyInput.EDITOR);
        assertTrue(Robot.says("cannot be opened"));
    }
}
