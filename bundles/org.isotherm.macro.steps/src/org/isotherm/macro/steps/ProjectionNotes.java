package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.macro.projection.LocalProjector;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.State;
import org.isotherm.macro.steps.model.ErrorKind;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;

/** Says in words what a projection estimates, on which rows, and what may mislead. */
final class ProjectionNotes {
    /** Staiger and Stock's (1997) rule of thumb. */
    private static final double LEAST_STRENGTH = 10;

    private static final int FEWEST_CLUSTERS = 20;

    private ProjectionNotes() {}

    static String errors(FittedProjection fitted) {
        LocalProjection step = fitted.setup().step();
        String period = fitted.scale().singular();
        String lags = switch (step.getKernelLagRule()) {
            case FIXED -> Integer.toString(step.getKernelLags());
            case AUTOMATIC -> "⌊4 (T/100)^(2/9)⌋";
            case HORIZON -> "|h| + 1";
        };
        String kind = switch (step.getErrors()) {
            case DRISCOLL_KRAAY ->
                (fitted.projection().panel().units().size() > 1 ? "Driscoll-Kraay" : "Newey-West")
                        + " standard errors with Bartlett weights 1 − l/(L+1), L = " + lags;
            case BY_UNIT -> "Standard errors clustered by country";
            case PLACEBO -> "Placebo standard errors, from the residuals at every cyclic shift of the " + period + "s";
            case TWO_WAY ->
                "Standard errors clustered by country and " + period + ", with any negative eigenvalues set to 0";
        };
        String factor = switch (step.getErrors()) {
            case DRISCOLL_KRAAY -> "T/(T−1) · (N−1)/(N−k)";
            case PLACEBO -> "(N−1)/(N−k), or if larger (T−1)/(T−m) for the m terms of the constant and the shocks";
            case BY_UNIT -> "G/(G−1) · (N−1)/(N−k) for G countries";
            case TWO_WAY -> "G/(G−1) · (N−1)/(N−k), where G is the fewer of countries and " + period + "s";
        };
        return kind
                + switch (step.getSmallSample()) {
                    case STANDARD -> ", and the small-sample factor " + factor;
                    case FIXEST -> ", and fixest's small-sample factor " + factor;
                    case LPIRFS -> ", and no small-sample factor";
                }
                + "; the table gives N, T, k and L. Bands use normal quantiles.";
    }

    /** The equation, and the sample at the first and the last horizon. */
    static void describe(Result.Builder result, ProjectionSetup setup, Projection whole, Projection projection) {
        result.note(projection.equation().describe()
                + projection
                        .sample()
                        .weight()
                        .map(column -> ", weighted by " + column + "[t−1]")
                        .orElse(""));
        whole.instruments()
                .forEach(instrument -> result.note(
                        "By two-stage least squares, with " + instrument.label() + "[t] as the instrument of "
                                + whole.equation().shocks().getFirst().label() + "[t]."));
        Panel panel = projection.panel();
        LocalProjector projector = new LocalProjector(projection);
        setup.state().ifPresent(state -> {
            double[] weights = Cells.at(state.weights(whole.panel(), whole.sample()), projector.sample(0));
            result.note(describe(state, weights))
                    .table(new StatisticsTable()
                            .addRow(
                                    "high_share",
                                    "Share of the sample in the high state, %",
                                    100 * StatUtils.mean(weights))
                            .build("state", "The state"));
        });
        int[] rows = IntStream.range(0, panel.cellCount()).filter(panel::hasRow).toArray();
        long inWindow = Arrays.stream(rows)
                .map(panel::yearOf)
                .filter(projection.sample().window()::contains)
                .count();
        TableBuilder samples = new TableBuilder(
                "horizon", "n", "rows", "outside_window", "incomplete", "units", "first_year", "last_year");
        IntStream.of(0, setup.step().getHorizon()).distinct().forEach(horizon -> {
            int[] cells = projector.sample(horizon);
            IntSummaryStatistics years = Arrays.stream(cells).map(panel::yearOf).summaryStatistics();
            long units = units(panel, cells);
            samples.row(
                    horizon,
                    cells.length,
                    rows.length,
                    rows.length - inWindow,
                    inWindow - cells.length,
                    units,
                    cells.length == 0 ? Double.NaN : panel.scale().start(years.getMin()),
                    cells.length == 0 ? Double.NaN : panel.scale().start(years.getMax()));
            result.note("Horizon " + horizon + " uses " + cells.length + " of " + rows.length + " rows"
                    + (cells.length == 0
                            ? ""
                            : ", " + panel.scale().label(years.getMin()) + " to "
                                    + panel.scale().label(years.getMax()))
                    + (units > 1 ? ", in " + units + " countries" : "") + "; " + (rows.length - inWindow)
                    + " lie outside the window, and " + (inWindow - cells.length) + " lack a value, a lag or a lead.");
        });
        result.table(
                "sample",
                "The sample at the first and the last horizon",
                samples.build(),
                ColumnSpec.ofHorizon(panel.scale().plural()),
                ColumnSpec.ofKey("first_year", "From"),
                ColumnSpec.ofKey("last_year", "To"),
                Responses.ROW_COUNT,
                ColumnSpec.of("rows", "Rows in the data"),
                ColumnSpec.of("outside_window", "Outside the window"),
                ColumnSpec.of("incomplete", "Incomplete"),
                ColumnSpec.of("units", "Countries or series"));
    }

    private static long units(Panel panel, int[] cells) {
        return Arrays.stream(cells).map(panel::unitOf).distinct().count();
    }

    private static String describe(State state, double[] weights) {
        String value = state.describe();
        String rule = switch (state.transition()) {
            case State.Smooth(double speed, boolean standardised) ->
                "1 / (1 + exp(−" + Numbers.exact(speed) + " z)), where z is " + value
                        + (standardised ? ", standardised" : "");
            case State.Indicator(OptionalDouble threshold) ->
                "1 where " + value + " is above " + Numbers.exact(threshold.orElse(0));
        };
        return "'high " + state.column() + "' is " + rule + ", and 'low " + state.column() + "' is 1 less that."
                + (weights.length == 0
                        ? ""
                        : " The high state has " + Numbers.rounded(100 * StatUtils.mean(weights), 3)
                                + " % of the sample.");
    }

    static List<Diagnostic> warnings(FittedProjection fitted) {
        List<Diagnostic> warnings =
                new ArrayList<>(weakness(fitted.fits()).stream().toList());
        ErrorKind errors = fitted.setup().step().getErrors();
        if (!fitted.projection().inference().dependence().isClusteredByUnit()) {
            return warnings;
        }
        Panel panel = fitted.projection().panel();
        int[] cells = new LocalProjector(fitted.projection()).sample(fitted.horizon());
        long clusters = Math.min(
                units(panel, cells),
                errors == ErrorKind.TWO_WAY ? fitted.fits().getLast().years() : Long.MAX_VALUE);
        if (clusters < FEWEST_CLUSTERS) {
            warnings.add(Diagnostic.of(
                            "macro.few-clusters",
                            "With only " + clusters + " clusters, the standard errors may be far too small.")
                    .withSubject(Subject.ofParameter("errors")));
        }
        return warnings;
    }

    /** The smallest first-stage F; infinite without an instrument. */
    static double leastStrength(List<HorizonFit> fits) {
        return fits.stream()
                .flatMapToDouble(fit -> Arrays.stream(fit.firstStage()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    static Optional<Diagnostic> weakness(List<HorizonFit> fits) {
        double least = leastStrength(fits);
        return least >= LEAST_STRENGTH
                ? Optional.empty()
                : Optional.of(Diagnostic.of(
                                "macro.weak-instrument",
                                "The instrument is weak: its first-stage F falls to " + Numbers.rounded(least, 3)
                                        + ", below 10. The estimates may be badly biased, and the bands too narrow.")
                        .withSubject(Subject.ofParameter("instrument")));
    }
}
