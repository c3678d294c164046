package org.isotherm.macro.steps;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.steps.ScaleFinding.Severity;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.QuickFix;

/**
 * Tests whether an outcome is 100 times a logarithm, as it must be for its responses to be percent. Output changes by 1
 * to 10 % in a typical year nearly everywhere, so the size of the yearly changes identifies the scale.
 */
final class OutcomeScaleCheck {
    private static final double MIN_CHANGE = 0.25;
    private static final double MAX_CHANGE = 25;
    /** 100 ln of any usual measure of output is several hundred, and so changes by less than this share of itself. */
    private static final double MIN_GROWTH_OF_LEVEL = 0.0125;
    /** A series is taken for a logarithm if its relative changes vary this much more than its absolute ones. */
    private static final double MAX_VARIATION_RATIO = 1.25;

    private static final double MAX_LOGARITHM = 40;
    /** Between these medians, 100 times the logarithm of an index or of thousands can grow like a level. */
    private static final double MIN_AMBIGUOUS_VALUE = 25;

    private static final double MAX_AMBIGUOUS_VALUE = 600;
    /** A growth rate changes by more than this share of itself in a typical year. */
    private static final double MIN_RELATIVE_CHANGE_OF_GROWTH = 0.3;

    private static final int MIN_CHANGE_COUNT = 8;
    private static final int MIN_LONG_CHANGE_COUNT = 30;
    private static final double MIN_RANGE_RATIO = 3;

    /** The quick fix for each wrong scale; {@code growth} is empty where the step has no such parameter. */
    record Fixes(QuickFix level, QuickFix fraction, Optional<QuickFix> growth) {}

    private OutcomeScaleCheck() {}

    static Optional<ScaleFinding> checkPercent(Step step, Panel panel, String column, Fixes fixes) {
        // All years count, since in a short window the logarithm of an index can look like a level.
        double[] series = panel.series(column, Window.ALL);
        double[] allChanges = panel.yearlyChange(series);
        int[] cells = Cells.present(allChanges);
        if (cells.length < MIN_CHANGE_COUNT) {
            return Optional.empty();
        }
        double[] values = Cells.at(series, cells);
        double[] changes = Cells.at(allChanges, cells);
        double change = computeMedianMagnitude(changes);
        double size = computeMedianMagnitude(values);
        FindingFactory factory = new FindingFactory(
                step, column, "'" + column + "' changes by " + Numbers.rounded(change, 2) + " in a typical year");
        String levelMessage = "its responses are not percent, and any cost made from them is wrong. ";
        if (change > MAX_CHANGE || size > 100 * MAX_LOGARITHM) {
            return factory.create(
                    "macro.outcome-is-level",
                    Severity.NOT_PERCENT,
                    " and looks like a level, so " + levelMessage,
                    fixes.level());
        }
        if (growsLikeALevel(values, changes)) {
            return factory.create(
                    "macro.outcome-grows-like-level",
                    size > MIN_AMBIGUOUS_VALUE && size < MAX_AMBIGUOUS_VALUE && !growsExponentially(values, changes)
                            ? Severity.WARNING
                            : Severity.ERROR,
                    " and grows like a level. If it is one, " + levelMessage,
                    fixes.level());
        }
        if (change > 0 && change < MIN_CHANGE) {
            // A rate in percent can change as little, but not by so small a share of itself.
            return factory.create(
                    "macro.outcome-is-fraction",
                    change < MIN_GROWTH_OF_LEVEL * size && size < MAX_LOGARITHM ? Severity.NOT_PERCENT : Severity.ERROR,
                    ", so it looks like a natural logarithm or a fraction. Read as percent, its responses would be 100 times too small, as would any cost made from them. ",
                    fixes.fraction());
        }
        return fixes.growth()
                .filter(_ -> isGrowthRate(values, change / size))
                .flatMap(fix -> factory.create(
                        "macro.outcome-is-growth-rate",
                        Severity.ERROR,
                        " and looks like a growth rate, so its response is not that of the level of output. ",
                        fix));
    }

    private record FindingFactory(Step step, String column, String observation) {
        Optional<ScaleFinding> create(String code, Severity severity, String consequence, QuickFix fix) {
            return Optional.of(new ScaleFinding(
                    step,
                    column,
                    code,
                    severity,
                    observation + consequence + describeFix(step, fix),
                    Optional.of(fix.inStep(step.getName()))));
        }
    }

    /** For a column that must be a level. {@code fix} applies to {@code step}. */
    static Optional<ScaleFinding> checkLevel(
            Step step, Panel panel, String column, Window window, Optional<QuickFix> fix) {
        double[] series = panel.series(column, window);
        double[] changes = panel.yearlyChange(series);
        double[] growth = Arrays.stream(Cells.present(changes))
                .mapToDouble(cell -> changes[cell] / series[cell])
                .toArray();
        if (growth.length < MIN_CHANGE_COUNT || !(computeMedianMagnitude(growth) < MIN_GROWTH_OF_LEVEL / 3)) {
            return Optional.empty();
        }
        return Optional.of(new ScaleFinding(
                step,
                column,
                "macro.outcome-is-logarithm",
                Severity.ERROR,
                "'" + column + "' changes by only " + Numbers.rounded(100 * computeMedianMagnitude(growth), 2)
                        + " % in a typical year, so it looks like a logarithm already, where '" + step.getName()
                        + "' needs a level."
                        + fix.map(correction -> " " + describeFix(step, correction))
                                .orElse(""),
                fix.map(correction -> correction.inStep(step.getName()))));
    }

    private static String describeFix(Step step, QuickFix fix) {
        String change = switch (fix.value()) {
            case "true" -> "Turn " + fix.parameter() + " on";
            case "false" -> "Turn " + fix.parameter() + " off";
            default -> "Set " + fix.parameter() + " to " + fix.value();
        };
        return change + " in '" + step.getName() + "'.";
    }

    /** Volatile and mostly positive. A gap from trend is as volatile, but negative half the time. */
    private static boolean isGrowthRate(double[] values, double relativeChange) {
        return relativeChange > MIN_RELATIVE_CHANGE_OF_GROWTH
                && 3 * Arrays.stream(values).filter(value -> value > 0).count() > 2L * values.length;
    }

    /** Positive, mostly rising, quickly for its size, and by amounts that grow with it. */
    private static boolean growsLikeALevel(double[] values, double[] changes) {
        if (IntStream.range(0, values.length).anyMatch(i -> !(values[i] > 0 && values[i] > changes[i]))) {
            return false;
        }
        return computeMedianMagnitude(computeLogChanges(values, changes)) > MIN_GROWTH_OF_LEVEL
                && 3 * Arrays.stream(changes).filter(change -> change > 0).count() > 2L * changes.length
                && computeVariationRatio(values, changes) < MAX_VARIATION_RATIO;
    }

    /** Over a wide range, the relative changes of a level are more even than its absolute ones. */
    private static boolean growsExponentially(double[] values, double[] changes) {
        return values.length >= MIN_LONG_CHANGE_COUNT
                && StatUtils.max(values) > MIN_RANGE_RATIO * StatUtils.min(values)
                && computeVariationRatio(values, changes) < 1;
    }

    private static double computeVariationRatio(double[] values, double[] changes) {
        return Math.sqrt(StatUtils.variance(computeLogChanges(values, changes)) / StatUtils.variance(changes))
                * StatUtils.geometricMean(values);
    }

    private static double[] computeLogChanges(double[] values, double[] changes) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.log(values[i] / (values[i] - changes[i])))
                .toArray();
    }

    private static double computeMedianMagnitude(double[] values) {
        return Quantiles.LINEAR.of(Arrays.stream(values).map(Math::abs).sorted().toArray(), 0.5);
    }
}
