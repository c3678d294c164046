package org.isotherm.model;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isotherm.numerics.Numbers;

/** The values that a numeric parameter may take, declared as an interval such as {@code (0, 1]} or {@code [0, inf)}. */
public record Range(double lowest, boolean includesLowest, double highest, boolean includesHighest) {
    private static final Pattern INTERVAL = Pattern.compile("([\\[(])(.+),(.+)([\\])])");

    static Range parse(String text) {
        Matcher parts = INTERVAL.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not an interval.");
        }
        return new Range(
                limit(parts.group(2)),
                parts.group(1).equals("["),
                limit(parts.group(3)),
                parts.group(4).equals("]"));
    }

    private static double limit(String text) {
        return Double.parseDouble(text.replace("inf", "Infinity"));
    }

    public boolean contains(double value) {
        return (includesLowest ? value >= lowest : value > lowest)
                && (includesHighest ? value <= highest : value < highest);
    }

    /** Such as "above 0 and at most 1". */
    public String inWords() {
        if (includesLowest && includesHighest) {
            return "from " + Numbers.exact(lowest) + " to " + Numbers.exact(highest);
        }
        StringJoiner words = new StringJoiner(" and ").setEmptyValue("finite");
        if (Double.isFinite(lowest)) {
            words.add((includesLowest ? "at least " : "above ") + Numbers.exact(lowest));
        }
        if (Double.isFinite(highest)) {
            words.add((includesHighest ? "at most " : "below ") + Numbers.exact(highest));
        }
        return words.toString();
    }
}
