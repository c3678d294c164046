package org.isotherm.data.steps.recipe;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A column that a recipe needs.
 *
 * @param hints regular expressions for a part of its name, whatever the case, the likeliest first
 */
public record Role(String name, String label, Kind kind, List<String> hints) {
    /** How it is chosen. */
    public enum Kind {
        /** One column of any type. */
        ANY,
        /** One column of numbers. */
        NUMBER,
        /** One column of numbers, or none. */
        OPTIONAL,
        /** Every column whose name fits. */
        MANY,
        /** Output, which is prepared as 100 times its logarithm, or as the change in that if it is a growth rate. */
        OUTPUT
    }

    public Role(String name, String label, Kind kind, String... hints) {
        this(name, label, kind, List.of(hints));
    }

    /** The names that fit, the likeliest first. */
    List<String> fitting(List<String> names) {
        return hints.stream()
                .map(hint -> Pattern.compile(hint, Pattern.CASE_INSENSITIVE).asPredicate())
                .flatMap(fits -> names.stream().filter(fits))
                .distinct()
                .toList();
    }
}
