package org.isotherm.macro.steps;

import java.util.Arrays;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.steps.model.OutcomeScale;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;

/** Converts an outcome to 100 times a logarithm. */
final class OutcomeTransform {
    private OutcomeTransform() {}

    /**
     * Returns 100 ln of {@code column}, by cell.
     *
     * @param window the periods that the step reads, in which a value of 0 or less is an error
     */
    static double[] computeLogarithms(Panel panel, String column, Window window) {
        double[] levels = panel.series(column, Window.ALL);
        requireAbove(
                0,
                levels,
                panel,
                column,
                window,
                QuickFix.set("logarithm", false),
                "Filter such rows out, or turn logarithm off.");
        return Arrays.stream(levels)
                .map(level -> level > 0 ? 100 * Math.log(level) : Double.NaN)
                .toArray();
    }

    /** Returns 100 times the log difference that each growth rate in percent equals. */
    static double[] computeLogGrowth(Panel panel, String column, Window window) {
        double[] rates = panel.series(column, Window.ALL);
        requireAbove(
                -100,
                rates,
                panel,
                column,
                window,
                QuickFix.set("outcomeScale", OutcomeScale.LOG_GROWTH.getLiteral()),
                "A growth rate must exceed -100 %; if it is 100 times a log difference, set outcomeScale to log-growth.");
        return Arrays.stream(rates)
                .map(rate -> rate > -100 ? 100 * Math.log1p(rate / 100) : Double.NaN)
                .toArray();
    }

    private static void requireAbove(
            double limit, double[] values, Panel panel, String column, Window window, QuickFix fix, String remedy) {
        for (int cell = 0; cell < values.length; cell++) {
            if (values[cell] <= limit && window.contains(panel.yearOf(cell))) {
                throw new InputException(
                        "'" + column + "' is " + Numbers.exact(values[cell]) + " in "
                                + panel.scale().label(panel.yearOf(cell))
                                + (panel.units().size() == 1
                                        ? ""
                                        : " for " + panel.units().get(panel.unitOf(cell)))
                                + ", which has no logarithm. " + remedy,
                        fix);
            }
        }
    }
}
