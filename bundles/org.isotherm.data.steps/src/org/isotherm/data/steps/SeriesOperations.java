package org.isotherm.data.steps;

import java.util.Objects;
import java.util.OptionalInt;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.model.DataPackage;
import org.isotherm.data.steps.model.Difference;
import org.isotherm.data.steps.model.GroupMean;
import org.isotherm.data.steps.model.Lag;
import org.isotherm.data.steps.model.MovingAverage;
import org.isotherm.data.steps.model.SeriesOperation;
import org.isotherm.data.steps.model.ToPeriods;
import org.isotherm.data.steps.model.WindowOperation;
import org.isotherm.data.transform.GroupedSeries;
import org.isotherm.data.transform.PeriodMeans;
import org.isotherm.data.transform.WindowColumns;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Progress;

/** Maps the operations on yearly series to their kernels. */
final class SeriesOperations {
    private SeriesOperations() {}

    static void checkParameters(SeriesOperation operation, Problems problems) {
        switch (operation) {
            case MovingAverage average
            when exceeds(average.getMinCount(), average.getYears()) ->
                problems.add(
                        average, DataPackage.Literals.MOVING_AVERAGE__MIN_COUNT, "minCount must not exceed years.");
            case ToPeriods periods
            when exceeds(periods.getMinCount(), periods.getYears()) ->
                problems.add(periods, DataPackage.Literals.TO_PERIODS__MIN_COUNT, "minCount must not exceed years.");
            case GroupMean mean
            when exceeds(mean.getFirstYear(), mean.getLastYear()) ->
                problems.add(mean, DataPackage.Literals.GROUP_MEAN__FIRST_YEAR, "firstYear must not exceed lastYear.");
            default -> {}
        }
    }

    static TableSource applyOperation(SeriesOperation operation, TableSource source, Progress progress) {
        GroupedSeries.Keys keys = new GroupedSeries.Keys(operation.getBy(), operation.getTime());
        if (operation instanceof ToPeriods periods) {
            return new PeriodMeans(
                            keys,
                            periods.getColumns(),
                            toOptional(periods.getFirstYear()),
                            periods.getYears(),
                            Objects.requireNonNullElse(periods.getMinCount(), periods.getYears()))
                    .aggregate(source, progress);
        }
        WindowOperation window = (WindowOperation) operation;
        WindowColumns columns = new WindowColumns(source, keys, window.getColumn(), window.getName(), progress);
        return switch (window) {
            case Lag lag -> columns.addLag(lag.getLag());
            case Difference difference -> columns.addDifference(difference.getLag());
            case GroupMean mean ->
                columns.addGroupMean(
                        toOptional(mean.getFirstYear()), toOptional(mean.getLastYear()), mean.getMinCount());
            case MovingAverage average ->
                columns.addMovingAverage(
                        average.getYears(),
                        average.getLag(),
                        Objects.requireNonNullElse(average.getMinCount(), average.getYears()));
            default ->
                throw new IllegalArgumentException(
                        "Unknown operation " + operation.eClass().getName());
        };
    }

    private static boolean exceeds(Integer value, Integer limit) {
        return value != null && limit != null && value > limit;
    }

    private static OptionalInt toOptional(Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
