package org.isotherm.macro.bootstrap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isotherm.macro.Synthetic;
import org.isotherm.macro.growth.CostDraws;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.Variable;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BootstrapTest {
    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "false,true", "true,true"})
    void aBlockOfDrawsAgreesWithEstimatingEachAlone(boolean gaps, boolean flipsShock) {
        Projection projection = Synthetic.projection(1, gaps);
        GrowthSimulation simulation = new GrowthSimulation(projection, flipsShock);
        RandomStream random = RandomStream.of(5);
        byte[][] signs = new byte[2 * simulation.years()][2];
        for (byte[] year : signs) {
            year[0] = 1;
            year[1] = (byte) (2 * random.index(2) - 1);
        }
        GrowthSimulation.Paths paths = simulation.simulate(signs);
        double[][] block = new BlockProjector(simulation, 6).estimate(paths, Progress.NONE);
        Function<double[][], double[]> second =
                series -> Arrays.stream(series).mapToDouble(draws -> draws[1]).toArray();
        Projection drawn = projection.with(
                projection.panel().with("y", second.apply(paths.level())).with("shock", second.apply(paths.shock())));
        assertArrayEquals(drawn.response(6, Workers.ONE, Progress.NONE).estimates(), second.apply(block), 1e-9);
        // With no sign flipped, the draw is the data.
        assertArrayEquals(
                projection.response(6, Workers.ONE, Progress.NONE).estimates(),
                Arrays.stream(block).mapToDouble(draws -> draws[0]).toArray(),
                1e-9);
    }

    @Test
    void drawsRepeatAtAnyThreadCount() {
        Projection projection = Synthetic.projection(1, true);
        WildBootstrap wild = new WildBootstrap(1001, true, StreamPosition.start(9));
        assertArrayEquals(
                wild.run(projection, 5, Workers.ONE, Progress.NONE).response().byHorizon(),
                wild.run(projection, 5, new Workers(4), Progress.NONE)
                        .response()
                        .byHorizon());
        assertArrayEquals(
                autoregression(Workers.ONE).byHorizon(),
                autoregression(new Workers(4)).byHorizon());
    }

    private static ResponseDraws autoregression(Workers workers) {
        return new Autoregression(
                        Synthetic.projection(1, true).panel(),
                        new Autoregression.Specification(
                                List.of(Variable.level("shock"), Variable.difference("y")),
                                1,
                                List.of(),
                                false,
                                Window.ALL))
                .bootstrap(8, 300, StreamPosition.start(1), workers, Progress.NONE)
                .responses()
                .get(1);
    }

    @Test
    void theVarCoversTheTrueCumulatedResponseAndItsBandFollowsTheLevel() {
        ResponseDraws draws = autoregression(Workers.ONE);
        BandedResponse wide = draws.hallBand(new Confidence(99));
        BandedResponse narrow = draws.hallBand(new Confidence(68));
        for (int h = 0; h <= 8; h++) {
            double truth = -2 * (1 - Math.pow(0.4, h + 1)) / 0.6;
            assertTrue(wide.lower()[h] < truth && truth < wide.upper()[h], "horizon " + h);
            assertTrue(wide.lower()[h] < narrow.lower()[h] && narrow.upper()[h] < wide.upper()[h]);
        }
    }

    @Test
    void refusesAPanel() {
        assertTrue(assertThrows(
                        InputException.class,
                        () -> new WildBootstrap(10, false, StreamPosition.start(1))
                                .run(Synthetic.projection(2, false), 3, Workers.ONE, Progress.NONE))
                .getMessage()
                .contains("not a panel"));
    }

    @Test
    void failedDrawsAreCountedByTheirReason() {
        CostDraws costs = CostDraws.of(
                new ResponseDraws(new double[1], new double[][] {{3, -1, 2, -5}}),
                response -> {
                    if (response[0] < 0) {
                        throw new SolveException("Negative.");
                    }
                    return response[0];
                },
                new Workers(2),
                Progress.NONE);
        assertEquals(Map.of("Negative.", 2), costs.failures());
        assertArrayEquals(new double[] {2, 3}, costs.sorted());
    }
}
