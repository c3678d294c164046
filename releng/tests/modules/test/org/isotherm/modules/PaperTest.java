package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.isotherm.data.export.TableExport;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.results.export.Caveat;
import org.isotherm.results.export.FigureExport;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.HeatMap;
import org.isotherm.results.figure.Plate;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.output.Formats;
import org.isotherm.solver.output.OutputFolder;
import org.isotherm.solver.output.RunReport;
import org.isotherm.solver.output.Verification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Figures, tables and the report, as they go into a paper. */
class PaperTest {
    @TempDir
    Path folder;

    private Run run(String steps) throws IOException {
        Path study = Files.exists(folder.resolve("quickstart.study"))
                ? folder.resolve("quickstart.study")
                : Examples.CATALOG.example("quickstart").copyTo(folder);
        Path edited = Files.writeString(
                folder.resolve("paper.study"),
                Files.readString(study)
                        .replace("</study>", steps + "</study>")
                        .replace("<study ", "<study xmlns:a='urn:isotherm:analysis' "));
        return new Solver(Workers.allCores()).runAll(new OpenedStudy(Examples.CATALOG, edited.toString()).plan());
    }

    @Test
    void anEditedFigureHasItsSizeItsWordsAndItsFont() throws IOException {
        Run run = run("""
        <a:PaperFigure name='plate' size='column' resolution='254' columns='1' height='100'>
          <a:Panel step='response' yLabel='Loss &lt;θ&gt;'/>
          <a:Panel step='cost' xTo='2060'>
            <a:SeriesEdit series='Welfare' label='Well-being' colour='#123456'/>
                    <a:SeriesEdit series='Capital' hidden='true'/>
          </a:Panel>
        </a:PaperFigure>""");
        Path out = folder.resolve("out");
        OutputFolder.save(
                run,
                folder.resolve("paper.study").toString(),
                out,
                new Formats(Set.of(FigureExport.PNG, FigureExport.PDF), Set.of(TableExport.LATEX), OptionalInt.empty()),
                Progress.NONE);

        String svg = Files.readString(out.resolve("plate/figure.svg"));
        Stream.of(
                        "width=\"85mm\"",
                        "height=\"100mm\"",
                        "@font-face",
                        ">Loss &lt;θ&gt;<",
                        "(b) The economy",
                        "rgb(18,52,86)")
                .forEach(part -> assertTrue(svg.contains(part), part));
        assertFalse(svg.contains(">Capital<") || svg.contains(">2100<"));
        assertTrue(svg.indexOf(">Well-being<") < svg.indexOf(">Output<"));
        assertEquals(850, ImageIO.read(out.resolve("plate/figure.png").toFile()).getWidth());
        assertTrue(Files.readString(out.resolve("response/coefficients.tex"))
                .contains("change in world GDP per head (lag 1)"));
        assertFalse(Files.readString(out.resolve("run.json"))
                .contains(folder.getFileName().toString()));
        assertEquals(
                List.of(),
                Verification.of(out, Examples.CATALOG, Optional.empty(), Workers.allCores())
                        .differences());
    }

    @Test
    void anEditThatCannotBeMadeSaysWhy() throws IOException {
        Run run = run("""
        <a:PaperFigure name='log'><a:Panel step='cost' yLog='true'/></a:PaperFigure>
        <a:PaperFigure name='typo'><a:Panel step='cost'><a:SeriesEdit series='Welfair'/></a:Panel></a:PaperFigure>""");
        assertTrue(run.outcome("log").message().contains("which a logarithmic scale cannot show"));
        assertTrue(
                run.outcome("typo").message().contains("'Welfare'"),
                run.outcome("typo").message());
    }

    @Test
    void theReportLeadsWithTheAnswer() throws IOException {
        OutputFolder.save(run(""), "paper.study", folder.resolve("out"), Formats.USUAL, Progress.NONE);
        String page = Files.readString(folder.resolve("out/report.html"));
        List<Integer> places = Stream.of(
                        "<strong>$960<",
                        "Figure 1.",
                        ">Contents<",
                        "class=\"diagram\"",
                        "Table 1.",
                        "id=\"part.Appendix",
                        "class=\"changed\"",
                        "padShortRows",
                        "id=\"part.References")
                .map(page::indexOf)
                .toList();
        assertEquals(places.stream().filter(place -> place > 0).sorted().toList(), places);
    }

    @Test
    void eachCaveatIsSaidOnce() {
        Run run = Examples.run("health");
        List<Caveat> caveats = Caveat.of(RunReport.of(run, ""), RunReport.outline(run));
        assertEquals(7, caveats.getFirst().steps().size());
        assertEquals(
                caveats.size(), caveats.stream().map(Caveat::text).distinct().count());
        assertEquals(
                1,
                caveats.stream()
                        .filter(caveat -> caveat.text().startsWith("Extrapolation"))
                        .count());
    }

    @ParameterizedTest
    @MethodSource("org.isotherm.modules.Examples#names")
    void noFigureShowsTheNameOfAColumnOrAParameter(String example) {
        Run run = Examples.run(example);
        Pattern code =
                Pattern.compile("\\b[a-z]+[A-Z][a-z]|\\b(ln|gtmp|gdp_)[a-z]|_gdp|\\blgdp|^gdp$|of gdp|Horizon or year");
        List<String> texts = new ArrayList<>();
        run.steps().stream()
                .flatMap(step -> run.outcome(step).result().stream())
                .flatMap(result -> result.figures().stream())
                .forEach(figure -> listTexts(figure).forEach(texts::add));
        assertFalse(texts.isEmpty());
        assertEquals(
                List.of(), texts.stream().filter(code.asPredicate()).distinct().toList());
    }

    @Test
    void panelsStackInAColumnUnlessToldOtherwise() throws IOException {
        Run run = run("""
      <a:PaperFigure name='free' size='column'><a:Panel step='response'/><a:Panel step='cost'/></a:PaperFigure>
      <a:PaperFigure name='told' size='column' columns='2'>
                  <a:Panel step='response'/><a:Panel step='cost'/>
                </a:PaperFigure>""");
        Result free = run.outcome("free").result().orElseThrow();
        assertEquals(1, ((Plate) free.figure("figure").chart()).columns());
        assertEquals(List.of(), free.notes());
        assertTrue(run.outcome("told")
                .result()
                .orElseThrow()
                .notes()
                .getFirst()
                .text()
                .contains("too small for their text"));
    }

    private static Stream<String> listTexts(Figure figure) {
        Stream<String> labels = switch (figure.chart()) {
            case XyChart lines ->
                Stream.concat(
                        Stream.of(lines.x().label(), lines.y().label()),
                        lines.series().stream().map(Series::name));
            case BarChart bars -> Stream.concat(Stream.of(bars.valueLabel()), bars.categories().stream());
            case HeatMap cells -> Stream.of(cells.xLabel(), cells.yLabel(), cells.valueLabel());
            default -> Stream.empty();
        };
        return Stream.concat(Stream.of(figure.title()), labels);
    }
}
