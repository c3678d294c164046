package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.isotherm.data.Table;
import org.isotherm.results.Digits;
import org.isotherm.results.Quantity;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Plate;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.ui.Studies;
import org.isotherm.ui.Views;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.Prompts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ResultsTest {
    @TempDir
    Path folder;

    private static void openTheQuickstart() {
        Studies.open("example:quickstart");
        Robot.waitForRun();
    }

    private static XyChart chart() {
        List<Figure> figures = Robot.shown(Figure.class);
        return (XyChart) figures.getLast().chart();
    }

    @Test
    void importsAMillionRowsAndPlotsThem() throws IOException {
        Path file = Files.write(
                folder.resolve("Big file.csv"),
                Stream.concat(
                                Stream.of("t;square"),
                                IntStream.range(0, 1_000_000).mapToObj(t -> t + ";" + (long) t * t))
                        .toList());
        Views.showWelcome();
        Prompts.prepare(file);
        Robot.click("Start from a data file");
        Robot.waitUntil("the rows are read", () -> Robot.says("1,000,000 rows, 2 columns"));
        assertEquals("big-file", Robot.item("big-file").getText());
        assertEquals(999_999.0 * 999_999, Robot.shown(Table.class).getFirst().numbers("square")[999_999]);
        assertTrue(Robot.coloursPainted("NatTable") > 10, "The grid shows no text.");
        Robot.press("Plot");
        Series line = chart().series().getFirst();
        assertEquals(line.x()[100] * line.x()[100], line.y()[100]);
    }

    @Test
    void aCancelledRunLeavesTheOldResultMarkedAsStale() {
        openTheQuickstart();
        Robot.type("gridPoints", "100000");
        Robot.press("Run");
        Robot.waitUntil("it runs", () -> Robot.item("cost").getText().equals("cost (running)"));
        Robot.press("Cancel");
        Robot.waitForRun();
        assertTrue(Robot.says("Stale"));
        assertEquals(963.2, Robot.headline("scc"), 0.5);
    }

    @Test
    void liveModeFollowsASliderAndKeepsAGhost() {
        openTheQuickstart();
        Robot.press("Keep this result in view while editing other steps");
        Robot.press("Live");
        Robot.select("warming");
        Scale slider = Robot.field(Scale.class, "warmingBy2100");
        for (int position : new int[] {120, 130, 150}) {
            slider.setSelection(position);
            slider.notifyListeners(SWT.Selection, new Event());
        }
        assertEquals("4", Robot.field(Text.class, "warmingBy2100").getText());
        Robot.waitUntil("the result follows", () -> Robot.headline("output_2100") < -60);
        Series ghost = chart().series().getFirst();
        assertEquals(Series.Style.FAINT, ghost.style());
        assertEquals(-44.925, ghost.y()[76], 0.01);
    }

    @Test
    void liveModeGreysTheNumbersAndDoesNotMoveTheFigure() {
        openTheQuickstart();
        Robot.press("Live");
        Robot.waitForRun();
        Label cost = Robot.all(Robot.window(), Label.class).stream()
                .filter(label -> label.getData() instanceof Quantity quantity
                        && quantity.name().equals("scc"))
                .findFirst()
                .orElseThrow();
        Color current = cost.getForeground();
        Scale slider = Robot.field(Scale.class, "discountRate");
        slider.setSelection(150);
        slider.notifyListeners(SWT.Selection, new Event());
        assertNotEquals(current, cost.getForeground());
        assertFalse(Robot.says("Stale"));
        Robot.waitUntil("the result follows", () -> Robot.headline("scc") < 500);
        assertEquals(Digits.of((Quantity) cost.getData()).value(), cost.getText());
        assertEquals(current, cost.getForeground());
    }

    @Test
    void severalScenariosAreOverlaidWithTheirDifferences() throws Exception {
        openTheQuickstart();
        Robot.command("duplicate");
        Robot.type("discountRate", "0.04");
        Robot.select("cost", "cost-2");
        Robot.press("Run");
        Robot.waitForRun();
        assertEquals(
                List.of("cost", "cost-2"),
                chart().series().stream().map(Series::name).toList());
        Robot.showTab("Tables");
        Table differences = Robot.shown(Table.class).getFirst();
        assertEquals(1, differences.rowCount());
        assertEquals(
                List.of("discountRate", "0.02", "0.04"),
                differences.content().stream().map(column -> column.text(0)).toList());
    }

    @Test
    void anAnalysisIsBuiltInTheTreeEditor() {
        openTheQuickstart();
        Robot.add("Monte Carlo");
        Robot.type("quantities", "cost.scc");
        Robot.type("draws", "20");
        Robot.choose("Add to Distributions", "Uniform");
        Combo parameter = Robot.field(Combo.class, "parameter");
        assertTrue(List.of(parameter.getItems()).contains("cost.worldOutput"));
        parameter.setText("cost.worldOutput");
        Robot.type("low", "99.35");
        Robot.type("high", "99.36");
        Robot.press("Run");
        Robot.waitForRun();
        assertEquals(963.2 / 2, Robot.headline("scc_mean"), 0.5);
    }

    @Test
    void aDataFileThatVanishesIsNamedAndTheWorkbenchGoesOn() throws IOException {
        Studies.open(Sessions.catalog().example("quickstart").copyTo(folder).toString());
        Robot.press("Run");
        Robot.waitForRun();
        Path moved = Files.move(folder.resolve("world.csv"), folder.resolve("moved.csv"));
        Robot.select("world");
        Robot.press("Run All");
        Robot.waitForRun();
        assertEquals("world (failed)", Robot.item("world").getText());
        assertTrue(Robot.says("world.csv"));
        Files.move(moved, folder.resolve("world.csv"));
        Robot.select("cost");
        Robot.press("Run");
        Robot.waitForRun();
        assertEquals("cost", Robot.item("cost").getText());
    }

    @Test
    void exportsWhatTheCommandLineWrites() throws Exception {
        Method commandLine = Platform.getBundle("org.isotherm.cli")
                .loadClass("org.isotherm.cli.IsothermCommand")
                .getDeclaredMethod("execute", String[].class, String.class);
        commandLine.setAccessible(true);
        Path expected = folder.resolve("expected");
        assertEquals(
                0,
                commandLine.invoke(
                        null, new String[] {"run", "example:quickstart", "--out", expected.toString()}, "test"));

        openTheQuickstart();
        for (String format : List.of("SVG", "PDF", "PNG")) {
            assertTrue(Files.size(export("Figure as " + format + "…", "paths." + format)) > 1000);
        }
        assertEquals(-1, Files.mismatch(expected.resolve("cost/paths.svg"), folder.resolve("paths.SVG")));
        Robot.showTab("Tables");
        assertEquals(-1, Files.mismatch(expected.resolve("cost/paths.csv"), export("Table as .csv…", "paths.csv")));

        Prompts.prepare(folder);
        CompletableFuture<String> written = Robot.answer("Close");
        Robot.press("Report");
        Robot.waitUntil("the report is written", written::isDone);
        for (String file :
                List.of("summary.csv", "response/response.csv", "panel-response/response.csv", "report.html")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            expected.resolve(file),
                            folder.resolve("quickstart-results").resolve(file)),
                    file);
        }
    }

    private Path export(String item, String name) {
        Path file = folder.resolve(name);
        Prompts.prepare(file);
        Robot.choose("Export", item);
        Robot.waitUntil(name + " is written", () -> Files.exists(file));
        return file;
    }

    @Test
    void aZoomedFigureIsExportedAndEditedAsItIsSeen() throws IOException {
        openTheQuickstart();
        Robot.settle(200);
        Canvas chart = Robot.all(Robot.window(), Canvas.class).stream()
                .filter(canvas -> canvas.getParent().getData() instanceof Figure shown
                        && shown.name().equals("paths"))
                .findFirst()
                .orElseThrow();
        Robot.paint(chart);
        Robot.drag(chart, new Point(90, 60), new Point(200, 160));
        assertFalse(Files.readString(export("Figure as SVG…", "zoomed.svg")).contains(">2200<"));

        Robot.choose("Edit the figure", "Edit as a Figure for a Paper");
        Robot.waitUntil("its form is shown", () -> Robot.says("Result of figure"));
        Robot.type("yLabel", "Loss");
        Robot.waitUntil(
                "the preview follows",
                () -> Robot.shown(Figure.class).stream()
                        .anyMatch(figure -> figure.chart() instanceof Plate plate
                                && ((XyChart) plate.panels().getFirst().figure().chart())
                                        .y()
                                        .label()
                                        .equals("Loss")
                                && plate.panels().getFirst().view().across().highest() < 2100));
    }
}
