package org.isotherm.results.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The colours and fonts of charts. The palettes follow Okabe and Ito, so that colour-blind readers can use them. */
public record ChartStyle(Color background, Color ink, Color grid, List<Color> palette) {
    public static final ChartStyle PAPER = new ChartStyle(
            Color.WHITE,
            new Color(0x24292F),
            new Color(0xE6E8EB),
            colours(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x333333, 0x882255));

    static final float TEXT = 12;
    static final float TITLE = 15;

    public static ChartStyle dark(Color background) {
        return new ChartStyle(
                background,
                new Color(0xE6E6E6),
                new Color(255, 255, 255, 30),
                colours(0x56B4E9, 0xF08A3C, 0x2CC79B, 0xE39BC4, 0xF0E442, 0x8C9EFF, 0xDDDDDD, 0xC9577F));
    }

    private static List<Color> colours(int... codes) {
        return Arrays.stream(codes).mapToObj(Color::new).toList();
    }

    public Color colour(int place) {
        return palette.get(place % palette.size());
    }

    ChartStyle recoloured(Map<Integer, Integer> codes) {
        int size = Math.max(
                palette.size(),
                codes.keySet().stream().mapToInt(place -> place + 1).max().orElse(0));
        return new ChartStyle(
                background,
                ink,
                grid,
                IntStream.range(0, size)
                        .mapToObj(place -> codes.containsKey(place) ? new Color(codes.get(place)) : colour(place))
                        .toList());
    }

    /** Neighbouring bars differ in lightness too, so that they can be told apart in grey. */
    Color barColour(int place) {
        double share = new double[] {0, 0.4, 0.35, 0.65}[place % 4];
        Color other = place % 4 == 2 ? ink : background;
        Color own = colour(place);
        return new Color(
                (int) (own.getRed() + share * (other.getRed() - own.getRed())),
                (int) (own.getGreen() + share * (other.getGreen() - own.getGreen())),
                (int) (own.getBlue() + share * (other.getBlue() - own.getBlue())));
    }

    Color faint() {
        return translucent(ink, 0.35);
    }

    static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }
}
