package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Declarations;
import org.isotherm.model.Problem;
import org.isotherm.model.Setting;
import org.isotherm.results.export.Caveat;
import org.isotherm.results.export.Report;
import org.isotherm.solver.Diagnosis;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.output.RunReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No quick fix, marked parameter or grouping of caveats depends on a message, a label or a title. */
class ScrambledDiagnosticsTest {
    private static final String ANNOTATION = "urn:isotherm";
    private static final String LABEL = "label";

    /** {@code expectedMark} is the kind and the path of one diagnosis. */
    private record Row(String expectedMark, String step, String source, String... assignments) {}

    static List<Row> listRows() {
        return List.of(
                new Row("FAILED world.file", "shock", "quickstart", "world.file=absent.csv"),
                new Row("SKIPPED world.file", "shock", "quickstart", "world.file=absent.csv", "world.optional=true"),
                new Row("INVALID shock.variable", "response", "quickstart", "shock.variable=temp"),
                new Row("INVALID cost.discountRate", "world", "quickstart", "cost.discountRate=3"),
                new Row("WARNING response.outcome", "response", "quickstart", "response.outcome=gdp_per_head"),
                new Row(
                        "WARNING cohort.annualise",
                        "cohort",
                        "<health:CohortScenario name='cohort' annualise='false'/>"),
                new Row("FAILED economy.population", "economy", """
                        <data:DataTable name='table'>
                          <row>year,income,population</row>
                          <row>2020,11000,7800000000</row><row>2300,90000,9000000000</row>
                        </data:DataTable>
                        <valuation:Economy name='economy' data='table'/>"""),
                new Row("WARNING cost.draws", "cost", ValuationFixesTest.COST, "cost.draws=6"),
                new Row("WARNING table.missing", "table", """
                        <data:DataTable name='table'>
                          <row>id,temp</row><row>1,10</row><row>2,11</row><row>3,-999</row>
                          <row>4,12</row><row>5,13</row>
                        </data:DataTable>"""),
                new Row("WARNING figure", "figure", """
                        <macro:WarmingFormula name='warming'/>
                        <analysis:PaperFigure name='figure' size='column' textSize='20' columns='2'>
                          <analysis:Panel step='warming'/><analysis:Panel step='warming'/>
                        </analysis:PaperFigure>"""));
    }

    @ParameterizedTest
    @MethodSource("listRows")
    void scramblingChangesNoDecision(Row row, @TempDir Path directory) throws IOException {
        DiagnosedStudy study = DiagnosedStudy.runStep(
                DiagnosedStudy.createPlan(directory, row.source, List.of(row.assignments)), row.step);
        List<Diagnosis> original = study.listDiagnoses();
        assertTrue(
                original.stream()
                        .anyMatch(diagnosis -> row.expectedMark.equals(diagnosis.kind() + " " + diagnosis.path())),
                original::toString);
        assertDecisionsUnchanged(study);
    }

    @Test
    void scramblingChangesNoGroupingOfAnExamplesCaveats() {
        Run run = Examples.run("health");
        assertTrue(Caveat.of(RunReport.of(run, ""), RunReport.outline(run)).stream()
                .anyMatch(caveat -> caveat.steps().size() > 1));
        assertDecisionsUnchanged(new DiagnosedStudy(run, List.of()));
    }

    private static void assertDecisionsUnchanged(DiagnosedStudy study) {
        Run run = study.run();
        List<Diagnosis> original = study.listDiagnoses();
        List<Diagnosis> scrambled = listScrambledDiagnoses(study);
        assertNotEquals(original.getFirst().message(), scrambled.getFirst().message());
        assertEquals(listDecisions(original), listDecisions(scrambled));

        Report report = RunReport.of(run, "Title");
        assertEquals(
                listCaveatGroups(report, run),
                listCaveatGroups(TextScrambler.scrambleRecord(report, Report.class), run));
    }

    /** Also scrambles the parameters' labels in the Ecore packages, and restores them. */
    private static List<Diagnosis> listScrambledDiagnoses(DiagnosedStudy study) {
        Plan plan = study.run().plan();
        Map<EAttribute, Optional<String>> labels = new HashMap<>();
        Setting.within(plan.study()).stream()
                .map(setting -> setting.parameter().attribute())
                .filter(attribute -> attribute.getEAnnotation(ANNOTATION) != null)
                .forEach(attribute -> labels.put(attribute, Declarations.detail(attribute, LABEL)));
        try {
            labels.keySet()
                    .forEach(attribute -> EcoreUtil.setAnnotation(
                            attribute, ANNOTATION, LABEL, TextScrambler.scrambleText(attribute.getName())));
            return Diagnosis.listAll(
                    plan,
                    study.problems().stream()
                            .map(problem -> TextScrambler.scrambleRecord(problem, Problem.class))
                            .toList(),
                    step -> Optional.ofNullable(study.run().outcome(step))
                            .map(outcome -> TextScrambler.scrambleRecord(outcome, Outcome.class)));
        } finally {
            labels.forEach(
                    (attribute, label) -> EcoreUtil.setAnnotation(attribute, ANNOTATION, LABEL, label.orElse(null)));
        }
    }

    private static List<String> listDecisions(List<Diagnosis> diagnoses) {
        return diagnoses.stream()
                .map(diagnosis -> diagnosis.kind() + " " + diagnosis.path() + " "
                        + diagnosis.fix().map(fix -> fix.path() + "=" + fix.value()))
                .toList();
    }

    private static List<String> listCaveatGroups(Report report, Run run) {
        return Caveat.of(report, RunReport.outline(run)).stream()
                .map(caveat -> caveat.steps() + " " + caveat.fixes())
                .toList();
    }
}
