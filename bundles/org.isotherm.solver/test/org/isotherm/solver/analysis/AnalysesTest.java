package org.isotherm.solver.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Note;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.HeatMap;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.Location;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.isotherm.solver.TestSteps;
import org.isotherm.solver.module.StepContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the Ishigami function, sin a + 7 sin² b + 0.1 c⁴ sin a, whose moments and Sobol indices are known. */
class AnalysesTest {
    private static final String UNIFORM = Stream.of("a", "b", "c")
            .map(name -> "<an:Uniform parameter='f." + name + "' low='" + -Math.PI + "' high='" + Math.PI + "'/>")
            .collect(Collectors.joining());

    private final Map<String, AtomicInteger> runs = new ConcurrentHashMap<>();
    private final Catalog catalog = new Catalog(
            new AnalysisModule(),
            () -> List.of(new TestSteps.Kind(
                    TestSteps.type(
                            "Ishigami",
                            TestSteps.number("a", "[-4, 4]"),
                            TestSteps.number("b", "[-4, 4]"),
                            TestSteps.number("c", "[-4, 4]"),
                            TestSteps.inputs()),
                    this::ishigami)));
    private final CompletableFuture<Run> current = new CompletableFuture<>();
    private int cancelAfter = -1;

    private Result ishigami(Step step, StepContext context) {
        if (runs.computeIfAbsent(step.getName(), _ -> new AtomicInteger()).incrementAndGet() == cancelAfter) {
            current.join().cancel();
        }
        double a = TestSteps.value(step, "a");
        double y = Math.sin(a) * (1 + 0.1 * Math.pow(TestSteps.value(step, "c"), 4))
                + 7 * Math.pow(Math.sin(TestSteps.value(step, "b")), 2);
        return Result.builder()
                .quantity(Quantity.of("y", "Y", y, ""))
                .quantity(Quantity.of("echo", "A", a, ""))
                .figure("path", "Path", XyChart.of("t", "a·t", Series.line("line", new double[] {1, 2}, new double[] {
                    a, 2 * a
                })))
                .value(y)
                .build();
    }

    private Outcome outcome(String analysis, int threads) {
        Study study = catalog.format()
                .read(
                        "<study format='1' xmlns:t='urn:test' xmlns:an='urn:isotherm:analysis'><t:Ishigami name='before'/><t:Ishigami name='apart'/><t:Ishigami name='f' a='1'><input>before</input></t:Ishigami>"
                                + analysis + "</study>",
                        "test");
        current.complete(new Solver(new Workers(threads))
                .start(
                        new Plan(catalog, study, Location.of(Path.of("test.study"))),
                        List.of("x"),
                        new RunListener() {}));
        return current.join().await().outcome("x");
    }

    private Result result(String analysis) {
        Outcome outcome = outcome(analysis, 2);
        return outcome.result()
                .orElseThrow(() ->
                        new AssertionError(outcome.message(), outcome.cause().orElse(null)));
    }

    private static String monteCarlo(String quantity, int draws, String distributions) {
        return "<an:MonteCarlo name='x' draws='" + draws + "'><quantity>" + quantity + "</quantity>" + distributions
                + "</an:MonteCarlo>";
    }

    @Test
    void sobolIntervalsCoverTheKnownIndices() {
        Table indices = result(
                        "<an:Sobol name='x' quantity='f.y' draws='20000' confidence='99'>" + UNIFORM + "</an:Sobol>")
                .table("sobol");
        Map.of("first_order", new double[] {0.3139, 0.4424, 0}, "total", new double[] {0.5576, 0.4424, 0.2437})
                .forEach((name, known) -> {
                    assertArrayEquals(known, indices.numbers(name), 0.02);
                    IntStream.range(0, 3)
                            .forEach(i -> assertTrue(indices.numbers(name + "_lower")[i] < known[i]
                                    && known[i] < indices.numbers(name + "_upper")[i]));
                });
    }

    @Test
    void monteCarloFindsTheMomentsAndRerunsOnlyWhatIsDownstream() {
        Table statistics = result(monteCarlo("f.y", 20_000, UNIFORM)).table("statistics");
        assertEquals(3.5, statistics.numbers("mean")[0], 3 * statistics.numbers("monte_carlo_error")[0]);
        assertEquals(Math.sqrt(13.8446), statistics.numbers("standard_deviation")[0], 0.06);
        assertEquals(1, runs.get("before").get());
        // Once as it stands, once for each draw, and twice for each parameter to see that it reaches the quantity.
        assertEquals(1 + 20_000 + 2 * 3, runs.get("f").get());
    }

    @Test
    void drawsDoNotDependOnTheThreads() {
        List<double[]> found = Stream.of(1, 5)
                .map(threads -> new AnalysesTest()
                        .outcome(monteCarlo("f.y", 3000, UNIFORM), threads)
                        .result()
                        .orElseThrow()
                        .table("draws")
                        .numbers("f.y (result)"))
                .toList();
        assertArrayEquals(found.get(0), found.get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<an:Normal parameter='f.a' mean='1' standardDeviation='0.5'/>|1|1.8224",
                "<an:Lognormal parameter='f.a' median='1' logDeviation='0.2'/>|1.0202|1.3895",
                "<an:Triangular parameter='f.a' low='0' mode='0' high='3'/>|1|2.3292",
                "<an:Uniform parameter='f.a' relative='true' low='1' high='3'/>|2|2.9",
                "<an:Listed parameter='f.a'><value>1</value><value>1</value><value>4</value><value>2</value></an:Listed>|2|4"
            })
    void eachDistributionHasItsMeanAndTail(String distribution, double mean, double upper) {
        Result result = result(monteCarlo("f.echo", 2000, distribution));
        assertEquals(mean, result.quantity("echo_mean").value(), 0.002);
        assertEquals(
                upper, result.quantity("echo_median").interval().orElseThrow().upper(), 0.005);
        assertEquals(
                2 * upper,
                ((XyChart) result.figure("fan-1").chart())
                        .series()
                        .getFirst()
                        .bands()
                        .getFirst()
                        .upper()[1],
                0.01);
    }

    @Test
    void failedDrawsAreCountedAndExplained() {
        Result result = result(monteCarlo("f.y", 100, "<an:Uniform parameter='f.a' low='0' high='5'/>"));
        assertEquals(20, result.quantity("failed_draws").value());
        assertEquals(1, result.table("failures").rowCount());
        assertTrue(result.notes().stream()
                .anyMatch(note ->
                        note.level() == Note.Level.WARNING && note.text().contains("f.a must be from -4 to 4")));
    }

    @Test
    void cancellingKeepsTheFinishedDrawsAsPartial() {
        cancelAfter = 51;
        Outcome outcome = outcome(monteCarlo("f.y", 1000, UNIFORM), 1);
        assertEquals(Outcome.Status.CANCELLED, outcome.status());
        assertEquals(50, outcome.result().orElseThrow().table("statistics").numbers("draws")[0]);
        assertEquals(
                "partial_y_mean",
                outcome.result().orElseThrow().quantities().getFirst().name());
        assertEquals(
                "of 50",
                outcome.result().orElseThrow().quantity("partial_failed_draws").unit());
        assertEquals(50, outcome.result().orElseThrow().table("draws").rowCount());
    }

    @Test
    void sweepsTwoParameters() {
        HeatMap map = (HeatMap) result(
                        "<an:Sweep name='x'><quantity>f.y</quantity><an:SweptRange parameter='f.a' to='2' points='3'/><an:SweptRange parameter='f.c' from='1' to='4' points='3' logarithmic='true'/></an:Sweep>")
                .figure("y")
                .chart();
        assertArrayEquals(new double[] {1, 2, 4}, map.y());
        assertEquals(Math.sin(2) * 2.6, map.values()[2][1], 1e-12);
    }

    @Test
    void theTornadoHoldsTheOtherParametersAndRanks() {
        Table table = result(
                        "<an:Tornado name='x' quantity='f.y'><an:Swing parameter='f.a' high='2'/><an:Swing parameter='f.b'/></an:Tornado>")
                .table("tornado");
        assertEquals("f.b", table.get("parameter").text(0));
        assertArrayEquals(
                new double[] {Math.sin(1) + 7 * Math.pow(Math.sin(1), 2), Math.sin(2)},
                table.numbers("at_high"),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "f.y|apart.a|do not depend on 'apart'",
                "f.y|f.inputs|not a single number",
                "f.y|f.z|no parameter 'f.z'",
                "f.q|f.a|no quantity 'q'"
            })
    void namesAMistake(String quantity, String parameter, String expected) {
        String message = outcome(monteCarlo(quantity, 10, "<an:Uniform parameter='" + parameter + "'/>"), 1)
                .message();
        assertTrue(message.contains(expected), message);
    }
}
