package org.isotherm.macro.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Progress;
import org.isotherm.results.Result;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;
import org.isotherm.solver.module.Example;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepKind;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    private static Run run(String example, String... assignments) {
        return Studies.run(Example.PREFIX + example, Optional.empty(), assignments);
    }

    @Test
    void quickstartGivesTheReferenceResponses() {
        Run run = run("quickstart");
        Table expected = CsvTable.open(SharedData.path("quickstart/expected_response.csv"), Progress.NONE)
                .loadAll(Progress.NONE);
        Map.of(
                        "temperature",
                        Studies.result(run, "response").table("temperature"),
                        "gdp",
                        Studies.result(run, "response").table("response"),
                        "panel_gdp",
                        Studies.result(run, "panel-response").table("response"))
                .forEach((name, table) -> {
                    assertArrayEquals(expected.numbers(name), table.numbers("estimate"), 1e-5);
                    assertArrayEquals(expected.numbers(name + "_se"), table.numbers("standard_error"), 1e-5);
                });
        assertArrayEquals(
                expected.numbers("n"),
                Studies.result(run, "response").table("response").numbers("n"));
        assertArrayEquals(
                expected.numbers("panel_n"),
                Studies.result(run, "panel-response").table("response").numbers("n"));
    }

    @Test
    void quickstartGivesTheReferenceCost() {
        Result cost = Studies.result(run("quickstart"), "cost");
        assertEquals(-28.913, cost.quantity("welfare").value(), 0.01);
        assertEquals(-44.925, cost.quantity("output_2100").value(), 0.01);
        assertEquals(963.2, cost.quantity("scc").value(), 0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "global,1206.97,0.1,-34.868,-52.946,0.005",
        "long-run,1519.63,0.1,-41.826,-60.573,0.005",
        "local,148.94,0.4,-5.178,-8.893,0.03"
    })
    void sccGivesThePublishedValues(
            String step, double scc, double sccTolerance, double welfare, double output, double tolerance) {
        Result cost = Studies.result(run("scc"), step);
        assertEquals(scc, cost.quantity("scc").value(), sccTolerance);
        assertEquals(welfare, cost.quantity("welfare").value(), tolerance);
        assertEquals(output, cost.quantity("output_2100").value(), tolerance);
    }

    @Test
    void anAbsentOptionalFileSkipsWhatNeedsIt() {
        Run run = run("quickstart", "countries.file=absent.csv", "countries.optional=true");
        assertEquals(Outcome.Status.SKIPPED, run.outcome("panel-response").status());
        assertEquals(Outcome.Status.DONE, run.outcome("cost").status());
    }

    @Test
    void examplesAreStableUnderLoadAndSave(@TempDir Path folder) throws IOException {
        for (Example example : Studies.CATALOG.examples()) {
            Path file = example.copyTo(folder.resolve(example.name()));
            assertEquals(
                    Files.readString(file),
                    StudyFormat.write(Studies.CATALOG.format().load(file)));
        }
    }

    @Test
    void presetsAreStepsOfTheirKindWithOpenInputs() {
        for (StepKind<?> kind : new MacroModule().stepKinds()) {
            for (Preset preset : kind.presets()) {
                Step step = preset.factory().get();
                assertEquals(kind.type(), step.eClass());
                assertTrue(StepGraph.inputSettings(step).stream()
                        .allMatch(input -> input.texts().isEmpty()));
            }
        }
    }
}
