package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Workers;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.results.Note;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.isotherm.solver.module.SamplingError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An estimate's own error as an input of the analyses. */
class SamplingErrorTest {
    @TempDir
    Path folder;

    private static Outcome outcome(String source, String step, int threads, String... assignments) {
        try (OpenedStudy study = new OpenedStudy(Examples.CATALOG, source)) {
            List.of(assignments).forEach(study::set);
            return new Solver(new Workers(threads))
                    .start(study.plan(), List.of(step), new RunListener() {})
                    .await()
                    .outcome(step);
        }
    }

    private static Result result(Outcome outcome) {
        return outcome.result().orElseThrow(() -> new AssertionError(outcome.message()));
    }

    private Outcome quickstart(String analysis, int threads) throws IOException {
        Path file = Examples.CATALOG.example("quickstart").copyTo(Files.createTempDirectory(folder, "study"));
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("<study ", "<study xmlns:an='urn:isotherm:analysis' ")
                        .replace("</study>", analysis + "</study>"));
        return outcome(file.toString(), "x", threads, "cost.solver=path", "cost.stepsPerYear=1");
    }

    private static boolean says(Result result, String text) {
        return result.notes().stream().anyMatch(note -> note.text().contains(text));
    }

    @Test
    void theTornadoMovesTheDamagesAcrossTheScenariosOwnBand() {
        Quantity.Interval band = result(outcome("example:uncertainty", "cost", 2))
                .quantity("scc_marginal")
                .interval()
                .orElseThrow();
        Table tornado = result(outcome("example:uncertainty", "tornado", 2, "tornado.quantity=cost.scc_marginal"))
                .table("tornado");
        int row = IntStream.range(0, tornado.rowCount())
                .filter(i -> tornado.get("parameter").text(i).startsWith("damages.samplingError"))
                .findFirst()
                .orElseThrow();
        // The marginal cost is linear in the damages, so its band is exact.
        assertEquals(band.lower(), tornado.numbers("at_low")[row], 1e-6);
        assertEquals(band.upper(), tornado.numbers("at_high")[row], 1e-6);
    }

    @Test
    void theExampleDrawsItAndSaysWhatWarmingCannotReach() {
        Result with = result(outcome("example:uncertainty", "distribution", 2, "distribution.draws=300"));
        Result without = result(
                outcome("example:uncertainty", "distribution", 2, "distribution.draws=300", "distribution.estimates="));
        assertTrue(with.table("statistics").numbers("standard_deviation")[0]
                > 1.3 * without.table("statistics").numbers("standard_deviation")[0]);
        assertTrue(says(without, "leaves out the sampling error of 'damages'"));
        assertFalse(says(with, "leaves out"));
        assertEquals(
                List.of(
                        "cost.worldOutput does not reach cost.welfare",
                        "warming.warmingBy2100 does not reach cost.scc"),
                with.notes().stream()
                        .map(Note::text)
                        .filter(text -> text.contains("does not reach"))
                        .map(text -> text.split(":")[0])
                        .toList());
    }

    @Test
    void sobolGivesALoneEstimateAllTheVariance() throws IOException {
        Result result = result(quickstart(
                "<an:Sobol name='x' quantity='damages.lasting_effect' draws='4000'><estimate>damages</estimate></an:Sobol>",
                2));
        assertEquals(1, result.quantity("total_damages.samplingError").value(), 0.05);
    }

    @Test
    void aProjectionsDrawsHaveItsStandardErrorsOnAnyThreads() throws IOException {
        String analysis =
                "<an:MonteCarlo name='x' draws='40'><quantity>damages.lasting_effect</quantity><estimate>response</estimate></an:MonteCarlo>";
        assertArrayEquals(
                result(quickstart(analysis, 1)).table("draws").numbers("damages.lasting_effect (result)"),
                result(quickstart(analysis, 3)).table("draws").numbers("damages.lasting_effect (result)"));

        Result estimate =
                Examples.run("quickstart").outcome("response").result().orElseThrow();
        RandomStream random = RandomStream.of(1);
        List<double[]> draws = Stream.generate(
                        () -> estimate.value(SamplingError.class).orElseThrow().at(random.normal(), random::normal))
                .limit(4000)
                .map(draw ->
                        draw.value(ShockResponse.class).orElseThrow().outcome().estimates())
                .toList();
        for (int h = 0; h <= 10; h++) {
            int horizon = h;
            double mean = estimate.table("response").numbers("estimate")[h];
            double variance = draws.stream()
                    .mapToDouble(draw -> Math.pow(draw[horizon] - mean, 2))
                    .average()
                    .orElseThrow();
            assertEquals(1, Math.sqrt(variance) / estimate.table("response").numbers("standard_error")[h], 0.04);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<estimate>damages</estimate><estimate>response</estimate>|count one error twice",
                "<estimate>panel-response</estimate>|do not depend on 'panel-response'",
                "<estimate>warming</estimate>|wrong kind of step",
                "<!---->|Add a parameter"
            })
    void anEstimateThatCannotBeDrawnIsRefused(String parts, String reason) throws IOException {
        String message = quickstart("<an:Tornado name='x' quantity='cost.scc'>" + parts + "</an:Tornado>", 2)
                .message();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void aRateThatIsSweptInPercentIsDoubted() {
        assertTrue(outcome("example:uncertainty", "discounting", 2, "discounting.*.from=1", "discounting.*.to=5")
                .message()
                .contains("for 1 %, type 0.01."));
    }

    @Test
    void aRegressionsDrawsHaveItsCovarianceAndReachTheProjection() throws IOException {
        Result estimate = Examples.run("panel").outcome("growth").result().orElseThrow();
        PanelFit fit = estimate.value(PanelFit.class).orElseThrow();
        SamplingError error = estimate.value(SamplingError.class).orElseThrow();
        RandomStream random = RandomStream.of(1);
        List<PanelFit> draws = Stream.generate(() -> error.at(random.normal(), random::normal)
                        .value(PanelFit.class)
                        .orElseThrow())
                .limit(4000)
                .toList();
        for (double[] weights : List.of(new double[] {1, 50, 0, 0}, new double[] {0, 0, 0, 1})) {
            double spread = Math.sqrt(draws.stream()
                    .mapToDouble(draw -> Math.pow(
                            draw.combination(weights).value()
                                    - fit.combination(weights).value(),
                            2))
                    .average()
                    .orElseThrow());
            assertEquals(1, spread / fit.combination(weights).error(), 0.04);
        }

        Path file = Examples.CATALOG.example("panel").copyTo(folder);
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("<study ", "<study xmlns:an='urn:isotherm:analysis' ")
                        .replace(
                                "</study>",
                                "<an:Tornado name='x' quantity='projection.median_change'><estimate>growth</estimate></an:Tornado></study>"));
        Table tornado =
                result(outcome(file.toString(), "x", 2, "bootstrap.draws=10")).table("tornado");
        assertTrue(tornado.numbers("at_high")[0] < -70 && tornado.numbers("at_low")[0] > -55, tornado.toString());
    }

    @Test
    void aSecondQuantityForATornadoIsRefused() {
        assertTrue(assertThrows(
                        InputException.class,
                        () -> quickstart(
                                "<an:Tornado name='x' quantity='cost.scc'><quantity>cost.welfare</quantity></an:Tornado>",
                                1))
                .getMessage()
                .contains("given twice"));
    }
}
