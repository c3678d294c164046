package org.isotherm.valuation.damages;

import java.util.Optional;
import org.isotherm.numerics.Numbers;

/** The warming on which some evidence rests, in °C. */
record WarmingRange(double coolest, double warmest) {
    /** A warning, if the warming that was valued goes beyond it. */
    Optional<String> leftBy(double from, double to, String evidence) {
        return from >= coolest && to <= warmest
                ? Optional.empty()
                : Optional.of("Warming runs from " + inWords(from, to) + ", outside the range of " + evidence + ", "
                        + inWords(coolest, warmest) + ". The damages there are extrapolated.");
    }

    private static String inWords(double from, double to) {
        return Numbers.rounded(from, 3) + " to " + Numbers.rounded(to, 3) + " °C";
    }
}
