package org.isotherm.macro.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.data.steps.DataModule;
import org.isotherm.macro.steps.model.MacroPackage;
import org.isotherm.model.StepGraph;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.testing.SharedData;

/** Runs studies, and reads the reference files. */
final class Studies {
    static final Catalog CATALOG = new Catalog(new DataModule(), new MacroModule());

    private Studies() {}

    static Run run(String source, Optional<Path> data, String... assignments) {
        try (OpenedStudy study = new OpenedStudy(CATALOG, source)) {
            data.ifPresent(study::withData);
            List.of(assignments).forEach(study::set);
            return assertColumnsDeclared(new Solver(Workers.allCores()).runAll(study.plan()));
        }
    }

    /** Runs some steps of the replication, and what they need, with one setting changed. */
    static Run runPart(String assignment, BiPredicate<StepGraph, String> wanted) {
        try (OpenedStudy study =
                new OpenedStudy(CATALOG, "example:replication").withData(SharedData.path("macro/inputs"))) {
            StepGraph graph = new StepGraph(study.study());
            List<String> needed = graph.withUpstream(graph.names().stream()
                    .filter(step -> wanted.test(graph, step))
                    .toList());
            study.study().getSteps().removeIf(step -> !needed.contains(step.getName()));
            return assertColumnsDeclared(
                    new Solver(Workers.allCores()).runAll(study.set(assignment).plan()));
        }
    }

    /** Asserts that the macro steps of {@code run} declare every column, and returns {@code run}. */
    private static Run assertColumnsDeclared(Run run) {
        assertEquals(
                List.of(),
                run.steps().stream()
                        .filter(step -> run.plan().graph().step(step).eClass().getEPackage() == MacroPackage.eINSTANCE)
                        .flatMap(step -> run.outcome(step).result().stream())
                        .flatMap(result -> result.tables().stream())
                        .flatMap(table ->
                                table.findUndeclaredColumns().stream().map(column -> table.name() + "." + column))
                        .toList());
        return run;
    }

    /** Writes these steps as a study into a folder, and runs it. */
    static Run runSteps(Path folder, String steps, String... assignments) throws IOException {
        Path file = Files.writeString(
                folder.resolve("test.study"),
                "<study xmlns:data='urn:isotherm:data' xmlns:macro='urn:isotherm:macro' format='2'>" + steps
                        + "</study>");
        return run(file.toString(), Optional.empty(), assignments);
    }

    /** Runs {@code steps}, applies the quick fix of the error in {@code failingStep}, and runs them again. */
    static Run runWithQuickFix(Path directory, String steps, String failingStep, String... assignments)
            throws IOException {
        Outcome failure = runSteps(directory, steps, assignments).outcome(failingStep);
        assertEquals(Outcome.Status.FAILED, failure.status(), failingStep);
        try (OpenedStudy study =
                new OpenedStudy(CATALOG, directory.resolve("test.study").toString())) {
            List.of(assignments).forEach(study::set);
            failure.findFix(new StepGraph(study.study()).step(failingStep))
                    .orElseThrow(() -> new AssertionError(failure.message()))
                    .applyTo(study.study());
            return new Solver(Workers.allCores()).runAll(study.plan());
        }
    }

    static String joinWarnings(Run run, String step) {
        return result(run, step).notes().stream()
                .filter(note -> note.level() == Note.Level.WARNING)
                .map(Note::text)
                .collect(Collectors.joining("\n"));
    }

    static Result result(Run run, String step) {
        return run.outcome(step)
                .result()
                .orElseThrow(
                        () -> new AssertionError(step + ": " + run.outcome(step).message() + failures(run)));
    }

    static List<String> failures(Run run) {
        return run.steps().stream()
                .filter(name -> run.outcome(name).status() == Outcome.Status.FAILED)
                .map(name -> name + ": " + run.outcome(name).message())
                .toList();
    }

    static Table reference(String file) {
        return CsvTable.open(SharedData.path("macro/" + file), Progress.NONE).loadAll(Progress.NONE);
    }

    static double[] column(Table table, int index) {
        return table.numbers(table.names().get(index));
    }

    /** The rows whose first column has this text. */
    static Table rows(Table table, String key) {
        int[] rows = IntStream.range(0, table.rowCount())
                .filter(row -> table.content().getFirst().text(row).equals(key))
                .toArray();
        assertTrue(rows.length > 0, key);
        return table.take(rows);
    }

    /** Compares a response with a case of a reference file, and with its errors and rows where that has them. */
    static void assertCase(String file, String name, Table ours, String column, double tolerance) {
        Table expected = rows(reference(file), name);
        Table matching = ours.take(Arrays.stream(expected.numbers("h"))
                .mapToInt(h -> Arrays.binarySearch(ours.numbers("horizon"), h))
                .toArray());
        assertArrayEquals(expected.numbers("b"), matching.numbers(column), tolerance, name);
        if (Vectors.allFinite(expected.numbers("se"))) {
            assertArrayEquals(expected.numbers("se"), matching.numbers("standard_error"), tolerance, name);
        }
        if (expected.find("n").isPresent() && Vectors.allFinite(expected.numbers("n"))) {
            assertArrayEquals(expected.numbers("n"), matching.numbers("n"), name);
        }
    }
}
