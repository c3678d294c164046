package org.isotherm.data.steps;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.isotherm.data.TableSource;
import org.isotherm.model.StepGraph;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Solver;

/** A study of datasets in a test's directory. Each query runs it with its current settings. */
final class DatasetStudy {
    private final OpenedStudy study;

    DatasetStudy(Path directory, String steps) throws IOException {
        Path file = Files.writeString(
                directory.resolve("test.study"),
                "<study xmlns:data=\"urn:isotherm:data\" format=\"2\">" + steps + "</study>");
        study = new OpenedStudy(new Catalog(new DataModule()), file.toString());
    }

    Outcome runStep(String step) {
        return new Solver(Workers.ONE).runAll(study.plan()).outcome(step);
    }

    Result getResult(String step) {
        Outcome outcome = runStep(step);
        return outcome.result().orElseThrow(() -> new AssertionError(outcome.message()));
    }

    TableSource getSource(String step) {
        return getResult(step).value(TableSource.class).orElseThrow();
    }

    double[] loadNumbers(String step, String column) {
        return getSource(step).load(List.of(column), Progress.NONE).numbers(column);
    }

    String getError(String step) {
        Outcome outcome = runStep(step);
        assertTrue(outcome.isBadInput(), outcome.status() + " " + outcome.message());
        return outcome.message();
    }

    String getNotes(String step) {
        return getResult(step).notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }

    void setParameter(String assignment) {
        study.set(assignment);
    }

    void applyFix(String step) {
        runStep(step)
                .findFix(new StepGraph(study.study()).step(step))
                .orElseThrow()
                .applyTo(study.study());
    }
}
