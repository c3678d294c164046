package org.isotherm.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.SolveException;
import org.isotherm.results.export.FigureExport;
import org.isotherm.results.export.HtmlReport;
import org.isotherm.results.export.Report;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Chart;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.HeatMap;
import org.isotherm.results.figure.Histogram;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.ShapeMap;
import org.isotherm.results.figure.XyChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
    private static final String HOSTILE = "<script>alert(1)</script>";
    private static final Figure FIGURE = new Figure(
            "lines",
            HOSTILE,
            XyChart.of(
                    "x",
                    "y",
                    Series.line("a", new double[] {0, 1}, new double[] {2, 3})
                            .withBand("95 %", new double[] {1, 2}, new double[] {3, 4}),
                    Series.line("b", new double[] {5}, new double[] {6})));

    @Test
    void theTableBehindAChartHoldsItsBands() {
        assertArrayEquals(
                new double[] {3, 4, Double.NaN}, FIGURE.chart().table().numbers("95 % upper"));
    }

    @Test
    void usersTextStaysText() throws IOException {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        FigureExport.SVG.write(FIGURE, svg);
        Result result = Result.builder()
                .figure("lines", HOSTILE, FIGURE.chart())
                .warning("test.markup", HOSTILE)
                .quantity(Quantity.of("q", HOSTILE, 1, HOSTILE))
                .build();
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        Report report = new Report(
                HOSTILE,
                HOSTILE,
                HOSTILE,
                List.of(new Report.Section(
                        HOSTILE,
                        "",
                        HOSTILE,
                        Report.Completion.DONE,
                        Optional.of(result),
                        new TableBuilder(HOSTILE).row(HOSTILE).build())));
        HtmlReport.write(report, ReportTest.createFlatOutline(report), (_, _) -> svg.toByteArray(), page);
        for (ByteArrayOutputStream file : List.of(svg, page)) {
            String text = file.toString(StandardCharsets.UTF_8);
            assertTrue(text.contains("&lt;script&gt;"));
            assertFalse(text.contains("<script"));
        }
    }

    @ParameterizedTest
    @EnumSource(FigureExport.class)
    void everyKindOfChartCanBeWritten(FigureExport format) throws IOException {
        List<Chart> charts = List.of(
                FIGURE.chart(),
                new BarChart(
                        "%",
                        List.of("Europe", "A long name of a region"),
                        List.of(
                                BarChart.Group.of("a", new double[] {1, -2}),
                                new BarChart.Group(
                                        "b",
                                        new double[] {2, 1},
                                        Optional.of(new Band("95 %", new double[] {1, 0}, new double[] {3, 2})))),
                        0),
                new HeatMap("x", "y", "z", new double[] {1, 2, 4}, new double[] {0, 1}, new double[][] {
                    {1, 2}, {3, Double.NaN}, {5, 6}
                }),
                new ShapeMap(
                        "z",
                        List.of(
                                new ShapeMap.Area("west", List.of(new double[] {0, 0, 1, 0, 0, 1}), -1),
                                new ShapeMap.Area("east", List.of(new double[] {2, 0, 3, 0, 3, 1}), 2))),
                XyChart.of("x", "%", Histogram.of("draws", new double[] {1, 2, 2, 3, 5})));
        for (Chart chart : charts) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            format.write(new Figure("f", "Title", chart), out);
            assertTrue(out.toString(StandardCharsets.ISO_8859_1)
                    .substring(0, 200)
                    .toLowerCase(Locale.ROOT)
                    .contains(format.extension()));
            assertTrue(chart.table().rowCount() > 1);
        }
    }

    @Test
    void aHeadlineIsNeverNaN() {
        assertThrows(SolveException.class, () -> Quantity.of("q", "Cost", Double.NaN, ""));
    }

    @Test
    void pdfDrawsLabelWithLineBreakWithoutErrors() throws IOException {
        BarChart chart = BarChart.of(
                "axis\nlabel",
                List.of("two\nlines"),
                BarChart.Group.of("legend\r\nitem", new double[] {1}),
                BarChart.Group.of("other", new double[] {2}));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        PrintStream original = System.err;
        try (PrintStream capture = new PrintStream(errors, true, StandardCharsets.UTF_8)) {
            System.setErr(capture);
            FigureExport.PDF.write(new Figure("bars", "", chart), new ByteArrayOutputStream());
        } finally {
            System.setErr(original);
        }
        assertEquals("", errors.toString(StandardCharsets.UTF_8));
    }
}
