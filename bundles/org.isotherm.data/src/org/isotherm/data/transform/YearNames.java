package org.isotherm.data.transform;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the columns of a wide table that are named by years. */
public final class YearNames {
    static final Pattern PLAIN = Pattern.compile("(?i)(?:x|y|yr)?([12]\\d{3})(?:\\.0| \\[YR\\d{4}])?");
    /** A date, as scmdata saves a year, or the middle of a year, as FaIR does. */
    private static final Pattern WITHIN = Pattern.compile("([12]\\d{3})(?:\\.5|-\\d\\d-\\d\\d(?:[ T][\\d:.]+)?)");

    private YearNames() {}

    /** The year of each such name, in their order. Dates count only where no year has two, as months would. */
    public static Map<String, Integer> among(List<String> names) {
        Map<String, Integer> plain = matching(PLAIN, names);
        Map<String, Integer> within = matching(WITHIN, names);
        return !plain.isEmpty() || Set.copyOf(within.values()).size() < within.size() ? plain : within;
    }

    private static Map<String, Integer> matching(Pattern pattern, List<String> names) {
        Map<String, Integer> years = new LinkedHashMap<>();
        names.stream()
                .map(pattern::matcher)
                .filter(Matcher::matches)
                .forEach(name -> years.put(name.group(), Integer.valueOf(name.group(1))));
        return years;
    }
}
