package org.isotherm.macro.panel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isotherm.numerics.Vectors;

/**
 * Takes each unit's weighted mean out of the columns of a regression. Columns are already multiplied by the root of
 * each row's weight. A row of weight 0 is no observation, so samples of different length can share their columns.
 *
 * @param starts where each unit's rows begin, and last their number
 * @param totals each unit's weight
 */
public record UnitEffects(int[] starts, double[] roots, double[] totals) {
    /** For these cells in ascending order, with the root of the weight of each. */
    public static UnitEffects of(Panel panel, int[] cells, double[] roots) {
        int[] starts = IntStream.rangeClosed(0, panel.units().size())
                .map(unit -> Arrays.binarySearch(cells, panel.cell(unit, panel.firstYear())))
                .map(found -> found >= 0 ? found : -found - 1)
                .distinct()
                .toArray();
        return new UnitEffects(starts, roots, new double[starts.length - 1]).withRoots(roots);
    }

    /** The same rows with other weights. */
    public UnitEffects withRoots(double[] others) {
        double[] sums = new double[totals.length];
        Arrays.setAll(sums, unit -> product(others, others, unit));
        return new UnitEffects(starts, others, sums);
    }

    /** Changes the column in place, and returns it. */
    public double[] remove(double[] column) {
        for (int unit = 0; unit < totals.length; unit++) {
            double mean = totals[unit] > 0 ? product(roots, column, unit) / totals[unit] : 0;
            for (int row = starts[unit], end = starts[unit + 1]; row < end; row++) {
                column[row] = roots[row] == 0 ? 0 : column[row] - mean * roots[row];
            }
        }
        return column;
    }

    /** As {@link #remove}, but the rounding noise that is left of a column that is constant within units becomes 0. */
    public double[] removeFromRegressor(double[] column) {
        double before = Vectors.norm(column);
        if (Vectors.norm(remove(column)) <= 1e-12 * before) {
            Arrays.fill(column, 0);
        }
        return column;
    }

    private double product(double[] a, double[] b, int unit) {
        double even = 0;
        double odd = 0;
        int row = starts[unit];
        int end = starts[unit + 1];
        for (; row + 1 < end; row += 2) {
            even += a[row] * b[row];
            odd += a[row + 1] * b[row + 1];
        }
        return even + odd + (row < end ? a[row] * b[row] : 0);
    }
}
