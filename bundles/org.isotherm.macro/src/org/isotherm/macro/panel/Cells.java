package org.isotherm.macro.panel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Steps that regressions on a panel's series share. */
public final class Cells {
    private Cells() {}

    /** Those of the cells in which every series has a value. */
    public static int[] complete(IntStream cells, List<double[]> series) {
        int[] kept = cells.toArray();
        int count = kept.length;
        for (double[] values : series) {
            int candidates = count;
            count = 0;
            for (int i = 0; i < candidates; i++) {
                if (!Double.isNaN(values[kept[i]])) {
                    kept[count++] = kept[i];
                }
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** The cells in which a series has a value. */
    public static int[] present(double[] series) {
        return IntStream.range(0, series.length)
                .filter(cell -> !Double.isNaN(series[cell]))
                .toArray();
    }

    public static double[] at(double[] series, int[] cells) {
        double[] values = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            values[i] = series[cells[i]];
        }
        return values;
    }

    public static double[] constant(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    /** Each of the series at these cells: the columns of a regression. */
    public static List<double[]> at(List<double[]> series, int[] cells) {
        return series.stream().map(values -> at(values, cells)).toList();
    }
}
