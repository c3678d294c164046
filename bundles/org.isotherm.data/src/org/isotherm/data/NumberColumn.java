package org.isotherm.data;

import java.util.Arrays;
import org.isotherm.numerics.Numbers;

/** Numbers, with NaN for a missing value. */
public record NumberColumn(String name, double[] values) implements Column {
    @Override
    public int size() {
        return values.length;
    }

    @Override
    public ColumnType type() {
        return ColumnType.NUMBER;
    }

    @Override
    public boolean isMissing(int row) {
        return Double.isNaN(values[row]);
    }

    @Override
    public String text(int row) {
        return isMissing(row) ? "" : Numbers.exact(values[row]);
    }

    @Override
    public NumberColumn named(String newName) {
        return new NumberColumn(newName, values);
    }

    @Override
    public NumberColumn take(int[] rows) {
        double[] taken = new double[rows.length];
        Arrays.setAll(taken, i -> rows[i] < 0 ? Double.NaN : values[rows[i]]);
        return new NumberColumn(name, taken);
    }
}
