package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Condition;
import org.isotherm.model.DeclaredOutput;
import org.isotherm.model.Problem;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.StepReference;
import org.isotherm.solver.analysis.Starters;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the steps to what their Ecore files say of them. */
class DeclarationsTest {
    @Test
    void theReferenceFollowsFromTheDeclarations() throws IOException {
        Path page = SharedData.checkout().resolve("docs/steps.md");
        String wanted = new StepReference(Examples.CATALOG).page();
        if (Boolean.getBoolean("isotherm.update")) {
            Files.writeString(page, wanted);
        }
        assertTrue(
                wanted.equals(Files.readString(page)),
                "Run MAVEN_ARGS=-Disotherm.update=true ./isotherm test modules DeclarationsTest.");
    }

    @ParameterizedTest
    @MethodSource("org.isotherm.modules.Examples#names")
    void everyQuantityAndTableIsDeclared(String example) {
        Run run = Examples.run(example);
        assertEquals(List.of(), run.plan().warnings());
        for (String name : run.steps()) {
            EClass type = run.plan().graph().step(name).eClass();
            run.outcome(name).result().ifPresent(result -> {
                result.quantities()
                        .forEach(quantity -> assertTrue(
                                DeclaredOutput.quantities(type).stream()
                                        .anyMatch(declared -> declared.covers(quantity.name())),
                                name + "." + quantity.name()));
                result.tables()
                        .forEach(table -> assertTrue(
                                DeclaredOutput.tables(type).stream()
                                        .anyMatch(declared -> declared.covers(table.name())),
                                name + "/" + table.name()));
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"quickstart", "regional", "health", "damage"})
    void aHiddenNumberChangesNothing(String example) {
        Run run = Examples.run(example);
        int changed = 0;
        for (Step step : Examples.stepOfEachKind(example)) {
            Study copy = EcoreUtil.copy(run.plan().study());
            List<Setting> hidden = Setting.within(new StepGraph(copy).step(step.getName())).stream()
                    .filter(setting -> setting.parameter().isNumeric()
                            && setting.texts().size() == 1
                            && Condition.unmet(
                                            setting.owner(), setting.parameter().attribute())
                                    .isPresent())
                    .toList();
            if (!hidden.isEmpty()) {
                hidden.forEach(setting -> setting.set(Long.toString(Math.round(Numbers.parse(setting.text())) + 1)));
                Plan plan = new Plan(Examples.CATALOG, copy, run.plan().location());
                assertTrue(plan.problems().stream()
                        .map(Problem::path)
                        .toList()
                        .containsAll(hidden.stream().map(Setting::path).toList()));
                assertEquals(
                        run.outcome(step.getName()).result().orElseThrow().quantities(),
                        Examples.rerun(run, plan, step.getName(), Progress.NONE).quantities(),
                        step.getName());
                changed++;
            }
        }
        assertTrue(changed > 0);
    }

    @Test
    void everySweepAndDistributionThatAFieldOffersIsValid() {
        Plan plan = Examples.plan("quickstart");
        for (Setting setting : Setting.within(plan.study())) {
            if (Starters.suits(setting)
                    && plan.graph().withUpstream(List.of("cost")).contains(StudyPaths.stepName(setting.path()))) {
                for (Step analysis :
                        List.of(Starters.sweep(setting, "cost.scc"), Starters.monteCarlo(setting, "cost.scc"))) {
                    Study copy = EcoreUtil.copy(plan.study());
                    analysis.setName("analysis");
                    copy.getSteps().add(analysis);
                    assertEquals(List.of(), Examples.findProblems(copy), setting.path());
                }
            }
        }
    }
}
