package org.isotherm.panel.projection;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnOrigin;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.Transform;

/** Rejects the terms of a regression whose effect along a warming path is undefined or would be lost. */
final class TermValidator {
    private static final Transform IDENTITY = new Transform.Power(1);

    private final TableSource data;
    private final String temperature;
    private final Set<String> movingVariables;
    private final Factor outcome;

    /** @param movingVariables the temperature, and the variables with the rule {@code average} */
    TermValidator(TableSource data, String temperature, Set<String> movingVariables, Factor outcome) {
        this.data = data;
        this.temperature = temperature;
        this.movingVariables = movingVariables;
        this.outcome = outcome;
    }

    void validate(List<Regressor> regressors) {
        if (outcome.lag() != 0 || !outcome.transform().equals(IDENTITY)) {
            throw new InputException("The outcome " + outcome.name()
                    + " has a power, bin or lag. Use a column or its yearly change as the outcome.");
        }
        if (isPeriodData() && outcome.differenced()) {
            throw new InputException(
                    "The outcome " + outcome.name() + " is a difference between periods from ToPeriods, not years."
                            + " Average yearly growth over each period, and use unit and period effects.");
        }
        reject(
                regressors,
                factor -> factor.lag() < 0 && (isMoving(factor) || isOutcome(factor)),
                "leads, which are placebos and no part of the response. Test the leads jointly, then refit without them.");
        reject(
                regressors,
                factor -> isOutcome(factor)
                        && (factor.lag() == 0 || !factor.transform().equals(IDENTITY)),
                "the outcome's column without a lag, or inside a power or bin. Use only its plain lags.");
        reject(
                regressors.stream()
                        .filter(regressor -> regressor.factors().size() > 1)
                        .toList(),
                this::isOutcome,
                "the outcome's column inside a product. Use only its plain lags, and a Modifier with the rule income for groups by income.");
        reject(
                regressors,
                factor -> isMoving(factor) && factor.transform() instanceof Transform.Level,
                "each() of a variable that warming moves to new values. Use bins() or poly().");
        reject(
                regressors,
                this::isComputedFromTemperature,
                "a column that the dataset computes from the temperature, which would not follow the warming."
                        + " Write it as a term of the temperature, such as temp^2, temp[1] or D.temp.");
        reject(
                regressors,
                this::isShiftOfOutcome,
                "a lag or difference of the outcome that the dataset computes, whose feedback would be lost."
                        + " Write the outcome and its lags as terms of one column, such as D.log_gdp and log_gdp[1].");
        reject(
                regressors,
                factor -> isPeriodData() && (factor.lag() != 0 || factor.differenced()),
                "lags or differences of periods from ToPeriods, not of years. Use unit and period effects instead.");
    }

    private static void reject(List<Regressor> regressors, Predicate<Factor> isInvalid, String reason) {
        List<String> names = regressors.stream()
                .filter(regressor -> regressor.factors().stream().anyMatch(isInvalid))
                .map(Regressor::name)
                .toList();
        if (!names.isEmpty()) {
            throw new InputException((names.size() == 1 ? "The term " : "The terms ")
                    + Names.list(names)
                    + (names.size() == 1 ? " contains " : " contain ")
                    + reason);
        }
    }

    private boolean isMoving(Factor factor) {
        return movingVariables.contains(factor.variable());
    }

    private boolean isOutcome(Factor factor) {
        return factor.variable().equals(outcome.variable());
    }

    private boolean isPeriodData() {
        return data.columns().stream()
                .map(ColumnInfo::origin)
                .anyMatch(origin ->
                        origin instanceof ColumnOrigin.PeriodKey || origin instanceof ColumnOrigin.PeriodMean);
    }

    private boolean isComputedFromTemperature(Factor factor) {
        ColumnInfo column = data.column(factor.variable());
        if (column.name().equals(temperature)) {
            return listShiftSources(column).findAny().isPresent();
        }
        return switch (column.origin()) {
            case ColumnOrigin.MovingAverage average when average.input().name().equals(temperature) -> false;
            case ColumnOrigin.PeriodMean mean -> followsTemperature(mean.input());
            default -> followsTemperature(column);
        };
    }

    /** A group's mean is a fixed property of the group, so it and the columns derived from it stay fixed. */
    private boolean followsTemperature(ColumnInfo column) {
        return !(column.origin() instanceof ColumnOrigin.GroupMean)
                && column.origin().getInputs().stream()
                        .anyMatch(input -> movingVariables.contains(input.name()) || followsTemperature(input));
    }

    private boolean isShiftOfOutcome(Factor factor) {
        ColumnInfo column = data.column(factor.variable());
        List<String> outcomeNames = Stream.concat(
                        Stream.of(outcome.variable()), listShiftSources(data.column(outcome.variable())))
                .toList();
        return !isOutcome(factor)
                && Stream.concat(Stream.of(column.name()), listShiftSources(column))
                        .anyMatch(outcomeNames::contains);
    }

    /** Returns the names of the columns of which {@code column} is a lag or a difference, directly or indirectly. */
    private static Stream<String> listShiftSources(ColumnInfo column) {
        return column.origin() instanceof ColumnOrigin.Lag || column.origin() instanceof ColumnOrigin.Difference
                ? column.origin().getInputs().stream()
                        .flatMap(input -> Stream.concat(Stream.of(input.name()), listShiftSources(input)))
                : Stream.empty();
    }
}
