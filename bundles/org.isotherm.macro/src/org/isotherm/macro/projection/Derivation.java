package org.isotherm.macro.projection;

/** How a regressor was computed from the dataset's columns, so that it can be labelled from their labels. */
public sealed interface Derivation {
    /** The values of {@code whole} that {@code qualifier}, such as "positive", describes, and 0 elsewhere. */
    record Part(String qualifier, Variable whole) implements Derivation {}

    /** The weight of {@code regime}, which is "high" or "low", given {@code state} at {@code lag}. */
    record RegimeWeight(String regime, Variable state, int lag) implements Derivation {}

    /** The product of {@code factor} at {@code lag} and {@code weight}. */
    record Interaction(Variable factor, int lag, RegimeWeight weight) implements Derivation {}
}
