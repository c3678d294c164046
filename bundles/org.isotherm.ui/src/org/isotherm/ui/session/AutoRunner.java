package org.isotherm.ui.session;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.isotherm.data.TableSource;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Assumption;
import org.isotherm.model.study.Dataset;
import org.isotherm.model.study.Step;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.analysis.PaperFigures;

/**
 * Runs what the user should not have to ask for: the tables that a form needs, and in live mode the results in view.
 */
final class AutoRunner {
    /** Long enough to gather the edits of one gesture, and too short to notice. */
    private static final int LIVE_PAUSE_MILLISECONDS = 5;

    private static final int TYPING_PAUSE_MILLISECONDS = 350;

    private final StudySession session;
    private final StudyDocument document;
    private final StudyRunner runner;
    private final Runnable tick = this::start;
    private boolean startedHere;
    private boolean postponed;

    AutoRunner(StudySession session) {
        this.session = session;
        document = session.document();
        runner = session.runner();
        runner.onChange(() -> {
            startedHere &= runner.isRunning();
            if (postponed && !runner.isRunning()) {
                request();
            }
        });
    }

    /** The user has started a run, which only live mode may supersede. */
    void yieldToUser() {
        startedHere = false;
    }

    /** Call it after each edit or change of selection. */
    void request() {
        postponed = false;
        Display.getCurrent().timerExec(session.isLive() ? LIVE_PAUSE_MILLISECONDS : TYPING_PAUSE_MILLISECONDS, tick);
    }

    void stop() {
        Display.getCurrent().timerExec(-1, tick);
    }

    private void start() {
        if (runner.isRunning() && !startedHere && !session.isLive()) {
            postponed = true;
            return;
        }
        StepGraph graph = document.plan().graph();
        List<String> inView = session.stepsInView();
        Stream<String> forForms = graph
                .withUpstream(
                        Stream.concat(session.selection().steps().stream().map(StudyPaths::segment), inView.stream())
                                .toList())
                .stream()
                .filter(name -> graph.withUpstream(List.of(name)).stream()
                        .allMatch(needed -> isPreparation(graph.step(needed))))
                .filter(name -> isDue(name) || runner.state(name) == StepState.CURRENT && !runner.hasValues(name));
        List<String> due = Stream.concat(
                        forForms,
                        inView.stream().filter(name -> (session.isLive() || isRedrawing(name)) && isDue(name)))
                .toList();
        if (!due.isEmpty() && document.refusedTexts().isEmpty() && !runner.isRunning(document.plan(), due)) {
            runner.start(due);
            startedHere = true;
        }
    }

    /** Editing a figure changes no number, so its preview follows at once. */
    private boolean isRedrawing(String step) {
        StepGraph graph = document.plan().graph();
        return PaperFigures.isOne(graph.step(step))
                && graph.inputs(step).stream().allMatch(input -> runner.state(input) == StepState.CURRENT);
    }

    private boolean isDue(String step) {
        return runner.currentOutcome(step)
                .filter(outcome -> outcome.status() != Outcome.Status.CANCELLED)
                .isEmpty();
    }

    private boolean isPreparation(Step step) {
        return step instanceof Dataset
                || step instanceof Assumption
                || document.plan()
                        .catalog()
                        .kindOf(step)
                        .filter(kind -> kind.provides().equals(List.of(TableSource.class)))
                        .isPresent();
    }
}
