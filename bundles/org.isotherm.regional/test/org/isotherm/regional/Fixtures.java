package org.isotherm.regional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Vectors;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Calibrations;
import org.isotherm.regional.calibration.GameParameter;
import org.isotherm.regional.game.Game;
import org.isotherm.regional.game.GameSolver;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;
import org.isotherm.testing.SharedData;

/** Games and reference data that several tests use. */
public final class Fixtures {
    public static final Calibration BENCHMARK = Calibrations.BENCHMARK;

    private static final List<String> DRAWN = List.of(
            "rho",
            "gamma",
            "g_psi",
            "sensitivity",
            "delta_c",
            "sigma_cc",
            "sigma_aa",
            "g_sigma_c",
            "g_sigma_a",
            "chi_ac",
            "m_c",
            "m_a",
            "nu",
            "p2",
            "q2");

    private Fixtures() {}

    public static Solution solve(Game game) {
        return GameSolver.DEFAULT.solve(game, Progress.NONE);
    }

    public static Solution nash(Calibration calibration) {
        return solve(Game.nash(calibration));
    }

    public static Solution cooperative(Calibration calibration) {
        return solve(Game.cooperative(calibration, Game.equalWeights(calibration)));
    }

    public static Solution benchmark(String solution) {
        return switch (solution) {
            case "nash" -> nash(BENCHMARK);
            case "cooperative_equal" -> cooperative(BENCHMARK);
            case "cooperative_negishi" -> GameSolver.DEFAULT.negishi(nash(BENCHMARK), Progress.NONE);
            case "no_abatement" -> solve(Game.withoutAbatement(BENCHMARK));
            default -> throw new IllegalArgumentException(solution);
        };
    }

    /** Each region in parts of sizes 1, 2 and so on, over 60 periods. */
    public static Calibration split(Calibration whole, int parts) {
        Calibration calibration = whole.withPeriods(60);
        for (String name : whole.names()) {
            calibration = calibration.split(name, Vectors.sequence(1, parts), List.of());
        }
        return calibration;
    }

    /**
     * The benchmark over 60 periods, with 15 parameters within 50 % of their values and cost exponents from 1.5 to 3.5.
     */
    public static Calibration drawn(int index) {
        RandomStream random = RandomStream.of(2105, index);
        Calibration calibration = BENCHMARK.withPeriods(60);
        for (String symbol : DRAWN) {
            double factor = 0.5 + random.uniform();
            calibration = calibration.changed(GameParameter.named(symbol), value -> factor * value);
        }
        for (String symbol : List.of("xi_c", "xi_a")) {
            double exponent = 1.5 + 2 * random.uniform();
            calibration = calibration.changed(GameParameter.named(symbol), _ -> exponent);
        }
        return calibration;
    }

    public static Table reference(String name) {
        return CsvTable.open(SharedData.path("regional/" + name + ".csv"), Progress.NONE)
                .loadAll(Progress.NONE);
    }

    public static Variable variable(String column) {
        return Stream.of(Variable.values())
                .filter(each -> each.column().equals(column))
                .findFirst()
                .orElseThrow();
    }

    public static void assertOracle(double expected, double actual, String what) {
        assertEquals(expected, actual, 1e-6 + 1e-6 * Math.abs(expected), what);
    }
}
