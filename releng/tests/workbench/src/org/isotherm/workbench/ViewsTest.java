package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.isotherm.results.figure.Figure;
import org.isotherm.ui.Studies;
import org.isotherm.ui.Views;
import org.isotherm.ui.session.Preferences;
import org.isotherm.ui.session.Sessions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ViewsTest {
    @TempDir
    Path folder;

    private Path open(String example) {
        Path study = Sessions.catalog().example(example).copyTo(folder);
        Studies.open(study.toString());
        Robot.press("Run");
        Robot.waitForRun();
        return study;
    }

    @Test
    void aPinnedViewKeepsOneStudyWhileTheOtherFollows() throws CommandException {
        open("quickstart");
        Robot.command("newResult");
        open("scc");
        Views.show(Views.RESULT);
        assertTrue(Robot.says("in scc.study"));
        assertEquals(
                "cost (pinned)",
                Views.show(Views.RESULT, "2", IWorkbenchPage.VIEW_ACTIVATE)
                        .orElseThrow()
                        .getTitle());
        assertTrue(Robot.says("Result of cost in quickstart.study"));
        assertEquals(963.2, Robot.headline("scc"), 0.05);
    }

    @Test
    void theGalleryFindsAFigure() {
        open("quickstart");
        Robot.press("1 of 5");
        Robot.settle(0);
        Robot.field(Text.class, "Search the titles").setText("welfare");
        assertEquals(
                List.of("<a>Welfare under warming</a>"),
                Robot.all(Robot.window(), Link.class).stream()
                        .map(Link::getText)
                        .filter(text -> text.contains("under warming"))
                        .toList());
        Robot.click("Welfare under warming");
        assertTrue(Robot.shown(Figure.class).stream()
                .anyMatch(figure -> figure.title().equals("Welfare under warming")));
    }

    @Test
    void problemsOpenAtTheRootCauseAndLeadToItsField() throws IOException {
        open("quickstart");
        Files.delete(folder.resolve("world.csv"));
        Robot.press("Run");
        Robot.waitForRun();
        assertTrue(Robot.statusLine().startsWith("Last run: 1 done, 1 failed, 4 skipped"), Robot.statusLine());
        Table problems = Robot.field(Table.class, "problems");
        assertEquals("world.file", problems.getSelection()[0].getText(1));
        assertEquals(
                5,
                Arrays.stream(problems.getItems())
                        .filter(row -> row.getText(2).contains("world.csv"))
                        .count());
        Event open = new Event();
        open.item = problems.getItem(0);
        problems.notifyListeners(SWT.DefaultSelection, open);
        assertEquals("world.csv", Robot.field(Text.class, "file").getText());
    }

    @Test
    void progressCountsTheDrawsWhereverItIsShown() throws CommandException {
        open("uncertainty");
        Robot.select("distribution");
        Robot.type("draws", "200000");
        Robot.press("Run");
        Robot.waitUntil(
                "the time left is told",
                () -> Robot.statusLine().matches(".*distribution: [\\d,]+ of 200,000 draws, .* left"));
        int done = Integer.parseInt(
                Robot.statusLine().replaceFirst(".*: ([\\d,]+) of.*", "$1").replace(",", ""));
        assertEquals(
                done / 200.0,
                Robot.all(Robot.window(), ProgressBar.class).getFirst().getSelection(),
                1.5);
        Views.show(IPageLayout.ID_PROGRESS_VIEW);
        Robot.waitUntil("the Progress view lists it", () -> Robot.says("Running distribution"));
        Robot.command("cancel");
        Robot.waitForRun();
        assertTrue(Robot.statusLine().contains("1 cancelled"));
    }

    @Test
    void helpJoinsTheDeclarationAndTheManual() throws CommandException {
        open("quickstart");
        Robot.select("response");
        Robot.command("help");
        String help = Robot.field(StyledText.class, "help").getText();
        assertTrue(help.contains("Driscoll-Kraay") && help.contains("outcomeLags"), help);
        Robot.command("manual");
        assertTrue(Robot.field(StyledText.class, "help").getText().contains("The workbench"));
    }

    @Test
    void thePreferencesSetTheThreads() throws CommandException {
        Robot.answer("Cancel");
        Robot.command(IWorkbenchCommandConstants.WINDOW_PREFERENCES);
        PreferenceDialog dialog = PreferencesUtil.createPreferenceDialogOn(
                Robot.window(), "org.eclipse.ui.preferencePages.Workbench", null, null);
        Robot.all((Composite) ((IPreferencePage) dialog.getSelectedPage()).getControl(), Text.class)
                .getFirst()
                .setText("3");
        Robot.answer("Apply and Close");
        dialog.open();
        assertEquals(3, Preferences.workers().threads());
        Preferences.store().setToDefault(Preferences.THREADS);
    }

    @Test
    void resettingThePerspectiveClosesTheOtherViews() {
        open("quickstart");
        Stream.of(Views.ERROR_LOG, Views.STUDIES, Views.PROBLEMS).forEach(Views::show);
        Robot.page().resetPerspective();
        assertEquals(
                List.of(Views.RESULT),
                Arrays.stream(Robot.page().getViewReferences())
                        .map(IViewReference::getId)
                        .toList());
        assertEquals(963.2, Robot.headline("scc"), 0.05);
    }
}
