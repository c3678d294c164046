package org.isotherm.damage;

import java.io.Serializable;

/**
 * One region's damage function at one income elasticity: D = (alpha T + beta T²) Y^gamma. NaN is an empty field.
 *
 * @param sigma11 the variance of alpha; {@code sigma22} is that of beta, and {@code sigma12} their covariance
 * @param rho the correlation of the region's residuals with the world's
 * @param zeta the standard deviation of the lasting error, per degree
 * @param eta the standard deviation of the yearly error
 */
public record Curve(
        double gamma,
        double alpha,
        double beta,
        double sigma11,
        double sigma12,
        double sigma22,
        double rho,
        double zeta,
        double eta,
        double rsqr1,
        double rsqr2)
        implements Serializable {
    /** The point estimate. */
    public double at(double warming, double income) {
        return (alpha + beta * warming) * warming * Math.pow(income, gamma);
    }

    /** Whether it can be evaluated at all. */
    public boolean isKnown() {
        return !Double.isNaN(alpha + beta);
    }

    public boolean lacksErrors() {
        return Double.isNaN(sigma11 + sigma12 + sigma22 + rho + zeta + eta);
    }

    /** With 0 in each empty field of its uncertainty. */
    public Curve withErrorsFilled() {
        return new Curve(
                gamma,
                alpha,
                beta,
                orZero(sigma11),
                orZero(sigma12),
                orZero(sigma22),
                orZero(rho),
                orZero(zeta),
                orZero(eta),
                rsqr1,
                rsqr2);
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    /** The warming, other than none, at which the curve is zero; NaN for a straight line. It turns at half of this. */
    public double zeroCrossing() {
        return beta == 0 ? Double.NaN : -alpha / beta;
    }
}
