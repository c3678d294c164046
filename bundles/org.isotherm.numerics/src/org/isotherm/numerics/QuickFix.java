package org.isotherm.numerics;

import java.util.Optional;

/**
 * A change of one parameter that resolves an error or a warning. A {@link Diagnostic} carries it, so the workbench and
 * the command line can offer it without reading the message.
 *
 * @param step the step to change; empty for the step that reports the error
 * @param parameter the parameter's path below that step, such as {@code missing} or {@code gdp.formula}. A bare name
 *     also matches the parameter of a part, if only one part has it
 * @param value as a user would type it
 * @param appends whether {@code value} is added to a list parameter, instead of replacing the parameter's value
 */
public record QuickFix(Optional<String> step, String parameter, String value, boolean appends) {
    /** Sets {@code parameter} to {@code value}. An empty value clears it. */
    public static QuickFix set(String parameter, Object value) {
        return new QuickFix(Optional.empty(), parameter, value.toString(), false);
    }

    /** Adds {@code item} to the list {@code parameter}. */
    public static QuickFix append(String parameter, String item) {
        return new QuickFix(Optional.empty(), parameter, item, true);
    }

    /** Returns the same change for another step, typically an input of the one that reports the error. */
    public QuickFix inStep(String stepName) {
        return new QuickFix(Optional.of(stepName), parameter, value, appends);
    }
}
