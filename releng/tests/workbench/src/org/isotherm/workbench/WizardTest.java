package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.isotherm.model.study.Step;
import org.isotherm.ui.Views;
import org.isotherm.ui.widgets.Prompts;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class WizardTest {
    private static final Path FORMATS = Path.of(System.getProperty("isotherm.checkout"), "../shared/data/formats");

    private static void press(Shell wizard, String text, int place) {
        Button button = Robot.all(wizard, Button.class).stream()
                .filter(each -> each.getText().replace("&", "").startsWith(text))
                .toList()
                .get(place);
        Robot.waitUntil(text + " is enabled", button::isEnabled);
        button.notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void fromRawDownloadsToACostOfCarbon() {
        Assumptions.assumeTrue(Files.isDirectory(FORMATS), "This test needs the reference data in ../shared/data.");
        Views.showWelcome();
        Prompts.prepare(FORMATS.resolve("wdi/API_NY.GDP.PCAP.KN_DS2_en_csv_v2_2788412.csv"));
        Prompts.prepare(FORMATS.resolve("temperature/GLB.Ts+dSST.csv"));
        List<String> account = new ArrayList<>();
        Display.getCurrent().asyncExec(() -> {
            Shell wizard = Arrays.stream(Robot.window().getShells())
                    .filter(shell -> shell.getData() instanceof WizardDialog)
                    .findFirst()
                    .orElseThrow();
            try {
                press(wizard, "Choose", 0);
                press(wizard, "Choose", 1);
                press(wizard, "Next", 0);
                Text text = Robot.all(wizard, Text.class).stream()
                        .filter(each -> "account".equals(each.getData()))
                        .findFirst()
                        .orElseThrow();
                Robot.waitUntil("the sample is told", () -> text.getText().contains("Horizon 0"));
                account.add(text.getText());
                press(wizard, "Finish", 0);
            } finally {
                wizard.dispose();
            }
        });
        Robot.click("Answer a question from your own files");
        Robot.waitForRun();
        assertTrue(
                account.getFirst()
                        .contains(
                                "drop the World Bank's aggregates; stack the columns of years; take 100 times the logarithm"),
                account.getFirst());
        assertEquals(
                List.of("temperature", "gdp", "shock", "response", "damages", "warming", "cost"),
                Robot.steps().stream().map(Step::getName).toList());
        assertTrue(Robot.statusLine().startsWith("Last run: 7 done, in"), Robot.statusLine());
        assertTrue(Robot.headline("scc") > 0);
    }
}
