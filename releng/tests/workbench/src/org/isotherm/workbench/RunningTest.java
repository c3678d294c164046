package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.ui.Studies;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StepState;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudyRunner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Runs between edits, undos and renamings. */
@ExtendWith(CleanWorkbench.class)
class RunningTest {
    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void copyTheQuickstart() {
        study = Sessions.catalog().example("quickstart").copyTo(folder);
    }

    private void openAndRunAll() {
        Studies.open(study.toString());
        run("Run All");
    }

    private static void run(String button) {
        Robot.press(button);
        Robot.waitForRun();
    }

    @Test
    void editRunUndoRun() throws Exception {
        editRunUndoRun(false);
    }

    @Test
    void editRunUndoRunWithAnotherStaleInput() throws Exception {
        editRunUndoRun(true);
    }

    private void editRunUndoRun(boolean warmingIsStale) throws Exception {
        openAndRunAll();
        Robot.select("response");
        Robot.type("horizon", "8");
        run("Run");
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        if (warmingIsStale) {
            Robot.select("warming");
            Robot.type("warmingBy2100", "3");
        }
        Robot.select("cost");
        Robot.type("discountRate", "0.05");
        run("Run");
        assertEquals("cost", Robot.item("cost").getText());
        try (OpenedStudy fresh = new OpenedStudy(Sessions.catalog(), study.toString())) {
            Run run = new Solver(Workers.ONE)
                    .runAll(fresh.set("cost.discountRate=0.05").plan());
            assertEquals(
                    run.outcome("cost").result().orElseThrow().quantity("scc").value(), Robot.headline("scc"));
        }
    }

    @Test
    void renamingMakesNothingStale() throws Exception {
        openAndRunAll();
        Robot.select("response");
        Robot.answer("OK", "answer");
        Robot.command("rename");
        Robot.steps()
                .forEach(step ->
                        assertEquals(step.getName(), Robot.item(step.getName()).getText()));
        assertTrue(Robot.says("labels may still say response"));
        run("Run");
        assertEquals(
                "answer",
                ((XyChart) Robot.shown(Figure.class).getFirst().chart())
                        .series()
                        .getFirst()
                        .name());
        assertFalse(Robot.says("labels may still say"));
    }

    @Test
    void aNewStepInheritsNothingFromADeletedOneOfItsName() throws Exception {
        openAndRunAll();
        Robot.command("duplicate");
        Robot.type("discountRate", "0.04");
        run("Run");
        Robot.command("delete");
        Robot.select("cost");
        Robot.command("duplicate");
        assertEquals("cost-2", Robot.item("cost-2").getText());
        assertEquals(List.of(), Robot.shown(Quantity.class));
    }

    @Test
    void rejectedTextIsNeverHalfTaken() throws Exception {
        openAndRunAll();
        List.of("2", "2,", "2,5").forEach(text -> Robot.type("riskAversion", text));
        Robot.select("damages");
        assertEquals("cost (invalid)", Robot.item("cost").getText());
        CompletableFuture<String> message = Robot.answer("OK");
        Robot.press("Run All");
        assertTrue(message.join().contains("cost.riskAversion"));
        assertEquals("2,5", Robot.field(Text.class, "riskAversion").getText());

        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("1", Robot.field(Text.class, "riskAversion").getText());
        assertEquals("cost", Robot.item("cost").getText());
        assertFalse(Robot.page().getActiveEditor().isDirty());
        assertThrows(NotEnabledException.class, () -> Robot.command(IWorkbenchCommandConstants.EDIT_REDO));
    }

    @Test
    void aListFieldHoldsAValueWithAComma() {
        Studies.open(study.toString());
        Robot.select("response");
        Robot.type("filterValues", "\"Korea, Rep.\", Peru");
        Robot.select("cost");
        Robot.select("response");
        assertEquals(
                "\"Korea, Rep.\", Peru", Robot.field(Text.class, "filterValues").getText());
        Step step = (Step) Robot.item("response").getData();
        assertEquals(List.of("Korea, Rep.", "Peru"), step.eGet(step.eClass().getEStructuralFeature("filterValues")));
    }

    @Test
    void anUnexpectedExceptionReachesTheUser() {
        EClass type =
                Sessions.catalog().format().load(study).getSteps().getFirst().eClass();
        StepKind<Step> broken = new StepKind<>() {
            @Override
            public EClass type() {
                return type;
            }

            @Override
            public List<Class<?>> provides() {
                return List.of();
            }

            @Override
            public Result run(Step step, StepContext context) {
                throw new AssertionError("Broken");
            }
        };
        StudyDocument document = new StudyDocument(new Catalog(() -> List.of(broken)), study);
        List<Throwable> faults = new ArrayList<>();
        StudyRunner runner = new StudyRunner(document, Workers.ONE, faults::add);
        runner.start(List.of("world"));
        Robot.waitUntil("the fault is shown", () -> !faults.isEmpty());
        assertEquals("Broken", faults.getFirst().getMessage());
        assertEquals(StepState.FAILED, runner.state("world"));
        assertFalse(runner.isRunning());
    }
}
