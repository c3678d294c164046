package org.isotherm.numerics;

/** Counts as text. Loops report one for each draw, for which {@link String#format} is too slow. */
final class Counts {
    private Counts() {}

    /** With commas between the thousands. */
    static String grouped(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int place = digits.length() - 3; place > (count < 0 ? 1 : 0); place -= 3) {
            digits.insert(place, ',');
        }
        return digits.toString();
    }
}
