package org.isotherm.regional.steps;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isotherm.model.Declarations;
import org.isotherm.model.Problems;
import org.isotherm.model.Subjects;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.GameParameter;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.regional.steps.model.Adjustment;
import org.isotherm.regional.steps.model.RegionalPackage;

/** What the changes of a calibration and the experiments of a sensitivity analysis do. */
final class Adjustments {
    private Adjustments() {}

    static void check(List<? extends Adjustment> adjustments, Problems problems) {
        for (Adjustment adjustment : adjustments) {
            try {
                GameSettings.given(adjustment.getParameter()).ifPresent(GameParameter::named);
            } catch (InputException e) {
                problems.add(adjustment, RegionalPackage.Literals.ADJUSTMENT__PARAMETER, e.getMessage());
            }
        }
    }

    static Calibration apply(Adjustment adjustment, Calibration calibration) {
        double amount = adjustment.getAmount();
        DoubleUnaryOperator change = switch (adjustment.getOperation()) {
            case MULTIPLY -> value -> value * amount;
            case ADD -> value -> value + amount;
            case SET -> _ -> amount;
        };
        try {
            GameParameter parameter = GameParameter.named(adjustment.getParameter());
            if (parameter == RegionParameter.OUTPUT_2005) {
                GivenProductivityCheck.rejectOutputChange(calibration, adjustment.getRegions());
            }
            return calibration.changed(parameter, change, adjustment.getRegions());
        } catch (InputException e) {
            throw new InputException("With " + describe(adjustment) + ": " + e.getMessage(), e)
                    .withSubject(Subjects.ofPart(adjustment));
        }
    }

    /** As {@link #describe}, with the parameter in words, for a figure. */
    static String label(Adjustment adjustment) {
        String key = GameParameter.named(adjustment.getParameter()).key();
        return Declarations.inWords(key) + describe(adjustment).substring(key.length());
    }

    /** Such as "discountRate + 0.05 in West". */
    static String describe(Adjustment adjustment) {
        double amount = adjustment.getAmount();
        return GameParameter.named(adjustment.getParameter()).key()
                + switch (adjustment.getOperation()) {
                    case MULTIPLY -> " × " + Numbers.exact(amount);
                    case ADD -> (amount < 0 ? " - " : " + ") + Numbers.exact(Math.abs(amount));
                    case SET -> " = " + Numbers.exact(amount);
                }
                + (adjustment.getRegions().isEmpty() ? "" : " in " + Names.list(adjustment.getRegions()));
    }
}
