package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.StudyFragment;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.StudySyntaxException;
import org.isotherm.model.Subjects;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.solver.Diagnosis;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.kept.ResultStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The data of a diagnostic reaches the field, the line, the caveat and the result cache. */
class DiagnosticDataTest {
    private static final Diagnostic WARNING = Diagnostic.of(
                    "test.rate", "Lower discountRate, or confirm 'discountRate'.")
            .withSubject(Subject.ofParameter("discountRate"))
            .withFix(QuickFix.set("discountRate", 0.01));

    @TempDir
    Path directory;

    private Plan createQuickstart(String... assignments) throws IOException {
        return DiagnosedStudy.createPlan(directory, "quickstart", List.of(assignments));
    }

    private static Outcome createOutcome(Note... notes) {
        return new Outcome(
                Outcome.Status.DONE,
                Optional.of(Result.builder().build().withNotes(List.of(notes))),
                Diagnostic.ofMessage(""),
                Optional.empty(),
                "");
    }

    private static String findPath(Plan plan, String step, InputException error) {
        return Diagnosis.of(Diagnosis.Kind.FAILED, plan, step, error.getDiagnostic())
                .path();
    }

    @Test
    void marksTheSettingOfEachKindOfSubject() throws IOException {
        Plan plan = createQuickstart();
        InputException outOfRange =
                assertThrows(InputException.class, new Checks().positive("discountRate", -1)::orThrow);
        assertEquals("cost.discountRate", findPath(plan, "cost", new InputException("Wrapped.", outOfRange)));
        assertEquals(
                "shock.variable",
                findPath(plan, "shock", new InputException("Column.").withSubject(Subject.ofColumn("Temperature"))));
        assertEquals(
                "world.file",
                findPath(
                        plan,
                        "world",
                        InputException.ofFile(
                                "read", plan.location().resolve("world.csv"), new IOException("Disk error"))));
        assertEquals(
                "cost.warming",
                findPath(plan, "cost", new InputException("Input.").withSubject(Subject.ofInput("warming"))));
        Subject operation =
                Subjects.ofPart(plan.graph().step("world").eContents().getFirst());
        assertEquals("world.gdp", findPath(plan, "world", new InputException("Part.").withSubject(operation)));
        assertEquals("cost", findPath(plan, "cost", new InputException("Set discountRate to 0.01.")));
    }

    @Test
    void listsRepeatedWarningOnlyAtItsOrigin() throws IOException {
        Map<String, Outcome> outcomes = Map.of(
                "cost",
                createOutcome(
                        new Note(Note.Level.WARNING, WARNING),
                        new Note(Note.Level.WARNING, Diagnostic.ofMessage("Upstream."), Optional.of("shock"))));
        List<Diagnosis> diagnoses =
                Diagnosis.listAll(createQuickstart(), List.of(), step -> Optional.ofNullable(outcomes.get(step)));
        assertEquals(
                List.of("cost.discountRate"),
                diagnoses.stream().map(Diagnosis::path).toList());
        assertEquals("0.01", diagnoses.getFirst().fix().orElseThrow().value());
        assertEquals(
                "Lower “" + diagnoses.getFirst().parameters().getFirst().label() + "”, or confirm 'discountRate'.",
                diagnoses.getFirst().formatWithLabels());
    }

    @Test
    void offersNoFixThatChangesNothing() throws IOException {
        assertEquals(
                Optional.empty(),
                Diagnosis.of(Diagnosis.Kind.WARNING, createQuickstart("cost.discountRate=0.01"), "cost", WARNING)
                        .fix());
    }

    @Test
    void listsAMissingColumnOnce() throws IOException {
        assertEquals(
                List.of("shock.variable"),
                DiagnosedStudy.runStep(createQuickstart("shock.variable=temp"), "shock").listDiagnoses().stream()
                        .map(Diagnosis::path)
                        .toList());
    }

    @Test
    void offersNoFixForAWarningThatOnlyReadsLikeOne() {
        Plan plan = new OpenedStudy(Examples.CATALOG, "test/wording/false-fix.study").plan();
        List<Diagnosis> diagnoses = DiagnosedStudy.runStep(plan, "book").listDiagnoses();
        assertEquals(
                List.of(Diagnosis.Kind.WARNING),
                diagnoses.stream().map(Diagnosis::kind).toList());
        assertEquals(Optional.empty(), diagnoses.getFirst().fix());
    }

    @Test
    void resultCacheRetainsTheDataOfNotesAndFailures() throws IOException {
        Plan plan = createQuickstart();
        ResultStore cache = new ResultStore(directory.resolve("cache"), () -> 1_000_000, _ -> "1");
        Diagnostic diagnostic = WARNING.withSubject(Subject.ofColumn("gdp"))
                .withSubject(Subject.ofLine("world.csv", 7))
                .withSubject(new Subject.PartPath("gdp"));
        Note note = new Note(Note.Level.WARNING, diagnostic, Optional.of("shock"));
        cache.put(plan, "cost", createOutcome(note));
        cache.put(
                plan, "shock", new Outcome(Outcome.Status.FAILED, Optional.empty(), diagnostic, Optional.empty(), ""));

        assertEquals(
                List.of(note),
                cache.recall(plan, "cost")
                        .flatMap(Outcome::result)
                        .orElseThrow()
                        .notes());
        assertEquals(diagnostic, cache.recall(plan, "shock").orElseThrow().diagnostic());
    }

    @Test
    void syntaxErrorsCarryTheirLines() {
        StudySyntaxException invalid = assertThrows(
                StudySyntaxException.class, () -> Examples.CATALOG.format().read("""
                <study xmlns:data='urn:isotherm:data' format='2'>
                  <data:DataTable name='a' unknown='1'/>
                  <data:DataTable name='b' optional='line 9'/>
                </study>""", "line 8.study"));
        assertEquals(
                List.of(2L, 3L),
                invalid.getErrors().stream()
                        .map(error -> error.findLine().orElseThrow())
                        .toList());
        InputException malformed = assertThrows(
                InputException.class, () -> Examples.CATALOG.format().read("<study>\n\n<a></study>", "line 8.study"));
        assertEquals(3, malformed.getDiagnostic().findLine().orElseThrow());
    }

    @Test
    void copiedPartsAreRecognisedWhateverTheTitle() throws IOException {
        Study study = EcoreUtil.copy(createQuickstart().study());
        study.setTitle("Parts of a step, at depth 1");
        for (int depth : List.of(0, 1)) {
            StudyFragment parsed = StudyFragment.parseXml(
                    Examples.CATALOG.format(), new StudyFragment(study, depth).toXml(), "The clipboard");
            assertEquals(
                    List.of("world", "world.gdp").get(depth),
                    StudyPaths.of(parsed.getElements().getFirst()));
        }
    }
}
