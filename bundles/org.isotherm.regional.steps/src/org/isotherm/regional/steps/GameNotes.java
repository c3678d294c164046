package org.isotherm.regional.steps;

import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Plausibility;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.game.Certificate;
import org.isotherm.regional.game.Solution;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;

/** What every result of the game says about its own reliability. */
final class GameNotes {
    private static final int DISTORTED_PERIODS = 15;

    private GameNotes() {}

    /** Adds the largest residuals of {@code certificates} as a note and as a table. */
    static void addCertificate(List<Certificate> certificates, Result.Builder result) {
        double stepResidual = certificates.stream()
                .mapToDouble(Certificate::stepResidual)
                .max()
                .orElseThrow();
        double optimalityResidual = certificates.stream()
                .mapToDouble(Certificate::optimalityResidual)
                .max()
                .orElseThrow();
        int sweepCount =
                certificates.stream().mapToInt(Certificate::sweeps).max().orElseThrow();
        result.note((certificates.size() == 1
                        ? "Certificate after " + sweepCount + " sweeps"
                        : "Certificate, the worst of " + certificates.size() + " games")
                + ": step residual " + Numbers.rounded(stepResidual, 2) + " (limit 1e-10), optimality residual "
                + Numbers.rounded(optimalityResidual, 2)
                + " (limit 1e-8). It shows that the first-order conditions hold, not that the equilibrium is unique.");
        // Residuals and sweep counts follow rounding errors, so verify must not compare them.
        result.table(
                "certificate",
                "Certificate",
                new TableBuilder("games", "sweeps", "step_residual", "optimality_residual")
                        .row(certificates.size(), sweepCount, stepResidual, optimalityResidual)
                        .build(),
                ColumnSpec.of("games", "Games"),
                ColumnSpec.of("sweeps", "Most sweeps", ColumnSpec.Role.DESCRIPTION),
                ColumnSpec.of("step_residual", "Step residual", ColumnSpec.Role.DESCRIPTION),
                ColumnSpec.of("optimality_residual", "Optimality residual", ColumnSpec.Role.DESCRIPTION));
    }

    /** Warns if a year that the result uses is among the last periods. */
    static void horizon(Calibration calibration, int lastYearUsed, Result.Builder result) {
        int first = Math.max(0, calibration.periods() - DISTORTED_PERIODS);
        if (calibration.periodsUntil(lastYearUsed) > first) {
            result.warning(
                    "regional.horizon-distortion",
                    "Nothing is valued after the period of " + calibration.lastYear()
                            + ", so saving and abatement fade in the last 15 periods, from " + Calibration.year(first)
                            + " on. This result uses some of them. Add periods to the calibration.");
        }
    }

    static String describeDistortion(Calibration calibration) {
        return "The horizon distorts the paths from "
                + Calibration.year(Math.max(0, calibration.periods() - DISTORTED_PERIODS)) + " on.";
    }

    /** Rejects a solution in which a deviation of temperature grows from one period to the next. */
    static void checkClimate(Step step, Solution solution) {
        List<String> unstableRegions = IntStream.range(
                        0, solution.calibration().regions().size())
                .filter(region -> Math.abs(solution.persistence(region)) > 1)
                .mapToObj(solution.calibration().names()::get)
                .toList();
        if (!unstableRegions.isEmpty()) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    "warmingSpeed",
                    "Temperature diverges after a change in forcing in " + Names.list(unstableRegions)
                            + ". Check warmingSpeed, climateSensitivity and the forcings.");
        }
    }
}
