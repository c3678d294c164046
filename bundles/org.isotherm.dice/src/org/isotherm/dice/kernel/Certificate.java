package org.isotherm.dice.kernel;

import org.isotherm.numerics.Numbers;

/**
 * The evidence that a path is stationary and keeps its limits.
 *
 * @param firstOrderGain the most that welfare could rise to first order, as a share of consumption
 */
public record Certificate(double stepResidual, double limitResidual, double firstOrderGain, int sweeps) {
    private static final double LIMIT = 1e-9;

    public boolean holds() {
        return stepResidual <= LIMIT && limitResidual <= LIMIT && firstOrderGain <= LIMIT;
    }

    public String describe() {
        return "step residual " + Numbers.rounded(stepResidual, 2) + ", limit residual "
                + Numbers.rounded(limitResidual, 2) + " and first-order gain " + Numbers.rounded(firstOrderGain, 2)
                + " after " + sweeps + " sweeps (each may be 1e-9)";
    }
}
