package org.isotherm.values.response;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;

/**
 * The dependent variable of a regression.
 *
 * @param differenced whether it is the first difference of {@code column}
 * @param growthDeviation the standard deviation of a growth outcome, or of a level's yearly change; NaN if unknown
 */
public record Outcome(String column, boolean differenced, Kind kind, double growthDeviation) {
    /** The parameter of a projection or a damage that declares the scale. */
    public static final String SCALE_PARAMETER = "outcomeScale";

    /** The standard deviation of yearly growth lies between these percentages in every real panel. */
    private static final double MIN_DEVIATION = 0.4;

    private static final double MAX_DEVIATION = 40;

    /** What the outcome measures. */
    public enum Kind {
        GROWTH,
        /** The logarithm of output. */
        LEVEL
    }

    /**
     * Returns an error if {@code outcomeScale} implies a variation of growth that no real panel has. Its fix sets a
     * plausible scale, if there is one.
     */
    public Optional<Diagnostic> findScaleError(double outcomeScale) {
        if (isPlausible(outcomeScale)) {
            return Optional.empty();
        }
        Optional<Integer> plausible =
                Stream.of(1, 100).filter(this::isPlausible).findFirst();
        return Optional.of(new Diagnostic(
                "",
                "With outcomeScale " + Numbers.exact(outcomeScale) + ", the outcome '" + column
                        + "' implies yearly growth with a standard deviation of "
                        + Numbers.rounded(100 * growthDeviation / outcomeScale, 3) + " %. "
                        + plausible
                                .map(scale -> "Set outcomeScale to " + scale + ".")
                                .orElse("The outcome must be a growth rate or a logarithm."),
                List.of(),
                plausible.map(scale -> QuickFix.set(SCALE_PARAMETER, scale))));
    }

    private boolean isPlausible(double outcomeScale) {
        double percent = 100 * growthDeviation / outcomeScale;
        return !(percent < MIN_DEVIATION || percent > MAX_DEVIATION);
    }
}
