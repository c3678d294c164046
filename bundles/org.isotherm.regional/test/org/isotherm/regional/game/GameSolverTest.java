package org.isotherm.regional.game;

import static org.isotherm.regional.Fixtures.BENCHMARK;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.regional.Fixtures;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.DamageLink;
import org.isotherm.regional.calibration.GameParameter;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GameSolverTest {
    private static double stock2105(Solution solution) {
        return solution.world(Variable.CARBON_STOCK, 10);
    }

    @ParameterizedTest
    @CsvSource({
        "nash,1396.19,0.1613,21.22,0",
        "cooperative_equal,1224.77,0.4910,373.68,-0.563",
        "cooperative_negishi,1291.36,0.1907,38.40,0.068",
        "no_abatement,1519.91,0,20.33,-1.185"
    })
    void theBenchmarkGivesTheKnownFiguresForTheWest(
            String name, double stock, double abatement, double price, double gain) {
        Solution solution = Fixtures.benchmark(name);
        assertEquals(stock, stock2105(solution), 0.005);
        assertEquals(abatement, solution.value(Variable.CARBON_ABATEMENT, 0, 5), 0.00005);
        assertEquals(price, solution.value(Variable.CARBON_PRICE, 0, 0), 0.005);
        assertEquals(gain, 100 * solution.gainOver(Fixtures.nash(BENCHMARK), 0), 0.0005);
        assertEquals(
                stock2105(solution),
                solution.inheritedStock(10) + solution.world(Variable.STOCK_CONTRIBUTION, 10),
                1e-9);
        assertTrue(DeviationCheck.of(solution, 0, GameSolver.DEFAULT, Workers.allCores(), Progress.NONE)
                .holds());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.5})
    void theGradientIsThatOfFiniteDifferences(double asthmaSteepness) {
        Calibration calibration = BENCHMARK
                .withPeriods(8)
                .changed(RegionParameter.ASTHMA_STEEPNESS, _ -> asthmaSteepness)
                .changed(RegionParameter.CARBON_PER_AEROSOL, _ -> 0.02);
        double[] weights = {3, 1, 0.5, 2};
        Sweep sweep = new Sweep(Game.cooperative(calibration, weights), new double[] {1, 2, 3, 4, 5, 6, 7, 8});
        double[] x = sweep.controls.current;
        RandomStream random = RandomStream.of(1);
        Arrays.setAll(x, _ -> 0.1 + 0.5 * random.uniform());
        assertTrue(sweep.forward());
        sweep.backward();
        for (int i = 0; i < x.length; i++) {
            double slope = (objective(sweep, i, 1e-5) - objective(sweep, i, -1e-5)) / 2e-5;
            assertEquals(
                    slope,
                    weights[i / Controls.PER_CELL % 4] * sweep.controls.gradient[i],
                    1e-7 * (1 + Math.abs(slope)),
                    "control " + i);
        }
    }

    private static double objective(Sweep sweep, int control, double shift) {
        double before = sweep.controls.current[control];
        sweep.controls.current[control] += shift;
        sweep.forward();
        double sum = IntStream.range(0, 4)
                .mapToDouble(j -> sweep.game.weights()[j] * sweep.welfare(j))
                .sum();
        sweep.controls.current[control] = before;
        return sum;
    }

    @Test
    void twoHundredRegionsInFourBlocsPlayAsFourRegions() {
        Calibration large = Fixtures.split(BENCHMARK, 50);
        assertEquals(1439.9872, stock2105(Fixtures.nash(large)), 0.0001);
        assertEquals(1224.7476, stock2105(Fixtures.cooperative(large)), 0.0001);
        List<List<Integer>> blocs = IntStream.range(0, 4)
                .mapToObj(j -> IntStream.range(50 * j, 50 * j + 50).boxed().toList())
                .toList();
        Solution parts = Fixtures.solve(new Game(large, blocs, Game.equalWeights(large), true));
        Solution whole = Fixtures.nash(BENCHMARK.withPeriods(60));
        for (Variable control : List.of(Variable.SAVING_RATE, Variable.CARBON_ABATEMENT, Variable.AEROSOL_ABATEMENT)) {
            for (int j = 0; j < 200; j++) {
                assertArrayEquals(whole.path(control, j / 50, 60), parts.path(control, j, 60), 1e-7);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nearlyAllRandomLongGamesConverge(boolean cooperating) {
        int draws = Integer.getInteger("isotherm.draws", 200);
        List<Boolean> converged = Workers.allCores().map(draws, index -> {
            Calibration calibration = Fixtures.drawn(index);
            try {
                new GameSolver(3000)
                        .solve(
                                cooperating
                                        ? Game.cooperative(calibration, Game.equalWeights(calibration))
                                        : Game.nash(calibration),
                                Progress.NONE);
                return true;
            } catch (SolveException _) {
                return false;
            }
        });
        int count = Collections.frequency(converged, true);
        assertTrue(count >= 0.99 * draws, count + " of " + draws);
    }

    @ParameterizedTest
    @CsvSource({
        "false,nash,1396.19,2.5568",
        "false,cooperative,1224.77,2.1915",
        "true,nash,996.01,1.6843",
        "true,cooperative,799.94,1.0037"
    })
    void estimatedDamagesGoInAndWarmingComesOut(boolean linked, String name, double stock, double warming) {
        DamageLink link = new DamageLink(new DamageFunction(new double[] {-0.2, -0.064574}), 3);
        assertEquals(0.134624, link.coefficient(), 1e-6);
        Calibration calibration = linked ? link.applyTo(BENCHMARK) : BENCHMARK;
        Solution solution = name.equals("nash") ? Fixtures.nash(calibration) : Fixtures.cooperative(calibration);
        assertEquals(stock, stock2105(solution), 0.01);
        assertEquals(warming, solution.warming(Optional.empty(), 2105).at(2200), 0.0001);
    }

    @Test
    void aWarmingPathEndsInItsLastYear() {
        Solution nash = Fixtures.nash(BENCHMARK);
        WarmingPath west = nash.warming(Optional.of("West"), 2100);
        assertEquals(3.85 - 2.84, west.at(2005), 1e-12);
        assertEquals(
                (nash.value(Variable.WARMING, 0, 9) + nash.value(Variable.WARMING, 0, 10)) / 2, west.at(2150), 1e-12);
    }

    @Test
    void theDeviationCheckFindsAPathThatIsNoEquilibrium() {
        Sweep sweep = new Sweep(Game.nash(BENCHMARK));
        sweep.controls.moveTo(Fixtures.cooperative(BENCHMARK).controls());
        sweep.forward();
        DeviationCheck check = DeviationCheck.of(
                new Solution(sweep, new Certificate(0, 0, new double[0])),
                0,
                GameSolver.DEFAULT,
                Workers.ONE,
                Progress.NONE);
        assertFalse(check.holds());
        assertEquals("West", check.player());
        DeviationCheck mended = DeviationCheck.of(check.solution(), 3, GameSolver.DEFAULT, Workers.ONE, Progress.NONE);
        assertTrue(mended.holds());
        assertEquals(1396.19, stock2105(mended.solution()), 0.005);
    }

    @Test
    void oneRegionAndOnePeriodSavesNothing() {
        Solution alone = Fixtures.nash(
                BENCHMARK.withPeriods(1).withRegions(BENCHMARK.regions().subList(0, 1)));
        assertEquals(0, alone.value(Variable.SAVING_RATE, 0, 0));
        assertEquals(34.065, alone.value(Variable.OUTPUT, 0, 0), 1e-12);
    }

    @Test
    void failuresNameTheirCause() {
        assertTrue(assertThrows(
                        SolveException.class, () -> new GameSolver(5).solve(Game.nash(BENCHMARK), Progress.NONE))
                .getMessage()
                .contains("did not converge in 5 sweeps"));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Fixtures.nash(BENCHMARK.changed(RegionParameter.MALARIA_TREATMENT_COST, _ -> 1)))
                .getMessage()
                .contains("Africa has nothing left"));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> new Game(
                                BENCHMARK, List.of(List.of(0, 1), List.of(1, 2)), Game.equalWeights(BENCHMARK), true))
                .getMessage()
                .contains("China is named twice"));
    }

    @Test
    void parametersAtTheirExtremesGiveFiniteResultsOrANamedError() {
        int solved = 0;
        for (GameParameter parameter : GameParameter.all()) {
            for (double value : new double[] {-0.5, 0, 1e-6, 0.999, 1, 1.001, 1e6}) {
                try {
                    Solution solution = new GameSolver(300)
                            .solve(Game.nash(BENCHMARK.withPeriods(12).changed(parameter, _ -> value)), Progress.NONE);
                    for (Variable variable : Variable.values()) {
                        assertTrue(
                                Vectors.allFinite(solution.worldPath(variable, 12)),
                                parameter + " = " + value + ": " + variable);
                    }
                    solved++;
                } catch (InputException | SolveException e) {
                    assertFalse(e.getMessage().contains("NaN"), parameter + " = " + value + ": " + e.getMessage());
                }
            }
        }
        assertTrue(solved > 200, "solved " + solved);
    }
}
