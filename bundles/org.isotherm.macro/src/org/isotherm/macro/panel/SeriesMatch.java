package org.isotherm.macro.panel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.isotherm.numerics.Numbers;

/** Tells whether two tables hold the same series. */
public final class SeriesMatch {
    // One table may store in single precision what the other stores in double.
    private static final double TOLERANCE = 1e-5;

    private SeriesMatch() {}

    /**
     * Why they are not the same, if they are not. Years that only one has do not count, and a time series stands for
     * every unit of a panel.
     */
    public static Optional<String> mismatch(Panel panel, double[] series, Panel other, double[] otherSeries) {
        if (panel.units().size() < other.units().size()) {
            return mismatch(other, otherSeries, panel, series);
        }
        double size = Arrays.stream(series)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        boolean overlap = false;
        for (int cell : Cells.present(series)) {
            String name = panel.units().get(panel.unitOf(cell));
            int unit = other.units().equals(List.of("")) ? 0 : Collections.binarySearch(other.units(), name);
            int year = panel.yearOf(cell);
            if (unit >= 0 && year >= other.firstYear() && year <= other.lastYear()) {
                double gap = Math.abs(series[cell] - otherSeries[other.cell(unit, year)]);
                if (gap > TOLERANCE * size) {
                    return Optional.of("they differ by " + Numbers.rounded(gap, 3) + " in "
                            + panel.scale().label(year) + (name.isEmpty() ? "" : " for " + name));
                }
                overlap |= !Double.isNaN(gap);
            }
        }
        return overlap ? Optional.empty() : Optional.of("they have no value in common");
    }
}
