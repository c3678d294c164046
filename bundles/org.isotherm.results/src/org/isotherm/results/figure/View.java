package org.isotherm.results.figure;

import java.util.Map;

/**
 * How one chart is looked at.
 *
 * @param across the horizontal range
 * @param upward the vertical range
 * @param colours RGB codes that replace those at these places of the palette
 */
public record View(Limits across, Limits upward, Legend legend, Map<Integer, Integer> colours) {
    public static final View WHOLE = new View(Limits.AUTOMATIC, Limits.AUTOMATIC, Legend.BELOW, Map.of());

    /** An end that is NaN follows the data. */
    public record Limits(double lowest, double highest) {
        public static final Limits AUTOMATIC = new Limits(Double.NaN, Double.NaN);
    }

    /** Where the legend stands. */
    public enum Legend {
        BELOW,
        ABOVE,
        RIGHT,
        NONE
    }

    public View {
        colours = Map.copyOf(colours);
    }

    public static View of(Limits across, Limits upward) {
        return new View(across, upward, Legend.BELOW, Map.of());
    }
}
