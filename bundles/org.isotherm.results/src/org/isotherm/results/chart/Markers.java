package org.isotherm.results.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;

/** The shapes that tell series apart without colour. */
final class Markers {
    private static final int ON_A_LINE = 7;

    private Markers() {}

    static Shape of(int place, float radius) {
        return switch (place % 6) {
            case 0 -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
            case 1 -> new Rectangle2D.Double(-0.9 * radius, -0.9 * radius, 1.8 * radius, 1.8 * radius);
            case 2 -> ShapeUtils.createUpTriangle(1.15f * radius);
            case 3 -> ShapeUtils.createDiamond(1.25f * radius);
            case 4 -> ShapeUtils.createDownTriangle(1.15f * radius);
            default -> ShapeUtils.createDiagonalCross(0.8f * radius, 0.25f * radius);
        };
    }

    /** Draws a line with a few markers, staggered so that those of lines that coincide do not hide each other. */
    static XYLineAndShapeRenderer alongLine(int points, int place) {
        int gap = Math.max(1, points / ON_A_LINE);
        return new XYLineAndShapeRenderer(true, true) {
            private static final long serialVersionUID = 1;

            @Override
            public boolean getItemShapeVisible(int series, int item) {
                return item % gap == (int) (gap * ((0.5 + 0.382 * place) % 1));
            }
        };
    }
}
