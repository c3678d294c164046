package org.isotherm.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isotherm.model.study.Study;
import org.junit.jupiter.api.Test;

/** The graph of steps, its validation, and renaming. */
class LinksOfStepsTest {
    private final Study study = Farms.read("""
            <f:Farm name='mill' watched='barn.grain'><supplier>well</supplier></f:Farm>
            <f:Farm name='barn'><supplier>well</supplier></f:Farm>
            <f:Farm name='well'><crop>barn</crop></f:Farm>
            """);

    private void set(String path, String text) {
        StudyPaths.resolve(study, path).getFirst().set(text);
    }

    @Test
    void aStepComesAfterItsInputsAndAFollowedQuantityIsOne() {
        StepGraph graph = new StepGraph(study);
        assertEquals(List.of("well", "barn", "mill"), graph.withUpstream(List.of("mill")));
        assertFalse(graph.needs("well", "barn"));
        assertEquals(List.of(), Farms.problems(study));
    }

    @Test
    void aCycleIsReportedAtEachOfItsSteps() {
        set("well.suppliers", "barn");
        assertEquals(
                List.of("barn.suppliers", "well.suppliers"),
                Farms.problems(study).stream()
                        .filter(problem -> problem.contains("cycle"))
                        .map(problem -> problem.split(":")[0])
                        .toList());
    }

    @Test
    void everyProblemIsFoundAtOnce() {
        set("mill.suppliers", "wel");
        set("barn.interestRate", "3");
        set("barn.yields", "1, 11");
        study.getSteps().getFirst().setName("Barn");
        assertEquals(
                List.of(
                        "Barn.suppliers: There is no step 'wel'. Did you mean 'well'?",
                        "barn.name: Another step is named 'Barn'.",
                        "barn.interestRate: Interest rate must be at least 0 and below 1, but is 3. It is a fraction: for 3 %, type 0.03.",
                        "barn.yields: Yields must be from 0 to 10, but is 11."),
                Farms.problems(study));
    }

    @Test
    void partsOfOneStepNeedNamesThatDiffer() {
        assertEquals(
                List.of("a.x.name: It needs a name that no other part of this step has."),
                Farms.problems(Farms.read("<f:Farm name='a'><f:Field name='x'/><f:Field name='x'/></f:Farm>")));
    }

    @Test
    void renamingChangesReferencesAndNoOtherText() {
        Map<String, Object> changes = new HashMap<>();
        StepReferences.renamed(study, Map.of("barn", "well", "well", "barn"))
                .forEach((setting, value) -> changes.put(setting.path(), value));
        assertEquals(
                Map.of(
                        "mill.watched",
                        "well.grain",
                        "mill.suppliers",
                        List.of("barn"),
                        "barn.suppliers",
                        List.of("barn")),
                changes);
    }
}
