package org.isotherm.values.response;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.isotherm.numerics.Numbers;

/** The future values of a variable that multiplies temperature. */
public sealed interface Modifier {
    /**
     * Each region has one fixed value.
     *
     * @param lookup takes a region's name and its cell in the table of countries, if that has the column. It returns
     *     empty if the value is missing, or is a level that is absent from the regression's sample
     */
    record Own(BiFunction<String, Optional<String>, Optional<Transform.Level>> lookup) implements Modifier {}

    /** The mean temperature of {@code years} years that end {@code lag} years before the current one. */
    record Average(int years, int lag) implements Modifier {}

    /** @param threshold the maximum income that counts as poor; empty for the regions' initial median */
    record Income(OptionalDouble threshold, Transform.Level poor, Transform.Level rich) implements Modifier {}

    /** Every region has the same value. */
    record Constant(Transform.Level value) implements Modifier {}

    /** Returns the sentence with which a result states the rule. */
    default String describe(String variable) {
        return "'" + variable + "' follows the rule "
                + switch (this) {
                    case Own _ ->
                        "own: it is each country's value in the table of countries or, without that column, in the regression's sample.";
                    case Average(int years, int lag) ->
                        "average: it is the mean temperature of " + years + " years at lag " + lag
                                + ". Following the average can raise the loss, since it moves a country to the slope of a hotter climate.";
                    case Income(OptionalDouble threshold, var poor, var rich) ->
                        "income: it is " + poor.label() + " while last year's income is at most "
                                + (threshold.isPresent()
                                        ? Numbers.exact(threshold.getAsDouble())
                                        : "the countries' initial median")
                                + ", and otherwise " + rich.label() + ".";
                    case Constant(var value) -> "constant: it is " + value.label() + " in every country.";
                };
    }
}
