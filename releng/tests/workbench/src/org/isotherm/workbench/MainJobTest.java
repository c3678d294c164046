package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.widgets.ProgressBar;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.XyChart;
import org.isotherm.ui.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class MainJobTest {
    @Test
    void changesAParameterAndRuns() {
        Views.showWelcome();
        Robot.click("quickstart");
        Robot.waitForRun();
        assertEquals(963.2, Robot.headline("scc"), 0.5);
        assertEquals("paths", Robot.shown(Figure.class).getFirst().name());

        Robot.select("response");
        XyChart response = (XyChart) Robot.shown(Figure.class).getFirst().chart();
        assertEquals(
                -10.498399 - 1.959964 * 4.559444,
                response.series().getFirst().bands().getFirst().lower()[6],
                1e-4);

        Robot.select("cost");
        Robot.type("discountRate", "0.03");
        assertEquals("cost (stale)", Robot.item("cost").getText());
        Robot.press("Run");
        assertEquals(1, Robot.all(Robot.window(), ProgressBar.class).size());
        Robot.waitForRun();
        assertEquals("cost", Robot.item("cost").getText());
        assertTrue(Robot.headline("scc") < 700);
    }
}
