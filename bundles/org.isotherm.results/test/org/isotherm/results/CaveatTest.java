package org.isotherm.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.results.export.Caveat;
import org.isotherm.results.export.Outline;
import org.isotherm.results.export.Report;
import org.junit.jupiter.api.Test;

class CaveatTest {
    private static final QuickFix FIX = QuickFix.set("horizon", 8);
    private static final Diagnostic WARNING =
            Diagnostic.of("test.horizon", "Too long.").withFix(FIX);

    private static Report.Section createSection(String name, Diagnostic warning, Optional<String> originStep) {
        Result result = Result.builder().build().withNotes(List.of(new Note(Note.Level.WARNING, warning, originStep)));
        return new Report.Section(
                name, "", "", Report.Completion.DONE, Optional.of(result), new TableBuilder("parameter").build());
    }

    private static Report.Section createSection(String name, Diagnostic warning) {
        return createSection(name, warning, Optional.empty());
    }

    private static List<Caveat> listCaveats(Report.Section... sections) {
        return Caveat.of(new Report("", "", "", List.of(sections)), new Outline(List.of("b"), List.of()));
    }

    @Test
    void mergesWarningsWithOneCodeAndQuotesTheMainStep() {
        assertEquals(
                List.of(new Caveat(
                        "Reworded. (These are the numbers for b.)",
                        List.of("a", "b"),
                        List.of(FIX.inStep("a"), FIX.inStep("b")))),
                listCaveats(createSection("a", WARNING), createSection("b", WARNING.withMessage("Reworded."))));
    }

    @Test
    void directsFixOfRepeatedWarningToItsOrigin() {
        assertEquals(
                List.of(new Caveat("Too long.", List.of("a", "b"), List.of(FIX.inStep("a")))),
                listCaveats(createSection("a", WARNING), createSection("b", WARNING, Optional.of("a"))));
    }

    @Test
    void separatesOtherCodesOtherSubjectsAndOtherMessagesWithoutACode() {
        assertEquals(
                List.of(List.of("a"), List.of("b"), List.of("c"), List.of("d", "f"), List.of("e")),
                listCaveats(
                                createSection("a", WARNING),
                                createSection("b", WARNING.withSubject(Subject.ofColumn("gdp"))),
                                createSection("c", Diagnostic.of("test.other", WARNING.message())),
                                createSection("d", Diagnostic.ofMessage("First.")),
                                createSection("e", Diagnostic.ofMessage("Second.")),
                                createSection("f", Diagnostic.ofMessage("First.")))
                        .stream()
                        .map(Caveat::steps)
                        .toList());
    }
}
