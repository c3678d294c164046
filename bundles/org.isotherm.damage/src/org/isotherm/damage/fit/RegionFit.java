package org.isotherm.damage.fit;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.isotherm.damage.RegionCurves;

/**
 * A region's curves and how they came about.
 *
 * @param details one for each curve
 */
public record RegionFit(RegionCurves curves, int rows, List<Detail> details) implements Serializable {
    /**
     * What a curve leaves out.
     *
     * @param bound whether beta was moved to one of its bounds, from {@code freeBeta}
     */
    public record Detail(double intercept, boolean bound, double freeBeta) implements Serializable {}

    /** Why a region has no curves. */
    public enum Skip {
        TOO_FEW_ROWS,
        TOO_FEW_TEMPERATURES;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Detail centralDetail() {
        return details.get((details.size() - 1) / 2);
    }
}
