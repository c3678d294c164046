package org.isotherm.damage.projection;

import org.isotherm.damage.Curve;
import org.isotherm.damage.Interval;

/**
 * A curve with its lasting uncertainty resolved.
 *
 * @param slope the drawn alpha plus the lasting error
 * @param clipped whether the drawn beta was moved to a bound
 */
public record DrawnCurve(double slope, double beta, double eta, boolean clipped) {
    /** Standard normal numbers: two for alpha and beta, and the world's and the region's for the lasting error. */
    public record Normals(double first, double second, double world, double region) {}

    /** The curve must have no empty fields. Give {@link Interval#ALL} to leave beta as it is drawn. */
    public static DrawnCurve of(Curve curve, Normals z, Interval betaBounds) {
        double l11 = Math.sqrt(curve.sigma11());
        double l21 = l11 == 0 ? 0 : curve.sigma12() / l11;
        double l22 = Math.sqrt(Math.max(curve.sigma22() - l21 * l21, 0));
        double alpha = curve.alpha() + l11 * z.first;
        double drawn = curve.beta() + l21 * z.first + l22 * z.second;
        double beta = betaBounds.clamp(drawn);
        if (beta != drawn && curve.sigma22() != 0) {
            alpha += curve.sigma12() / curve.sigma22() * (beta - drawn);
        }
        double lasting = curve.zeta() * (curve.rho() * z.world + Math.sqrt(1 - curve.rho() * curve.rho()) * z.region);
        return new DrawnCurve(alpha + lasting, beta, curve.eta(), beta != drawn);
    }

    /** The damage in a year, given income to the power gamma and that year's standard normal number. */
    public double at(double warming, double incomeFactor, double yearly, boolean scaleNoise) {
        return (slope + beta * warming) * warming * incomeFactor + eta * yearly * (scaleNoise ? incomeFactor : 1);
    }
}
