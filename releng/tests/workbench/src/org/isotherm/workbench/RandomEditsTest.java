package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.isotherm.data.NumberColumn;
import org.isotherm.model.Setting;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StepEdits;
import org.isotherm.ui.session.StepState;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Seeded edits of the quickstart through the real undo history, held against a fresh solver. */
@ExtendWith(CleanWorkbench.class)
class RandomEditsTest {
    private static final int ACTIONS = 250;
    private static final Map<String, List<String>> VALUES = Map.of(
            "horizon",
            List.of("8", "10"),
            "lags",
            List.of("2", "3"),
            "discountRate",
            List.of("0.02", "0.05", "3"),
            "warmingBy2100",
            List.of("2", "3"));

    @TempDir
    Path folder;

    private StudyDocument document;
    private StudyRunner runner;
    private Random random;

    @Test
    void onOneThread() throws IOException {
        everyRunEndsAndEveryResultShownAsCurrentIsRight(1);
    }

    @Test
    void onFourThreads() throws IOException {
        everyRunEndsAndEveryResultShownAsCurrentIsRight(4);
    }

    private void everyRunEndsAndEveryResultShownAsCurrentIsRight(int threads) throws IOException {
        Path file = Sessions.catalog().example("quickstart").copyTo(folder);
        Files.writeString(
                file,
                Files.readString(file).replace("name=\"cost\"", "name=\"cost\" solver=\"path\" stepsPerYear=\"1\""));
        document = new StudyDocument(Sessions.catalog(), file);
        List<Throwable> faults = new ArrayList<>();
        runner = new StudyRunner(document, new Workers(threads), faults::add);
        random = new Random(threads);
        int compared = 0;
        for (int action = 0; action < ACTIONS; action++) {
            act();
            Robot.settle(random.nextInt(8));
            compared += action % 5 == 0 ? compare() : 0;
        }
        Robot.waitUntil("the last run ends", () -> !runner.isRunning());
        document.close();
        assertEquals(List.of(), faults);
        assertTrue(compared > ACTIONS / 5, "Only " + compared + " results were current.");
    }

    private int compare() {
        List<String> current = document.plan().graph().names().stream()
                .filter(step -> runner.state(step) == StepState.CURRENT)
                .toList();
        Run fresh = new Solver(Workers.allCores())
                .start(document.plan(), current, new RunListener() {})
                .await();
        current.forEach(step -> assertEquals(
                fresh.outcome(step).result().map(RandomEditsTest::numbers),
                runner.result(step).map(RandomEditsTest::numbers),
                step));
        return current.size();
    }

    private static List<Object> numbers(Result result) {
        return List.of(
                result.quantities(),
                result.tables().stream()
                        .flatMap(table -> table.table().content().stream())
                        .filter(NumberColumn.class::isInstance)
                        .map(column -> Arrays.toString(((NumberColumn) column).values()))
                        .toList());
    }

    private void act() {
        List<String> names = document.plan().graph().names();
        Step step = document.step(names.get(random.nextInt(names.size()))).orElseThrow();
        StepEdits edits = new StepEdits(document);
        switch (random.nextInt(14)) {
            case 0, 1, 2 -> change();
            case 3, 4, 5 -> document.undoLabel().ifPresent(_ -> document.undo());
            case 6 -> document.redoLabel().ifPresent(_ -> document.redo());
            case 7 -> edits.rename(step, StepEdits.freeName("renamed", names));
            case 8 -> {
                if (names.size() > 7) {
                    edits.delete(List.of(step));
                } else {
                    edits.duplicate(List.of(step));
                }
            }
            case 9 -> runner.cancel();
            case 10, 11 -> runner.start(List.of(step.getName()));
            case 12 -> runner.start(names);
            default -> {
                runner.start(names);
                Robot.waitUntil("the run ends", () -> !runner.isRunning());
            }
        }
    }

    private void change() {
        List<Setting> settings = Setting.within(document.study()).stream()
                .filter(setting -> VALUES.containsKey(setting.parameter().name()))
                .toList();
        Setting setting = settings.get(random.nextInt(settings.size()));
        List<String> values = VALUES.get(setting.parameter().name());
        document.set(
                setting.owner(),
                setting.parameter().attribute(),
                setting.parameter().parse(values.get(random.nextInt(values.size()))),
                new Object());
    }
}
