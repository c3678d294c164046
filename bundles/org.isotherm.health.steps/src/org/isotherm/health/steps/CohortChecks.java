package org.isotherm.health.steps;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.isotherm.data.TableBuilder;
import org.isotherm.health.demography.LifeTable;
import org.isotherm.health.lifecycle.Cohort;
import org.isotherm.health.lifecycle.Diagnostics;
import org.isotherm.health.lifecycle.Flow;
import org.isotherm.health.lifecycle.Simulation;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;

/** Reports how far a cohort's solution can be trusted. */
final class CohortChecks {
    private static final double TOLERATED_ERRORS = 4;
    private static final double TOLERATED_MISS = 1e-3;
    private static final double TOLERATED_ROOT_ERROR = 0.05;

    private CohortChecks() {}

    static void addDiagnostics(Diagnostics diagnostics, LifeTable table, Cohort cohort, Result.Builder result) {
        result.table(
                "diagnostics",
                "Accuracy of the solution; blank where no point was tested",
                new TableBuilder("check", "value")
                        .row("Budget slack, mean", mean(diagnostics.slack()))
                        .row("Budget slack, largest", largest(diagnostics.slack()))
                        .row("Labour condition, largest relative miss", largest(diagnostics.labour()))
                        .row("Euler error, log10 of the mean", digits(mean(diagnostics.euler())))
                        .row("Euler error, log10 of the largest", digits(largest(diagnostics.euler())))
                        .row(
                                "Multiplier at the floor, smallest",
                                diagnostics.multiplier().getCount() == 0
                                        ? Double.NaN
                                        : diagnostics.multiplier().getMin())
                        .row("Multiplier at the floor, largest", largest(diagnostics.multiplier()))
                        .row("Bellman residual, log10 of the mean", digits(mean(diagnostics.bellman())))
                        .row("Bellman residual, log10 of the largest", digits(largest(diagnostics.bellman())))
                        .row("Grid states without a choice", diagnostics.infeasibleStates())
                        .row("Cohort accounts, gap", cohort.accountsGap())
                        .row("Share of the cohort at the top of the grid", cohort.beyondGrid())
                        .row("Two yearly kernels against one wave, largest gap", table.rootError())
                        .build(),
                ColumnSpec.of("check", "Check", ColumnSpec.Role.DESCRIPTION),
                ColumnSpec.of("value", "Value"));
        if (diagnostics.infeasibleStates() > 0) {
            result.warning(
                    "health.infeasible-states",
                    diagnostics.infeasibleStates()
                            + " states of the grid have no choice that can be kept up for life. Widen or refine the grids.");
        }
        if (diagnostics.euler().getAverage() > TOLERATED_MISS
                || diagnostics.bellman().getAverage() > TOLERATED_MISS) {
            result.warning(Diagnostic.of(
                            "health.coarse-solution",
                            "The solution is coarse: on average it misses the Euler equation by "
                                    + Numbers.rounded(100 * diagnostics.euler().getAverage(), 2)
                                    + " % of consumption, and the Bellman equation by "
                                    + Numbers.rounded(
                                            100 * diagnostics.bellman().getAverage(), 2)
                                    + " %. Use the endogenous grid, or more points.")
                    .withSubject(Subject.ofParameter("method")));
        }
        if (table.rootError() > TOLERATED_ROOT_ERROR) {
            result.warning(
                    "health.inexact-annualisation",
                    "No yearly probabilities match the two-year ones closely: two years miss them by up to "
                            + Numbers.rounded(table.rootError(), 2) + ".");
        }
    }

    static double mean(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? Double.NaN : values.getAverage();
    }

    static double largest(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? Double.NaN : values.getMax();
    }

    /** The common logarithm of an error, which cannot be known to be below rounding. */
    static double digits(double error) {
        return Math.log10(Math.max(error, 1e-16));
    }

    private record Comparison(String mismatchCode, Quantity exact, Simulation.Mean simulated) {}

    static void addSimulation(Simulation simulation, Cohort cohort, Result.Builder result) {
        Confidence confidence = new Confidence(95);
        TableBuilder table = new TableBuilder("quantity", "exact", "simulated", "standard_error");
        List<String> rowLabels = new ArrayList<>();
        for (Comparison each : List.of(
                new Comparison(
                        "health.simulated-life-expectancy",
                        Quantity.of("life_expectancy", "life expectancy", cohort.lifeExpectancy(), "years"),
                        simulation.ageAtDeath()),
                new Comparison(
                        "health.simulated-lifetime-income",
                        Quantity.of(
                                "lifetime_income",
                                "lifetime income",
                                cohort.presentValue(Flow.EARNINGS),
                                CohortCharts.MONEY),
                        simulation.lifetimeIncome()),
                new Comparison(
                        "health.simulated-lifetime-utility",
                        Quantity.of("lifetime_utility", "lifetime utility", cohort.welfare(), "utils")
                                .defined("When "
                                        + Caveats.lifeYear(cohort.calibration().preferences()) + "."),
                        simulation.welfare()))) {
            double value = each.simulated.value();
            double error = each.simulated.standardError();
            table.row(each.exact.name(), each.exact.value(), value, error);
            rowLabels.add(HealthColumns.capitalise(each.exact.label()) + ", " + each.exact.unit());
            result.quantity(Quantity.of(
                            "simulated_" + each.exact.name(),
                            "Simulated " + each.exact.label(),
                            value,
                            each.exact.unit())
                    .within(
                            value - confidence.normalQuantile() * error,
                            value + confidence.normalQuantile() * error,
                            confidence)
                    .defined(each.exact.definition()));
            if (Math.abs(value - each.exact.value()) > TOLERATED_ERRORS * error + 1e-9 * Math.abs(value)) {
                result.warning(Diagnostic.of(
                                each.mismatchCode,
                                "The simulated " + each.exact.label()
                                        + " is more than four standard errors from the exact one. Use more lives, or a finer grid.")
                        .withSubject(Subject.ofParameter("simulatedLives")));
            }
        }
        ColumnSpec exact = ColumnSpec.of("exact", "Exact").withFormat(ColumnSpec.Format.ROW_VALUE);
        result.table(
                "simulation",
                "The exact distribution against the simulated lives, when "
                        + Caveats.lifeYear(cohort.calibration().preferences()),
                table.build(),
                ColumnSpec.ofKey("quantity", "Quantity").withRowLabels(rowLabels),
                exact,
                exact.derive("simulated", "Simulated"),
                exact.deriveStandardError("standard_error"));
    }
}
