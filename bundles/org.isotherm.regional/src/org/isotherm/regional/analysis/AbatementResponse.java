package org.isotherm.regional.analysis;

import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;

/** How the Nash equilibrium moves when a calibration is changed: the paper's Table 3. */
public record AbatementResponse(Solution base, Solution changed) {
    // The solver cannot tell a smaller rate from none.
    private static final double LEAST_RATE = 1e-9;

    /** The relative change in an abatement rate; NaN where the region abates nothing in the base. */
    public double relativeChange(Variable rate, int region, int period) {
        double before = base.value(rate, region, period);
        return before < LEAST_RATE ? Double.NaN : changed.value(rate, region, period) / before - 1;
    }
}
