package org.isotherm.panel.regression;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds regressors that vary within a single cluster, period or row. Least squares makes that group's score 0, so a
 * sandwich covariance omits its variance and the standard error is meaningless.
 */
final class SingleGroupCheck {
    private static final double MIN_SINGLE_GROUP_SHARE = 1 - 1e-9;

    private SingleGroupCheck() {}

    /**
     * @param index of the regressor in the sample
     * @param withinColumn the regressor after the effects are removed
     */
    static boolean variesInOneGroup(Sample sample, int index, double[] withinColumn) {
        Errors errors = sample.specification().errors();
        if (errors instanceof Errors.Classical) {
            return false;
        }
        double[] values = sample.column(index);
        int[] years = sample.years().levels();
        // A shock that all units share in one period is a single observation, however many units there are.
        if (isConstantOutsideOneGroup(values, row -> years[row]) && isConstantWithinGroups(values, sample.years())) {
            return true;
        }
        List<Grouping> groupings = switch (errors) {
            case Errors.Clustered _ -> sample.clusters();
            case Errors.DriscollKraay _ -> List.of(sample.years());
            default -> List.of();
        };
        return isConstantOutsideOneGroup(values, row -> row)
                || groupings.stream()
                        .anyMatch(grouping -> isConstantOutsideOneGroup(values, row -> grouping.levels()[row])
                                || isConcentrated(grouping.sums(withinColumn, withinColumn)));
    }

    private static boolean isConcentrated(double[] squareSums) {
        return StatUtils.max(squareSums) > MIN_SINGLE_GROUP_SHARE * StatUtils.sum(squareSums);
    }

    /** The constant is the value of the first row or, if that row is in the exceptional group, of any other group. */
    private static boolean isConstantOutsideOneGroup(double[] values, IntUnaryOperator groupOfRow) {
        int otherRow = IntStream.range(0, values.length)
                .filter(row -> groupOfRow.applyAsInt(row) != groupOfRow.applyAsInt(0))
                .findFirst()
                .orElse(0);
        return DoubleStream.of(values[0], values[otherRow])
                .anyMatch(constant -> IntStream.range(0, values.length)
                                .filter(row -> values[row] != constant)
                                .map(groupOfRow)
                                .distinct()
                                .limit(2)
                                .count()
                        == 1);
    }

    private static boolean isConstantWithinGroups(double[] values, Grouping grouping) {
        double[] lastValues = new double[grouping.count()];
        for (int row = 0; row < values.length; row++) {
            lastValues[grouping.levels()[row]] = values[row];
        }
        return IntStream.range(0, values.length).allMatch(row -> values[row] == lastValues[grouping.levels()[row]]);
    }
}
