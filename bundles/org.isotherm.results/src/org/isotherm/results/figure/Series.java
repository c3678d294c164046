package org.isotherm.results.figure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Values in the order of x; NaN leaves a gap. A series with an empty name stays out of the legend.
 *
 * @param colour a place in the palette, so that related series can share one; empty for its place in the chart
 */
public record Series(String name, Style style, double[] x, double[] y, List<Band> bands, OptionalInt colour) {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS,
        /** Adjoining bars centred on equally spaced x, as in a histogram. */
        BARS,
        /** A thin grey line behind the others, for context. */
        FAINT
    }

    public Series {
        bands = List.copyOf(bands);
        if (x.length != y.length
                || bands.stream()
                        .anyMatch(band -> band.lower().length != x.length || band.upper().length != x.length)) {
            throw new IllegalArgumentException("The arrays of series '" + name + "' differ in length.");
        }
    }

    public static Series line(String name, double[] x, double[] y) {
        return new Series(name, Style.LINE, x, y, List.of(), OptionalInt.empty());
    }

    public Series named(String newName) {
        return new Series(newName, style, x, y, bands, colour);
    }

    public Series styled(Style newStyle) {
        return new Series(name, newStyle, x, y, bands, colour);
    }

    public Series coloured(int place) {
        return new Series(name, style, x, y, bands, OptionalInt.of(place));
    }

    /** With one more band, unless its limits are all unknown. */
    public Series withBand(String label, double[] lower, double[] upper) {
        if (Arrays.stream(lower).allMatch(Double::isNaN)) {
            return this;
        }
        return new Series(
                name,
                style,
                x,
                y,
                Stream.concat(bands.stream(), Stream.of(new Band(label, lower, upper)))
                        .toList(),
                colour);
    }
}
