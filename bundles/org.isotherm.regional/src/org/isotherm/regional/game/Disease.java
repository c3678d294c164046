package org.isotherm.regional.game;

import org.isotherm.regional.calibration.Region;
import org.isotherm.regional.calibration.RegionParameter;

/** An illness whose risk rises along an S-curve with its cause, from 0 to {@code ceiling}. */
public record Disease(double ceiling, double steepness, double midpoint, double protection, double costPerRisk) {
    /** Caused by temperature. */
    public static Disease malaria(Region region) {
        double protection = region.get(RegionParameter.MALARIA_PROTECTION);
        return new Disease(
                region.get(RegionParameter.MALARIA_CEILING),
                region.get(RegionParameter.MALARIA_STEEPNESS),
                region.get(RegionParameter.MALARIA_MIDPOINT),
                protection,
                region.get(RegionParameter.MALARIA_PREVENTION_COST)
                        + (1 - protection) * region.get(RegionParameter.MALARIA_TREATMENT_COST));
    }

    /** Caused by the emission of aerosols. */
    public static Disease asthma(Region region) {
        double protection = region.get(RegionParameter.ASTHMA_PROTECTION);
        return new Disease(
                region.get(RegionParameter.ASTHMA_CEILING),
                region.get(RegionParameter.ASTHMA_STEEPNESS),
                region.get(RegionParameter.ASTHMA_MIDPOINT) / region.get(RegionParameter.CONCENTRATION),
                protection,
                region.get(RegionParameter.ASTHMA_PREVENTION_COST)
                        + (1 - protection) * region.get(RegionParameter.ASTHMA_TREATMENT_COST));
    }

    /** The share of people who are ill. */
    public double rate(double cause) {
        return ill(risk(cause));
    }

    double ill(double risk) {
        return (1 - protection) * risk;
    }

    double risk(double cause) {
        if (ceiling == 0 || cause <= 0) {
            return 0;
        }
        if (steepness == 1) {
            return ceiling * cause / (cause + midpoint);
        }
        return ceiling / (1 + Math.exp(steepness * Math.log(midpoint / cause)));
    }

    /** The derivative of the risk with respect to the logarithm of its cause. */
    double logSlope(double risk) {
        return risk > 0 ? steepness * risk * (1 - risk / ceiling) : 0;
    }

    /** The derivative of the risk, from the right where the cause is 0. */
    double slope(double cause, double risk) {
        if (risk > 0) {
            return logSlope(risk) / cause;
        }
        return steepness == 1 && cause == 0 ? ceiling / midpoint : 0;
    }

    /** The second derivative of the risk over its first, where the curve bends upwards; else 0. */
    double convexity(double cause, double risk) {
        return risk > 0 ? Math.max(0, steepness * (1 - 2 * risk / ceiling) - 1) / cause : 0;
    }
}
