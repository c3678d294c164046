package org.isotherm.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Calibrations;
import org.isotherm.regional.game.Game;
import org.isotherm.regional.game.GameSolver;
import org.isotherm.regional.game.Variable;

/** The cases of the regional module. */
final class RegionalCases {
    /** A game has at most 1,000 regions. */
    private static final int MOST_PARTS = 250;

    private RegionalCases() {}

    static List<BenchmarkCase> all() {
        return List.of(
                new BenchmarkCase(
                        "nash",
                        setup -> nash(
                                setup.scale() == 1
                                        ? Calibrations.BENCHMARK
                                        : split(Calibrations.BENCHMARK, setup.scale()))),
                new BenchmarkCase(
                        "nash-large",
                        setup -> nash(split(
                                Calibrations.BENCHMARK.withPeriods(60), Math.min(MOST_PARTS, 50 * setup.scale())))));
    }

    /** Checks the parameters, builds the trends and solves from the cold start, certificate included. */
    private static DoubleSupplier nash(Calibration calibration) {
        return () -> GameSolver.DEFAULT
                .solve(Game.nash(calibration.withRegions(calibration.regions())), Progress.NONE)
                .world(Variable.CARBON_STOCK, calibration.period(2105));
    }

    /** Each region in parts of sizes 1, 2 and so on. */
    private static Calibration split(Calibration whole, int parts) {
        Calibration calibration = whole;
        for (String name : whole.names()) {
            calibration = calibration.split(name, Vectors.sequence(1, parts), List.of());
        }
        return calibration;
    }
}
