package org.isotherm.valuation.steps;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.Table;
import org.isotherm.model.Plausibility;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.valuation.damages.ShareLosses;
import org.isotherm.valuation.steps.model.ShareDamage;
import org.isotherm.valuation.steps.model.ValuationPackage;

/** Rejects a user's damage function that is on the wrong scale or has the wrong sign. */
final class ShareScaleCheck {
    private static final String FORMULA = ValuationPackage.Literals.SHARE_DAMAGE__FORMULA.getName();
    private static final String LOSS_SCALE = ValuationPackage.Literals.SHARE_DAMAGE__LOSS_SCALE.getName();
    private static final double PERCENT = 100;

    /** The largest published losses at 3 °C are about half of output. */
    private static final double MAX_SHARE_AT_THREE = 0.7;

    /** Fractions that are read as percent stay below this share up to 4 °C, and published totals exceed it. */
    private static final double MIN_PEAK_SHARE_IN_PERCENT = 0.005;

    /** A formula, or a table of fractions, may describe one sector, so its limit is lower. */
    private static final double MIN_PEAK_SHARE = 0.0005;

    /** The global mean temperature is about 14 °C, and a function of warming starts far below that. */
    private static final double MIN_TEMPERATURE_LEVEL = 10;

    private ShareScaleCheck() {}

    static void validatePoints(ShareDamage step, Table points) {
        double minWarming = StatUtils.min(points.numbers(step.getWarming()));
        if (minWarming > MIN_TEMPERATURE_LEVEL) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    step.getWarming(),
                    "Column '" + step.getWarming() + "' starts at " + Numbers.rounded(minWarming, 3)
                            + " °C, so it contains temperature levels, but this step needs warming above the baseline.");
        }
        double maxLoss = findMaxMagnitude(points.numbers(step.getLoss()));
        if (maxLoss > step.getLossScale() && maxLoss <= PERCENT) {
            throw new InputException(
                    "Column '" + step.getLoss() + "' reaches " + Numbers.exact(maxLoss)
                            + ", which exceeds all output at a lossScale of " + Numbers.exact(step.getLossScale())
                            + ". Set lossScale to 100 if it is in percent.",
                    QuickFix.set(LOSS_SCALE, 100));
        }
    }

    static void validateLosses(ShareDamage step, ShareLosses damage) {
        Optional<String> formula = StepInputs.given(step.getFormula()).map(String::strip);
        boolean inPercent = formula.isEmpty() && step.getLossScale() == PERCENT;
        String subject = formula.isPresent() ? FORMULA : step.getLoss();
        double atThree = damage.curve().at(new double[] {3}, 0)[0];
        double[] shares = damage.curve().at(new double[] {1, 2, 3, 4}, 0);
        double peak = findMaxMagnitude(shares);
        String message = "The damage function '" + subject + "' takes " + Numbers.rounded(PERCENT * atThree, 3)
                + " % of output at 3 °C. A loss must be positive, and 3 % is written as " + (inPercent ? "3" : "0.03")
                + (formula.isPresent() ? "." : " at this lossScale.");
        Optional<QuickFix> correction;
        if (atThree < 0 && shares[shares.length - 1] < atThree) {
            correction = formula.map(text -> QuickFix.set(FORMULA, "-(" + text + ")"));
        } else if (atThree >= MAX_SHARE_AT_THREE) {
            correction = formula.map(text -> QuickFix.set(FORMULA, "(" + text + ") / 100"))
                    .or(() -> Optional.of(QuickFix.set(LOSS_SCALE, 100)).filter(_ -> !inPercent));
        } else if (peak > 0 && peak < (inPercent ? MIN_PEAK_SHARE_IN_PERCENT : MIN_PEAK_SHARE)) {
            correction = formula.map(text -> QuickFix.set(FORMULA, "100 * (" + text + ")"))
                    .or(() -> Optional.of(QuickFix.set(LOSS_SCALE, 1)).filter(_ -> inPercent));
        } else {
            return;
        }
        correction.ifPresentOrElse(
                fix -> Plausibility.rejectUnlessConfirmed(step, subject, message, fix),
                () -> Plausibility.rejectUnlessConfirmed(step, subject, message));
    }

    private static double findMaxMagnitude(double[] values) {
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
