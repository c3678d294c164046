package org.isotherm.macro.growth;

import org.isotherm.macro.panel.Cells;

/**
 * Logarithms of numbers that change little from one call to the next, to full precision and several times faster than
 * {@link Math#log}: ln x = ln a + 2 artanh((x - a) / (x + a)), with an anchor a that moves when x strays.
 */
final class NearbyLogarithms {
    // The first term that the series leaves out is then below 1e-17.
    private static final double REACH = 0.03;

    private final double[] anchors;
    private final double[] logarithms;

    NearbyLogarithms(int count) {
        anchors = Cells.constant(count, 1);
        logarithms = new double[count];
    }

    /** Replaces each value by its logarithm. */
    void replace(double[] values) {
        for (int i = 0; i < values.length; i++) {
            double z = (values[i] - anchors[i]) / (values[i] + anchors[i]);
            if (Math.abs(z) < REACH) {
                double s = z * z;
                values[i] = logarithms[i] + z * (2 + s * (2.0 / 3 + s * (2.0 / 5 + s * (2.0 / 7 + s * (2.0 / 9)))));
            } else {
                anchors[i] = values[i];
                logarithms[i] = Math.log(values[i]);
                values[i] = logarithms[i];
            }
        }
    }
}
