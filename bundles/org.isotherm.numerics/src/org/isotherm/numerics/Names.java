package org.isotherm.numerics;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;

/** Help for a user who has mistyped a name. */
public final class Names {
    private static final int MOST_LISTED = 15;

    private Names() {}

    /** One sentence that offers the nearest known name, or else lists what there is. */
    public static String suggest(String typed, Collection<String> known) {
        Optional<String> cutAtComma =
                known.stream().filter(name -> name.startsWith(typed + ",")).findFirst();
        if (cutAtComma.isPresent()) {
            return "Did you mean '" + cutAtComma.get() + "'? In a list, write it as "
                    + ListSyntax.quote(cutAtComma.get()) + ".";
        }
        Optional<String> nearest = nearest(typed, known);
        if (nearest.isPresent()) {
            return "Did you mean '" + nearest.get() + "'?";
        }
        return known.isEmpty() ? "There are none." : "Choose from: " + list(known) + ".";
    }

    /** The known name that differs least from this one, if by no more than a slip of typing. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream()
                .filter(name -> Math.abs(name.length() - typed.length()) <= 2
                        && distance(typed, name) <= Math.min(2, (typed.length() + 1) / 3))
                .min(Comparator.comparingInt(name -> distance(typed, name)));
    }

    /** The names joined by commas, cut short when there are many. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    /** Two neighbours that have changed places are one slip, as a missing, extra or wrong letter is. */
    private static int distance(String from, String to) {
        int[][] slips = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                slips[i][j] = Math.min(
                        slips[i - 1][j - 1] + (from.regionMatches(true, i - 1, to, j - 1, 1) ? 0 : 1),
                        Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
                if (from.regionMatches(true, i - 1, to, j - 2, 1) && from.regionMatches(true, i - 2, to, j - 1, 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[from.length()][to.length()];
    }
}
