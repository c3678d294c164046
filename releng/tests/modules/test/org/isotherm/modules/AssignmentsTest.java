package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.isotherm.model.Fix;
import org.isotherm.model.Problem;
import org.isotherm.model.StudyPaths;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Workers;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.junit.jupiter.api.Test;

/** What {@code --set} does with a value that has no effect or has the wrong scale. */
class AssignmentsTest {
    private static OpenedStudy openQuickstart() {
        return new OpenedStudy(Examples.CATALOG, "example:quickstart");
    }

    private static List<String> describeFixes(OpenedStudy study) {
        return study.plan().problems().stream()
                .map(Problem::fix)
                .map(fix -> fix.orElseThrow().path() + "=" + fix.orElseThrow().value())
                .toList();
    }

    @Test
    void offersToSelectTheMethodThatUsesTheValue() {
        try (OpenedStudy study = openQuickstart().set("shock.smoothing=400")) {
            assertEquals(List.of("shock.filter=one-sided-hp"), describeFixes(study));
        }
    }

    @Test
    void offersToResetTheValueWhenTheMethodWasChosen() {
        try (OpenedStudy study =
                openQuickstart().set("shock.filter=one-sided-hp").set("shock.lags=5")) {
            Fix fix = study.plan().problems().getFirst().fix().orElseThrow();
            assertEquals("shock.lags", fix.path());
            fix.applyTo(study.study());
            assertEquals(List.of(), Examples.findProblems(study.study()));
        }
    }

    @Test
    void rejectsAssignedDefaultThatHasNoEffect() {
        try (OpenedStudy study =
                new OpenedStudy(Examples.CATALOG, "example:valuation").set("howard-sterner.rate=0.02")) {
            assertTrue(
                    assertThrows(InputException.class, study::plan).getMessage().contains("has no effect"));
        }
    }

    @Test
    void rejectsConstantRateUnderAnotherDiscountRule() {
        try (OpenedStudy study =
                new OpenedStudy(Examples.CATALOG, "example:valuation").set("howard-sterner.rate=0.05")) {
            assertEquals(List.of("howard-sterner.discounting=constant"), describeFixes(study));
        }
    }

    @Test
    void resetsStudyValueThatAnAssignmentSupersedes() {
        try (OpenedStudy study = openQuickstart()) {
            StudyPaths.resolve(study.study(), "shock.lags").getFirst().set("5");
            assertEquals(
                    List.of("shock.lags"),
                    study.set("shock.filter=one-sided-hp").resetSuperseded());
            assertEquals(List.of(), study.plan().problems());
        }
    }

    @Test
    void rejectsFractionForPercentUnlessConfirmed() {
        try (OpenedStudy study = openQuickstart().set("response.split=size").set("response.splitPercentile=0.9")) {
            assertEquals("response.splitPercentile=90", describeFixes(study).getFirst());
            assertEquals(
                    List.of(),
                    study.set("response.confirmed=splitPercentile").plan().problems("response"));
        }
    }

    @Test
    void rejectsMonthlyFrequencyForYearlyData() {
        try (OpenedStudy study = openQuickstart().set("shock.frequency=monthly")) {
            Run run = new Solver(Workers.ONE)
                    .start(study.plan(), List.of("shock"), new RunListener() {})
                    .await();
            Fix fix = run.outcome("shock")
                    .findFix(run.plan().graph().step("shock"))
                    .orElseThrow();
            assertEquals("shock.frequency=yearly", fix.path() + "=" + fix.value());
        }
    }
}
