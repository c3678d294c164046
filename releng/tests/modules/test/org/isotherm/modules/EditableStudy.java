package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isotherm.model.Fix;
import org.isotherm.model.StepGraph;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;

/** A study whose steps a test runs one at a time, with the quick fixes of their errors. */
final class EditableStudy {
    private final OpenedStudy study;
    private final Solver solver = new Solver(Workers.ONE);

    /** Writes a study of {@code steps} into {@code directory}. */
    EditableStudy(Path directory, String steps) throws IOException {
        this(Files.writeString(directory.resolve("test.study"), """
                <study xmlns:data='urn:isotherm:data' xmlns:health='urn:isotherm:health'
                  xmlns:damage='urn:isotherm:damage'
                    xmlns:regional='urn:isotherm:regional' format='2'>%s</study>
                """.formatted(steps)));
    }

    EditableStudy(Path file) {
        study = new OpenedStudy(Examples.CATALOG, file.toString());
    }

    EditableStudy set(String... assignments) {
        List.of(assignments).forEach(study::set);
        return this;
    }

    private Outcome runStep(String step) {
        return solver.start(study.plan(), List.of(step), new RunListener() {})
                .await()
                .outcome(step);
    }

    Result getResult(String step) {
        Outcome outcome = runStep(step);
        return outcome.result().orElseThrow(() -> new AssertionError(outcome.message()));
    }

    double getValue(String step, String quantity) {
        return getResult(step).quantity(quantity).value();
    }

    /** Asserts that {@code step} fails with a quick fix that equals {@code expectedAssignment}, and applies it. */
    EditableStudy applyFix(String step, String expectedAssignment) {
        Outcome outcome = runStep(step);
        Fix fix = outcome.findFix(new StepGraph(study.study()).step(step))
                .orElseThrow(
                        () -> new AssertionError("No quick fix for " + outcome.status() + ": " + outcome.message()));
        assertEquals(expectedAssignment, fix.path() + "=" + fix.value());
        fix.applyTo(study.study());
        return this;
    }
}
