package org.isotherm.regional.game;

/**
 * The evidence that a path meets the first-order conditions of every coalition.
 *
 * @param stepResidual the most that another sweep would move a control
 * @param optimalityResidual the largest projected gradient, per discounted head
 * @param history the step residual of each sweep; NaN where the path was infeasible
 */
public record Certificate(double stepResidual, double optimalityResidual, double[] history) {
    public static final double STEP_LIMIT = 1e-10;
    public static final double OPTIMALITY_LIMIT = 1e-8;

    public int sweeps() {
        return history.length;
    }
}
