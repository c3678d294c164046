package org.isotherm.results.chart;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.jfree.chart.renderer.PaintScale;

/**
 * Colours for values: blue to red around zero where signs differ, and otherwise steps of viridis. Gains and losses
 * always run from red to blue around zero. All suit the colour-blind.
 */
record ColourScale(double lowest, double highest, boolean showsGains) implements PaintScale {
    private static final int[] SEQUENTIAL = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};
    private static final int[] DIVERGING = {0x2166AC, 0x92C5DE, 0xF7F3E8, 0xF4A582, 0xB2182B};
    private static final Color MISSING = new Color(150, 150, 150, 110);

    static ColourScale over(DoubleStream values, boolean showsGains) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return new ColourScale(0, 1, showsGains);
        }
        return range.getMin() < range.getMax()
                ? new ColourScale(range.getMin(), range.getMax(), showsGains)
                : new ColourScale(range.getMin() - 0.5, range.getMax() + 0.5, showsGains);
    }

    @Override
    public double getLowerBound() {
        return lowest;
    }

    @Override
    public double getUpperBound() {
        return highest;
    }

    @Override
    public Color getPaint(double value) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        boolean diverging = showsGains || lowest < 0 && highest > 0;
        int[] stops = diverging ? DIVERGING : SEQUENTIAL;
        double share = diverging
                ? 0.5 + (showsGains ? -0.5 : 0.5) * value / Math.max(-lowest, highest)
                : (value - lowest) / (highest - lowest);
        double position = Math.clamp(share, 0, 0.9999) * (stops.length - 1);
        float[] from = new Color(stops[(int) position]).getRGBColorComponents(null);
        float[] to = new Color(stops[(int) position + 1]).getRGBColorComponents(null);
        float part = (float) (position % 1);
        return new Color(
                from[0] + part * (to[0] - from[0]),
                from[1] + part * (to[1] - from[1]),
                from[2] + part * (to[2] - from[2]));
    }
}
