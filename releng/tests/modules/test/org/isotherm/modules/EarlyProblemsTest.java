package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Fix;
import org.isotherm.model.Problem;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyFactory;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.Location;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Solver;
import org.isotherm.solver.StepEnvironment;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be known before a run is said before it, in the user's words. */
class EarlyProblemsTest {
    private static Study changed(String example, String... assignments) {
        Study study = EcoreUtil.copy(Examples.plan(example).study());
        Arrays.stream(assignments)
                .map(text -> text.split("=", 2))
                .forEach(sides -> new Fix("", sides[0], sides[1]).applyTo(study));
        return study;
    }

    @Test
    void aProjectionWithoutTemperatureCannotFeedDamages() {
        Study study = changed("quickstart", "response.temperature=");
        Problem problem = Examples.findProblems(study).stream()
                .filter(each -> each.path().equals("damages.response"))
                .findFirst()
                .orElseThrow();
        problem.fix().orElseThrow().applyTo(study);
        assertEquals(
                "temperature",
                StudyPaths.resolve(study, "response.temperature").getFirst().text());
        assertEquals(List.of(), Examples.findProblems(study));
    }

    @Test
    void aCoalitionUnderNashIsAWarningWithACure() {
        Study study = Examples.CATALOG
                .format()
                .read(
                        StudyFormat.write(changed("regional"))
                                .replace(
                                        "name=\"nash\" calibration=\"calibration\"/>",
                                        "name=\"nash\" calibration=\"calibration\"><regional:Coalition><member>West</member></regional:Coalition></regional:RegionalGame>"),
                        "test");
        Plan plan = new Plan(
                Examples.CATALOG, study, Location.of(Path.of("test.study").toAbsolutePath()));

        assertEquals(
                new Fix("Set Solution to coalitions in nash", "nash.solution", "coalitions"),
                plan.problems().getFirst().fix().orElseThrow());
    }

    @Test
    void keysThatTheOtherTableNamesDifferentlyAreNoProblem(@TempDir Path folder) throws IOException {
        Plan plan = new OpenedStudy(
                        Examples.CATALOG,
                        Files.writeString(folder.resolve("join.study"), """
        <study xmlns:data="urn:isotherm:data" format="1">
          <data:DataTable name="b"><row>iso,x</row><row>NOR,1</row></data:DataTable>
          <data:DataTable name="a"><row>code,y</row><row>NOR,2</row>
            <data:Join with="b"><key>code</key><withKey>iso</withKey></data:Join>
          </data:DataTable>
        </study>
        """).toString())
                .plan();
        Solver solver = new Solver(Workers.ONE);
        assertEquals(Outcome.Status.DONE, solver.runAll(plan).outcome("a").status());
        assertEquals(List.of(), solver.columnProblems(plan));
    }

    /** Every kind is wired to every other, and to nothing. */
    @Test
    void noMessageShowsAJavaName() {
        List<StepKind<?>> kinds = Examples.CATALOG.kinds();
        Pattern javaName = Pattern.compile("org\\.|java\\.|Exception|\\bnull\\b|"
                + kinds.stream()
                        .flatMap(kind -> Stream.concat(
                                kind.provides().stream().map(Class::getSimpleName),
                                Stream.of(kind.type().getName())))
                        .filter(name -> name.matches(".*[a-z][A-Z].*"))
                        .distinct()
                        .collect(Collectors.joining("|")));
        List<String> messages = new ArrayList<>();
        for (StepKind<?> source : kinds) {
            Study study = StudyFactory.eINSTANCE.createStudy();
            for (StepKind<?> kind :
                    Stream.concat(Stream.of(source), kinds.stream()).toList()) {
                Step step = (Step) EcoreUtil.create(kind.type());
                step.setName("step-" + study.getSteps().size());
                StepGraph.inputSettings(step).stream()
                        .filter(_ -> !study.getSteps().isEmpty())
                        .forEach(input -> input.set("step-0"));
                study.getSteps().add(step);
            }
            Examples.findProblems(study).forEach(problem -> messages.add(problem.message()));
            StepContext empty = new StepEnvironment(
                    Map.of("input", Result.builder().build()), null, Progress.NONE, Workers.ONE, true);
            source.provides()
                    .forEach(type -> messages.add(assertThrows(InputException.class, () -> empty.input("input", type))
                            .getMessage()));
        }
        assertTrue(messages.size() > 1000);
        assertEquals(
                List.of(),
                messages.stream().filter(javaName.asPredicate()).distinct().toList());
    }

    @Test
    void theFirstExampleIsTheQuickstart() {
        assertEquals("quickstart", Examples.CATALOG.examples().getFirst().name());
    }
}
