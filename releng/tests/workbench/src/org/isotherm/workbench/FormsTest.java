package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.isotherm.model.Fix;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.XyChart;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.ScrolledPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class FormsTest {
    @TempDir
    Path folder;

    private void open(String example, String step) {
        Studies.open(Sessions.catalog().example(example).copyTo(folder).toString());
        Robot.waitForRun();
        Robot.select(step);
    }

    private static boolean shows(String parameter) {
        return Robot.shown(String.class).contains(parameter);
    }

    @Test
    void aFieldThatDoesNotApplyIsHidden() {
        open("quickstart", "shock");
        assertFalse(shows("smoothing"));
        Robot.field(Combo.class, "filter").setText("one-sided-hp");
        assertTrue(shows("smoothing") && !shows("lead"));
    }

    @Test
    void aMissingLinkIsCuredFromTheFormThatMeetsIt() {
        open("quickstart", "response");
        Robot.field(Combo.class, "temperature").setText("");
        Robot.select("damages");
        Robot.click("Set Temperature column to temperature in response");
        Robot.waitUntil("it is cured", () -> Robot.session().diagnoses().isEmpty());
        assertFalse(Robot.page().getActiveEditor().isDirty());
    }

    @Test
    void anErrorMovesNoFieldAndTheWheelChangesNone() {
        open("quickstart", "cost");
        Text below = Robot.field(Text.class, "gridPoints");
        Robot.settle(0);
        Point before = below.toDisplay(0, 0);
        Robot.type("discountRate", "7");
        Robot.settle(0);
        assertEquals(before, below.toDisplay(0, 0));
        Event wheel = new Event();
        wheel.count = -3;
        Robot.field(Combo.class, "damages").notifyListeners(SWT.MouseVerticalWheel, wheel);
        assertTrue(!wheel.doit && below.toDisplay(0, 0).y < before.y);
    }

    @Test
    void theFocusedFieldStaysVisibleWhenMessagesAppear() {
        open("quickstart", "cost");
        Text field = Robot.field(Text.class, "gridPoints");
        Control viewport = Stream.<Control>iterate(field, Control::getParent)
                .filter(ScrolledComposite.class::isInstance)
                .findFirst()
                .orElseThrow();
        // An invalid step has no preview, whose arrival would also resize the viewport.
        Robot.type("discountRate", "7");
        Robot.waitUntil("the first error is shown", () -> Robot.says("for 7 %, type 0.07"));
        Robot.waitUntil("the preview is hidden", () -> Robot.shown(Figure.class).isEmpty());
        BooleanSupplier isFieldVisible = () -> {
            Rectangle bounds = field.getDisplay().map(field.getParent(), viewport, field.getBounds());
            return bounds.y >= 0 && bounds.y + bounds.height <= viewport.getSize().y;
        };
        field.notifyListeners(SWT.FocusIn, new Event());
        ScrolledPage.reveal(field);
        Robot.waitUntil("the field is revealed", isFieldVisible);
        int initialHeight = viewport.getSize().y;

        Robot.type("capitalShare", "33");
        Robot.waitUntil("the second error shrinks the form", () -> viewport.getSize().y < initialHeight);
        Robot.waitUntil("the field is scrolled back into view", isFieldVisible);
    }

    @Test
    void aWholeWordInALabelRanksFirst() {
        open("quickstart", "world");
        Robot.add("regression");
        assertTrue(Robot.steps().stream().anyMatch(step -> step.getName().endsWith("-regression")));
    }

    @Test
    void aFormulaIsCompletedAndPreviewed() {
        open("quickstart", "world");
        Robot.selectPart("world", "Derived column gdp");
        Robot.type("formula", "year + 1");
        Robot.waitUntil("the first values are shown", () -> Robot.says("First values:  1951,  1952"));
        ContentProposalAdapter completion = (ContentProposalAdapter)
                Robot.field(Text.class, "formula").getData(ContentProposalAdapter.class.getName());
        assertEquals(
                List.of("recession", "round("),
                Arrays.stream(completion.getContentProposalProvider().getProposals("2 * r", 5))
                        .map(IContentProposal::getContent)
                        .toList());
    }

    @Test
    void aNumberIsSweptAndMadeUncertainAroundItsValue() {
        open("quickstart", "cost");
        // The preview stays in the form after it is hidden, and must not count as the sweep's figure.
        Robot.waitUntil("the preview is drawn", () -> !Robot.shown(Figure.class).isEmpty());
        Robot.choose("Sweep Discount rate, or make it uncertain", "Sweep This");
        Robot.waitUntil("the sweep is selected", () -> Robot.says("Result of sweep"));
        Robot.press("Run");
        Robot.waitForRun();
        Robot.waitUntil(
                "the sweep is drawn",
                () -> Robot.shown(Figure.class).stream()
                        .limit(1)
                        .anyMatch(figure -> figure.title().contains("Social cost")));
        double[] rates = ((XyChart) Robot.shown(Figure.class).getFirst().chart())
                .series()
                .getFirst()
                .x();
        assertArrayEquals(new double[] {0.015, 0.025}, new double[] {rates[0], rates[rates.length - 1]}, 1e-12);
        for (String field : List.of("Discount rate", "Capital share")) {
            Robot.select("cost");
            Robot.choose("Sweep " + field + ", or make it uncertain", "Make Uncertain");
            Robot.waitUntil("the analysis is selected", () -> Robot.says("Result of uncertainty"));
        }
        assertEquals(
                List.of("Triangular cost.discountRate", "Triangular cost.capitalShare"), Robot.parts("uncertainty"));
    }

    @Test
    void aStepIsFoundByItsNameInTheManualOrByOneOfItsChoices() {
        open("quickstart", "cost");
        for (String words : List.of("CostComparison", "weitzman")) {
            Robot.add(words);
        }
        assertTrue(Robot.steps().stream()
                .map(step -> step.eClass().getName())
                .toList()
                .containsAll(List.of("CostComparison", "ShareDamage")));
    }

    @Test
    void theNextStepAndANewInputComeWired() throws CommandException {
        open("quickstart", "panel-response");
        Robot.answer("Add", "damage");
        Robot.command("addNext");
        assertEquals("panel-response", Robot.field(Combo.class, "response").getText());
        Robot.add("growth scenario");
        assertEquals("damage-function", Robot.field(Combo.class, "damages").getText());
        Robot.session().apply(new Fix("", "growth-scenario.warming", ""));
        CompletableFuture<String> added = Robot.answer("Add", "formula");
        Robot.press("New step for Warming…");
        Robot.waitUntil(
                "it is added",
                () -> added.isDone() && Robot.session().diagnoses().isEmpty());
        assertTrue(Robot.session()
                .document()
                .plan()
                .graph()
                .inputs("growth-scenario")
                .contains("warming-path-from-a-formula"));
    }

    @Test
    void aNewRegionIsValidAndCanBePicked() {
        open("regional", "calibration");
        Robot.press("Add to Regions");
        assertEquals(List.of(), Robot.session().document().problems());
        Robot.select("nash");
        Robot.waitUntil(
                "the regions are offered",
                () -> List.of(Robot.field(Combo.class, "warmingRegion").getItems())
                        .contains("new"));
    }

    @Test
    void aGridsFormListsTheVariablesOfItsFile() {
        open("grid", "grid");
        Robot.waitUntil(
                "they are read",
                () -> List.of(Robot.field(Combo.class, "variable").getItems())
                        .equals(List.of("temperature", "climatology")));
        assertEquals("temperature", Robot.field(Combo.class, "variable").getText());
        assertFalse(Robot.page().getActiveEditor().isDirty());
    }

    @Test
    void aGridsFormTakesAFolder() throws IOException {
        open("grid", "grid");
        Path store = Files.createDirectory(Robot.session().document().file().resolveSibling("heat.zarr"));
        Prompts.prepare(store);
        Robot.press("Choose a folder or a Zarr store");
        assertEquals("heat.zarr", Robot.field(Text.class, "file").getText());
    }
}
