package org.isotherm.data.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnMappingSource;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TableSource;
import org.isotherm.data.TemperatureUnit;
import org.isotherm.data.transform.AnnotatedSource;
import org.isotherm.model.Plausibility;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.solver.module.StepContext;

/**
 * A dataset whose temperature column is in °C, for a step that needs that unit. A column that is declared as °F or K is
 * converted. An undeclared one whose values cannot be °C is rejected.
 *
 * @param note states the conversion, for the step's result; empty if there was none
 */
public record CelsiusColumn(TableSource source, Optional<String> note) {
    /** No region has an annual mean above 40 °C, and none below 200 K. */
    private static final double MAX_MEAN_CELSIUS = 40;

    private static final double MAX_MEAN_FAHRENHEIT = 110;
    private static final double MIN_MEAN_KELVIN = 200;
    private static final double MAX_MEAN_KELVIN = 330;

    /** Observed anomalies have a mean absolute value below this, in °C. Only the coldest countries' levels do too. */
    private static final double MAX_MEAN_ANOMALY = 3;

    /** A column in °F or K whose mean absolute value exceeds this contains levels, since no scenario warms so much. */
    private static final double MIN_MEAN_LEVEL = 18;

    /** What the step expects the values to be. */
    public enum Kind {
        LEVEL,
        ANOMALY,
        /** The step uses only differences of the column. */
        EITHER
    }

    /** Reads the column {@code name} of the input {@code dataset} once, to check it. */
    public static CelsiusColumn require(Step step, String dataset, String name, Kind kind, StepContext context) {
        TableSource source = context.input(dataset, TableSource.class);
        ColumnInfo column = source.column(name);
        double mean = computeMeanMagnitude(source, name, context.progress());
        Optional<TemperatureUnit> declared = TemperatureUnit.parse(column.unit());
        String finding =
                "Column '" + name + "' of '" + dataset + "' has a mean absolute value of " + Numbers.rounded(mean, 3);
        if (declared.orElse(TemperatureUnit.CELSIUS) == TemperatureUnit.CELSIUS && mean > MAX_MEAN_CELSIUS) {
            Optional<TemperatureUnit> likely = inferUnit(mean).filter(_ -> declared.isEmpty());
            String message = finding + ", so it is not a temperature in °C.";
            likely.ifPresentOrElse(
                    unit -> Plausibility.rejectUnlessConfirmed(
                            step,
                            name,
                            message + " If it is in " + unit.getSymbol() + ", declare that in the dataset's units.",
                            UnitDeclaration.createFix(dataset, name, unit.getSymbol())),
                    () -> Plausibility.rejectUnlessConfirmed(
                            step, name, message + " Convert it with a derived column."));
        }
        TemperatureUnit unit = declared.orElse(TemperatureUnit.CELSIUS);
        if (kind == Kind.LEVEL && unit.convertDifferenceToCelsius(mean) < MAX_MEAN_ANOMALY) {
            Plausibility.rejectUnlessConfirmed(
                    step,
                    name,
                    finding
                            + ", so it contains anomalies, but this step needs temperature levels. Add the baseline climate to it.");
        }
        if (unit == TemperatureUnit.CELSIUS) {
            return new CelsiusColumn(source, Optional.empty());
        }
        DoubleUnaryOperator conversion = kind == Kind.LEVEL || mean > MIN_MEAN_LEVEL
                ? unit::convertLevelToCelsius
                : unit::convertDifferenceToCelsius;
        return new CelsiusColumn(
                new ConvertedSource(
                        AnnotatedSource.of(source, name, old -> old.withUnit(TemperatureUnit.CELSIUS.getSymbol())),
                        column.name(),
                        conversion),
                Optional.of("Column '" + name + "' is converted from " + unit.getSymbol() + " to °C."));
    }

    private static Optional<TemperatureUnit> inferUnit(double mean) {
        if (mean < MAX_MEAN_FAHRENHEIT) {
            return Optional.of(TemperatureUnit.FAHRENHEIT);
        }
        return Optional.of(TemperatureUnit.KELVIN).filter(_ -> mean > MIN_MEAN_KELVIN && mean < MAX_MEAN_KELVIN);
    }

    /** Returns NaN for a column without values, which then passes every check. */
    private static double computeMeanMagnitude(TableSource source, String name, Progress progress) {
        double[] sumAndCount = new double[2];
        source.scan(List.of(name), progress.silent(), batch -> {
            for (double value : batch.numbers(name)) {
                if (Double.isFinite(value)) {
                    sumAndCount[0] += Math.abs(value);
                    sumAndCount[1]++;
                }
            }
        });
        return sumAndCount[0] / sumAndCount[1];
    }

    private record ConvertedSource(TableSource source, String name, DoubleUnaryOperator conversion)
            implements ColumnMappingSource {
        @Override
        public Column mapColumn(Column column, String exactName) {
            return column instanceof NumberColumn(String requestedName, double[] values) && exactName.equals(name)
                    ? new NumberColumn(
                            requestedName, Arrays.stream(values).map(conversion).toArray())
                    : column;
        }
    }
}
