package org.isotherm.data;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/**
 * How a column's values were computed. An input is the column as it was when the operation read it, with its own
 * origin, so a later operation may since have replaced or dropped the column of that name.
 */
public sealed interface ColumnOrigin {
    /** Values that were read from a file or computed by a step. */
    record Stored() implements ColumnOrigin {}

    /** The value of {@code formula}, which reads {@code inputs}. */
    record Derived(String formula, List<ColumnInfo> inputs) implements ColumnOrigin {
        public Derived {
            inputs = List.copyOf(inputs);
        }
    }

    /** The value of {@code input} in the year t - {@code lag}. */
    record Lag(ColumnInfo input, int lag) implements ColumnOrigin {}

    /** The value of {@code input} in the year t minus that in t - {@code lag}. */
    record Difference(ColumnInfo input, int lag) implements ColumnOrigin {}

    /** The group's mean of {@code input} over a range of years. An empty bound is open. */
    record GroupMean(ColumnInfo input, OptionalInt firstYear, OptionalInt lastYear) implements ColumnOrigin {}

    /** The mean of {@code input} over the {@code years} that end in the year t - {@code lag}. */
    record MovingAverage(ColumnInfo input, int years, int lag) implements ColumnOrigin {}

    /** The mean of {@code input} over a period of {@code years}. */
    record PeriodMean(ColumnInfo input, int years) implements ColumnOrigin {}

    /** The index or the first year of a period of {@code years}. */
    record PeriodKey(int years) implements ColumnOrigin {}

    /** Returns the columns that the values were computed from directly. */
    default List<ColumnInfo> getInputs() {
        return switch (this) {
            case Stored _, PeriodKey _ -> List.of();
            case Derived derived -> derived.inputs();
            case Lag lag -> List.of(lag.input());
            case Difference difference -> List.of(difference.input());
            case GroupMean mean -> List.of(mean.input());
            case MovingAverage average -> List.of(average.input());
            case PeriodMean mean -> List.of(mean.input());
        };
    }

    /** Returns this origin with {@code mapper} applied to each direct input. */
    default ColumnOrigin mapInputs(UnaryOperator<ColumnInfo> mapper) {
        return switch (this) {
            case Stored _, PeriodKey _ -> this;
            case Derived(var formula, var inputs) ->
                new Derived(formula, inputs.stream().map(mapper).toList());
            case Lag(var input, var lag) -> new Lag(mapper.apply(input), lag);
            case Difference(var input, var lag) -> new Difference(mapper.apply(input), lag);
            case GroupMean(var input, var firstYear, var lastYear) ->
                new GroupMean(mapper.apply(input), firstYear, lastYear);
            case MovingAverage(var input, var years, var lag) -> new MovingAverage(mapper.apply(input), years, lag);
            case PeriodMean(var input, var years) -> new PeriodMean(mapper.apply(input), years);
        };
    }
}
