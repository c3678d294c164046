package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.isotherm.model.study.Step;
import org.isotherm.results.figure.Figure;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.StepKind;
import org.isotherm.ui.Studies;
import org.isotherm.ui.Views;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.Prompts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** With {@code -Disotherm.screens=FOLDER} it also saves a picture of the window at each figure. */
@ExtendWith(CleanWorkbench.class)
class ExamplesTest {
    private static final String SCREENS = System.getProperty("isotherm.screens", "");

    private final Set<Object> kinds = new HashSet<>();

    @Test
    void oneClickLeadsToAChartAndEveryKindOfStepShowsItsFigures(@TempDir Path folder) throws IOException {
        Sessions.catalog().examples().stream()
                .map(Example::name)
                .filter(name -> !name.equals("replication"))
                .forEach(this::walkThrough);
        Robot.page().closeAllEditors(false);
        Studies.open(OtherKinds.writeTo(folder).toString());
        runAndShowNewKinds("other-kinds");
        assertEquals(
                List.of(),
                Sessions.catalog().kinds().stream()
                        .map(StepKind::type)
                        .filter(type -> !kinds.contains(type))
                        .map(EClass::getName)
                        .toList(),
                "Add these to other-kinds.study.");
    }

    private void walkThrough(String example) {
        Robot.page().closeAllEditors(false);
        Views.showWelcome();
        Robot.click(example);
        Robot.waitForRun();
        assertFalse(Robot.shown(Figure.class).isEmpty(), example);
        runAndShowNewKinds(example);
    }

    private void runAndShowNewKinds(String example) {
        Robot.press("Run All");
        Robot.waitForRun();
        for (Step step : Robot.steps()) {
            assertEquals(step.getName(), Robot.item(step.getName()).getText(), "The step has no current result.");
            if (kinds.add(step.eClass())) {
                Robot.select(step.getName());
                showEachFigure(example + "-" + step.getName());
            }
        }
    }

    @Test
    void anExampleWithoutDataAsksForTheirFolder(@TempDir Path folder) {
        Prompts.prepare(folder);
        Studies.open("example:replication");
        Robot.waitForRun();
        Robot.select("bu");
        assertTrue(Robot.field(Text.class, "file")
                .getText()
                .contains(folder.getFileName().toString()));
    }

    private static void showEachFigure(String name) {
        int count = Robot.session()
                .runner()
                .result(Robot.session().selection().steps().getFirst().getName())
                .orElseThrow()
                .figures()
                .size();
        for (int i = 0; i < Math.max(1, count); i++) {
            if (i > 0) {
                Robot.press("Next");
            }
            Robot.settle(SCREENS.isEmpty() ? 0 : 900);
            if (!SCREENS.isEmpty()) {
                save(Path.of(SCREENS, name + "-" + (i + 10) + ".png"));
            }
        }
    }

    private static void save(Path file) {
        Display display = Display.getCurrent();
        Rectangle area = Robot.window().getBounds();
        Image image = new Image(display, area.width, area.height);
        GC screen = new GC(display);
        screen.copyArea(image, area.x, area.y);
        screen.dispose();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        loader.save(file.toString(), SWT.IMAGE_PNG);
        image.dispose();
    }
}
