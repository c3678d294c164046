package org.isotherm.macro.shock;

import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;

/**
 * The gap between each value and the end of the Hodrick-Prescott trend through the values up to it. A unit's first two
 * values have none. The trend runs on through a missing year.
 */
public record OneSidedHpFilter(double smoothing, Window window) implements ShockFilter {
    public OneSidedHpFilter {
        new Checks().between("smoothing", smoothing, 1e-3, 1e6).orThrow();
    }

    @Override
    public double[] shocks(Panel panel, String variable) {
        double[] x = panel.series(variable, window);
        double[] shocks = Cells.constant(x.length, Double.NaN);
        for (int unit = 0; unit < panel.units().size(); unit++) {
            filter(
                    x,
                    panel.cellsOf(unit).dropWhile(cell -> Double.isNaN(x[cell])).toArray(),
                    shocks);
        }
        if (Cells.present(shocks).length == 0) {
            throw new InputException("'" + variable + "' has too few years for the HP filter, which needs three.")
                    .withSubject(Subject.ofColumn(variable));
        }
        return shocks;
    }

    /**
     * Keeps the normal equations of the trend's last two values, [a b; b c] τ = (u, v), and eliminates the older at
     * each step.
     */
    private void filter(double[] x, int[] cells, double[] shocks) {
        double a = 0;
        double b = 0;
        double c = 1;
        double u = 0;
        double v = 0;
        int seen = 1;
        for (int i = 1; i < cells.length; i++) {
            double pivot = a + smoothing;
            double link = b - 2 * smoothing;
            double oldest = u / pivot;
            c += 4 * smoothing - link * link / pivot;
            b = -2 * smoothing - link * smoothing / pivot;
            u = v - link * oldest;
            v = -smoothing * oldest;
            a = c;
            c = smoothing - smoothing * smoothing / pivot;
            // Measuring from the first value keeps digits when the level is large.
            double value = x[cells[i]] - x[cells[0]];
            if (!Double.isNaN(value)) {
                c += 1;
                v += value;
                if (++seen > 2) {
                    shocks[cells[i]] = value - (a * v - b * u) / (a * c - b * b);
                }
            }
        }
    }
}
