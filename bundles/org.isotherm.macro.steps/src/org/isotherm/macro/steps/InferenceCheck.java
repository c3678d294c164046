package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.projection.Design;
import org.isotherm.macro.projection.HorizonFit;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.Variable;
import org.isotherm.macro.steps.model.ErrorKind;
import org.isotherm.macro.steps.model.LocalProjection;
import org.isotherm.model.Plausibility;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/** Rejects a projection whose standard errors do not measure the sampling error of its estimates. */
final class InferenceCheck {
    /** Least squares shrinks the residuals of so few events towards 0, and robust errors use no others. */
    private static final int MIN_EVENT_COUNT = 5;

    private static final int MIN_RELIABLE_EVENT_COUNT = 10;
    /** A single period or unit with this share of the shock's variation acts as the only event. */
    private static final double MAX_EVENT_SHARE = 0.9;
    /** The ratio of residual to total standard deviation below which residuals are rounding errors. */
    private static final double MIN_RESIDUAL_RATIO = 1e-6;

    private static final double ROUNDING_TOLERANCE = 1e-12;

    private final LocalProjection step;
    private final Projection projection;
    private final Design design;
    private final Panel panel;

    /** The cells in the sample of the last horizon, which has the fewest events. */
    private final int[] cells;

    InferenceCheck(LocalProjection step, Projection projection) {
        this.step = step;
        this.projection = projection;
        design = new Design(projection);
        panel = projection.panel();
        cells = Cells.present(design.outcome(step.getHorizon()));
        Arrays.setAll(cells, index -> design.cells()[cells[index]]);
    }

    /** The number of periods or units in which a regressor differs from its median, and the largest one's share. */
    private record Events(Variable variable, String groupName, int count, int groupCount, double maxShare) {
        boolean isFewerThan(int limit) {
            return count > 0 && count < limit && 2 * count <= groupCount
                    || maxShare > MAX_EVENT_SHARE && groupCount >= MIN_RELIABLE_EVENT_COUNT;
        }

        String describe() {
            return "'" + variable.label() + "' "
                    + (count < MIN_RELIABLE_EVENT_COUNT
                            ? "has an event in only " + count
                            : "has " + Numbers.rounded(100 * maxShare, 3) + " % of its variation in 1")
                    + " of " + groupCount + " " + groupName;
        }
    }

    /** Throws if the errors are invalid, and returns warnings if they are only fragile. */
    List<Diagnostic> check(List<HorizonFit> fits) {
        if (step.getErrors() == ErrorKind.BY_UNIT && isShockCommon()) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    "errors",
                    "The shock is the same in every country, so errors that are clustered by country alone are far too small. Set errors to two-way.",
                    QuickFix.set("errors", ErrorKind.TWO_WAY.getLiteral()).inStep(step.getName()));
        }
        List<Events> events = switch (step.getErrors()) {
            case DRISCOLL_KRAAY -> countEvents(false);
            case BY_UNIT -> countEvents(true);
            case TWO_WAY ->
                Stream.concat(countEvents(false).stream(), countEvents(true).stream())
                        .toList();
            case PLACEBO -> List.of();
        };
        QuickFix placeboFix =
                QuickFix.set("errors", ErrorKind.PLACEBO.getLiteral()).inStep(step.getName());
        String remedy = " Set errors to placebo, which takes the variance from all periods.";
        events.stream()
                .filter(each -> each.isFewerThan(MIN_EVENT_COUNT))
                .forEach(each -> Plausibility.rejectUnlessConfirmed(
                        step,
                        each.variable.column(),
                        each.describe()
                                + ". The regression fits so few events almost exactly, so robust standard errors are far too small."
                                + remedy,
                        placeboFix));
        FittedProjection.fromImpact(fits).forEach(this::rejectPerfectFit);
        return events.stream()
                .filter(each -> each.isFewerThan(MIN_RELIABLE_EVENT_COUNT))
                .map(each -> Diagnostic.of(
                                "macro.few-events",
                                each.describe() + ", so the standard errors may be too small." + remedy)
                        .withSubject(Subject.ofColumn(each.variable.column()))
                        .withFix(placeboFix))
                .limit(1)
                .toList();
    }

    /** The wild bootstrap keeps each residual in its period, so it has the same defect as robust errors. */
    void checkWildBootstrap(Step bootstrap) {
        countEvents(false).stream()
                .filter(each -> each.isFewerThan(MIN_EVENT_COUNT))
                .forEach(
                        each -> Plausibility.rejectUnlessConfirmed(
                                bootstrap,
                                each.variable.column(),
                                each.describe()
                                        + ", so the wild bootstrap's bands are far too narrow. Use the projection's placebo errors."));
    }

    private boolean isShockCommon() {
        double[] periodValues = Cells.constant(panel.lastYear() - panel.firstYear() + 1, Double.NaN);
        // The parts of a split shock can differ between units, so the step's own shock is compared.
        double[] shock = projection.sample().series(panel, new Variable(step.getShock(), step.isShockDifferenced()));
        for (int cell : cells) {
            int period = panel.yearOf(cell) - panel.firstYear();
            if (!Double.isNaN(periodValues[period]) && periodValues[period] != shock[cell]) {
                return false;
            }
            periodValues[period] = shock[cell];
        }
        return true;
    }

    private List<Events> countEvents(boolean byUnit) {
        List<Events> events = new ArrayList<>();
        for (Variable variable : Stream.concat(
                        projection.equation().shocks().stream(), projection.instruments().stream())
                .toList()) {
            double[] series = projection.sample().series(panel, variable);
            events.add(countEvents(variable, series, byUnit));
            if (projection.equation().shockLags() > 0) {
                // Given its lags, only the changes of a step function identify its effect.
                events.add(countEvents(new Variable(variable.column(), true), panel.difference(series), byUnit));
            }
        }
        return events;
    }

    private Events countEvents(Variable variable, double[] series, boolean byUnit) {
        double[] sums = new double[byUnit ? panel.units().size() : panel.lastYear() - panel.firstYear() + 1];
        BitSet groups = new BitSet();
        int end;
        for (int start = 0; start < cells.length; start = end) {
            int unit = panel.unitOf(cells[start]);
            end = start;
            while (end < cells.length && panel.unitOf(cells[end]) == unit) {
                end++;
            }
            int[] unitCells = Arrays.stream(cells, start, end)
                    .filter(cell -> !Double.isNaN(series[cell]))
                    .toArray();
            double median = unitCells.length == 0 ? 0 : StatUtils.percentile(Cells.at(series, unitCells), 50);
            for (int cell : unitCells) {
                int group = byUnit ? unit : panel.yearOf(cell) - panel.firstYear();
                groups.set(group);
                sums[group] += (series[cell] - median) * (series[cell] - median);
            }
        }
        return new Events(
                variable,
                byUnit ? "countries" : panel.scale().plural(),
                (int) Arrays.stream(sums).filter(sum -> sum > 0).count(),
                groups.cardinality(),
                StatUtils.max(sums) / StatUtils.sum(sums));
    }

    private void rejectPerfectFit(HorizonFit fit) {
        // A variable's response to its own innovation is 1 on impact by construction.
        if (fit.horizon() == 0
                && Arrays.stream(fit.estimates()).anyMatch(estimate -> Math.abs(estimate - 1) < MIN_RESIDUAL_RATIO)) {
            return;
        }
        double[] outcome = design.outcome(fit.horizon());
        double[] values = Cells.at(outcome, Cells.present(outcome));
        double shockDeviation =
                Math.sqrt(StatUtils.variance(Cells.at(design.shocks().getFirst().series(), design.cells())));
        double residualDeviation =
                HorizonFit.response(List.of(fit), 0).errors()[0] * shockDeviation * Math.sqrt(values.length);
        if (residualDeviation
                <= MIN_RESIDUAL_RATIO * Math.sqrt(StatUtils.variance(values))
                        + ROUNDING_TOLERANCE * Vectors.norm(values)) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    step.getOutcome(),
                    "The regressors fit '" + step.getOutcome() + "' perfectly at horizon " + fit.horizon()
                            + ", so its standard error is only rounding error. Remove the regressor that is computed from the outcome.");
        }
    }
}
