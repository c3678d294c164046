package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.isotherm.model.Fix;
import org.isotherm.model.StudyPaths;
import org.isotherm.ui.Studies;
import org.isotherm.ui.Views;
import org.isotherm.ui.session.Sessions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class QuickFixLinksTest {
    @TempDir
    Path directory;

    private static long countLinks(String label) {
        return Robot.all(Robot.window(), Link.class).stream()
                .filter(link -> link.getText().equals("<a>" + label + "</a>"))
                .count();
    }

    @Test
    void failedAndSkippedResultsOfferTheUpstreamFix() throws IOException {
        Path study = Sessions.catalog().example("quickstart").copyTo(directory);
        Files.writeString(
                directory.resolve("world.csv"),
                Files.readString(directory.resolve("world.csv")).replace(",-0.07,", ",-99,"));
        Studies.open(study.toString());
        Robot.waitForRun();
        Views.show(Views.PROBLEMS);
        Robot.press("Run");
        Robot.waitForRun();
        assertEquals(
                "failed", Robot.field(Table.class, "problems").getSelection()[0].getText(0));
        Fix fix = Robot.session().diagnoses().getFirst().fix().orElseThrow();
        assertEquals("world.missing=-99", fix.path() + "=" + fix.value());
        Robot.page().hideView(Robot.page().findView(Views.PROBLEMS));
        Robot.select("shock");
        assertTrue(Robot.says("Failed: "));
        assertEquals(1, countLinks(fix.label()));
        Robot.select("cost");
        assertTrue(Robot.says("Skipped: "));
        assertEquals(1, countLinks(fix.label()));
        Robot.click(fix.label());
        Robot.waitUntil("the link is removed", () -> countLinks(fix.label()) == 0);
        assertEquals(
                "-99",
                StudyPaths.resolve(Robot.session().document().study(), "world.missing")
                        .getFirst()
                        .text());
    }

    @Test
    void anIneffectiveSettingOffersTheMethodAndTheReset() {
        Studies.open(Sessions.catalog().example("valuation").copyTo(directory).toString());
        Robot.waitForRun();
        Views.show(Views.PROBLEMS);
        Robot.select("bilal-kanzig");
        Robot.field(Combo.class, "discounting").setText("constant");
        Robot.type("rate", "0.03");
        for (String method : List.of("epa-1.5", "epa-2")) {
            Robot.field(Combo.class, "discounting").setText(method);
            Table problems = Robot.field(Table.class, "problems");
            problems.setSelection(0);
            problems.notifyListeners(SWT.Selection, new Event());
            assertTrue(Robot.says("Rate has no effect while Discounting is " + method + "."));
            // The form and the Problems view each have both links.
            assertEquals(2, countLinks("Set Discounting to constant in bilal-kanzig"));
            assertEquals(2, countLinks("Reset Rate in bilal-kanzig"));
        }
        Robot.click("Reset Rate in bilal-kanzig");
        Robot.waitUntil(
                "the rate is reset", () -> Robot.session().document().problems().isEmpty());
        assertEquals("epa-2", Robot.field(Combo.class, "discounting").getText());
    }
}
