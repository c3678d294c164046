package org.isotherm.dice.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.isotherm.dice.model.DiceFactory;
import org.isotherm.dice.model.DiceScenario;
import org.isotherm.model.StudyFormat;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.module.Example;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiceScenarioTest {
    private static final Catalog CATALOG = new Catalog(new DiceModule());

    private static Run run(String... assignments) {
        try (OpenedStudy study = new OpenedStudy(CATALOG, Example.PREFIX + "dice")) {
            Stream.of(assignments).forEach(study::set);
            return new Solver(Workers.allCores()).runAll(study.plan());
        }
    }

    private static Result result(Run run, String step) {
        return run.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.outcome(step).message()));
    }

    @Test
    void theExampleGivesNordhaussTable1() {
        Run run = run();
        assertEquals(31.2, result(run, "baseline").quantity("scc_2015").value(), 0.05);
        assertEquals(30.7, result(run, "optimal").quantity("scc_2015").value(), 0.05);
        assertEquals(79.1, result(run, "baseline").table("social-cost").numbers("pulse_at_0.03")[0], 0.79);
        Result capped = result(run, "capped");
        assertEquals(184.4, capped.quantity("scc_2015").value(), 0.06);
        assertTrue(capped.quantity("scc_2015").definition().contains("keeping the cap"));
        assertEquals(28.06, capped.quantity("pulse_scc").value(), 0.005);
        assertEquals(
                3.48348,
                result(run, "optimal").value(WarmingPath.class).orElseThrow().at(2200),
                1e-5);
        for (String step : run.steps()) {
            assertTrue(result(run, step).notes().stream().noneMatch(note -> note.level() == Note.Level.WARNING), step);
        }
    }

    @Test
    void preferencesReachTheLateSavingRate() {
        Result patient = result(run("optimal.timePreference=0.001"), "optimal");
        assertEquals(118.6, patient.quantity("scc_2015").value(), 0.05);
        assertEquals(
                0.3 * 0.104 / (0.1 + 0.004 * 1.45 + 0.001),
                patient.table("paths").numbers("saving")[99],
                1e-15);
    }

    @Test
    void logarithmicUtilityIsTheLimitOfItsNeighbours() {
        Run run =
                run("optimal.consumptionElasticity=1", "capped.warmingCap=", "capped.consumptionElasticity=1.0000001");
        assertEquals(
                result(run, "capped").quantity("welfare_index").value(),
                result(run, "optimal").quantity("welfare_index").value(),
                0.1);
    }

    @Test
    void aPathBeyondTheOriginalsBoundsWarns() {
        assertTrue(result(run("optimal.carbonDeep2015=900"), "optimal").notes().stream()
                .anyMatch(note -> note.text().startsWith("carbon_deep is 900")));
    }

    @ParameterizedTest
    @CsvSource({
        "capped.warmingCap=2,2.322",
        "baseline.warmingCap=3,cannot have a cap",
        "optimal.pulseYear=2017,Periods start",
        "optimal.fossilLimit=410,fossilLimit",
        "optimal.climateSensitivity=0.2,overshoot",
        "optimal.damageCoefficient=1,far from the usual",
        "optimal.flowAirToUpper=0.9,upper layer",
        "optimal.abatementExponent=1,above 1"
    })
    void badInputIsRefusedByName(String assignment, String words) {
        Outcome outcome = run(assignment).outcome(assignment.substring(0, assignment.indexOf('.')));
        assertTrue(outcome.result().isEmpty() && outcome.message().contains(words), outcome.message());
    }

    @Test
    void rejectsAConfirmedDamageThatLeavesNoOutput() {
        Outcome outcome = run("optimal.damageCoefficient=1", "optimal.confirmed=damageCoefficient")
                .outcome("optimal");
        assertTrue(outcome.message().contains("cannot start"), outcome.message());
    }

    @Test
    void oneErrorNamesEveryBadValue() {
        DiceScenario step = DiceFactory.eINSTANCE.createDiceScenario();
        step.setTimePreference(-1);
        step.setCapital2015(Double.NaN);
        String message = assertThrows(InputException.class, () -> DiceSettings.parameters(step))
                .getMessage();
        assertTrue(message.contains("timePreference") && message.contains("capital2015"), message);
    }

    @Test
    void theExampleIsStableUnderLoadAndSave(@TempDir Path folder) throws IOException {
        Path file = new DiceModule().examples().getFirst().copyTo(folder);
        assertEquals(Files.readString(file), StudyFormat.write(CATALOG.format().load(file)));
    }
}
