package org.isotherm.damage.steps;

import java.util.List;
import java.util.function.Consumer;
import org.isotherm.damage.Interval;
import org.isotherm.damage.standard.Cells;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;

/** Checks the range of one column at the end of each scan that reads it, so that the check needs no pass of its own. */
record RangeCheckedSource(TableSource source, String columnName, Consumer<Interval> rangeCheck) implements TableSource {
    @Override
    public List<ColumnInfo> columns() {
        return source.columns();
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        double[] minAndMax = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        source.scan(names, progress, batch -> {
            if (names.contains(columnName)) {
                extendRange(minAndMax, Cells.numbers(batch, columnName));
            }
            consumer.accept(batch);
        });
        if (minAndMax[0] <= minAndMax[1]) {
            rangeCheck.accept(new Interval(minAndMax[0], minAndMax[1]));
        }
    }

    private static void extendRange(double[] minAndMax, double[] values) {
        for (double value : values) {
            if ((value < minAndMax[0] || value > minAndMax[1]) && Double.isFinite(value)) {
                minAndMax[0] = Math.min(minAndMax[0], value);
                minAndMax[1] = Math.max(minAndMax[1], value);
            }
        }
    }
}
