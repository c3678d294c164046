package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.isotherm.data.export.TableExport;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.export.FigureExport;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.output.Formats;
import org.isotherm.solver.output.OutputFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exports a study whose column names, cells and titles contain line breaks and markup. */
class TextExportsTest {
    private static final String STUDY = "test/text-exports/s.study";

    @Test
    void replacesLineBreaksAndEscapesMarkup(@TempDir Path directory) throws IOException {
        Run run = new Solver(Workers.ONE).runAll(new OpenedStudy(Examples.CATALOG, STUDY).plan());
        run.steps().stream()
                .map(run::outcome)
                .forEach(outcome -> assertEquals(Outcome.Status.DONE, outcome.status(), outcome::message));
        Path outputDirectory = directory.resolve("out");
        Formats formats =
                new Formats(Set.of(FigureExport.PDF), Set.of(TableExport.XLSX, TableExport.LATEX), OptionalInt.empty());
        ByteArrayOutputStream errorOutput = new ByteArrayOutputStream();
        PrintStream originalStream = System.err;
        try (PrintStream capture = new PrintStream(errorOutput, true, StandardCharsets.UTF_8)) {
            System.setErr(capture);
            OutputFolder.save(run, STUDY, outputDirectory, formats, Progress.NONE);
        } finally {
            System.setErr(originalStream);
        }

        assertEquals("", errorOutput.toString(StandardCharsets.UTF_8));
        try (PDDocument pdf =
                Loader.loadPDF(outputDirectory.resolve("r/coefficients.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            assertTrue(text.contains("country = two lines"), text);
        }
        String latex = Files.readString(outputDirectory.resolve("r/coefficients.tex"));
        assertTrue(latex.contains("two lines"), latex);
        assertFalse(latex.contains("\\input{x}"), latex);
        assertFalse(Files.readString(outputDirectory.resolve("report.html")).contains("<script>mark"));
    }
}
