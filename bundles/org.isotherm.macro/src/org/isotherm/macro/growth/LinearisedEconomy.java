package org.isotherm.macro.growth;

import java.util.Arrays;
import org.isotherm.numerics.Vectors;

/** The first years of the response of capital and output to a foreseen path of log productivity, to first order. */
final class LinearisedEconomy {
    private final double capitalShare;
    private final double lambda;
    private final double[][] capitalLoadings;

    LinearisedEconomy(Economy economy, int horizons) {
        capitalShare = economy.capitalShare();
        Economy.SteadyState steady = economy.steadyState(1);
        double rho = economy.discountRate();
        double substitution = steady.consumption() * (rho + economy.depreciation()) / economy.riskAversion();
        lambda = (rho + Math.sqrt(rho * rho + 4 * (1 - capitalShare) * substitution / steady.capital())) / 2;
        double kappa = lambda - rho;
        double foresight = (lambda * steady.output() - substitution) / (lambda + kappa);
        capitalLoadings = new double[horizons][Economy.YEARS];
        for (int t = 1; t < horizons; t++) {
            for (int s = 0; s < Economy.YEARS; s++) {
                int m = Math.min(t, s);
                double income = s <= t ? steady.output() * Math.exp(-kappa * (t - s)) : 0;
                double smoothing = Math.exp(-kappa * (t - m) - lambda * (s - m)) - Math.exp(-kappa * t - lambda * s);
                capitalLoadings[t][s] = (income - foresight * smoothing) / steady.capital();
            }
        }
    }

    /** The rate at which news of later years matters less for today's saving. */
    double foresightDecay() {
        return lambda;
    }

    double[] capital(double[] logProductivity) {
        return Arrays.stream(capitalLoadings)
                .mapToDouble(row -> Vectors.dot(row, logProductivity))
                .toArray();
    }

    /** The response of output to the damage function, along this temperature path. */
    OutputLoadings outputLoadings(double[] temperature) {
        int horizons = capitalLoadings.length;
        double[][] near = new double[horizons][horizons];
        double[] foreseen = new double[horizons];
        for (int t = 0; t < horizons; t++) {
            for (int s = 0; s < horizons; s++) {
                near[s][t] =
                        capitalShare * ahead(capitalLoadings[t], s, temperature) + (s <= t ? temperature[t - s] : 0);
            }
            foreseen[t] = horizons < Economy.YEARS ? capitalShare * capitalLoadings[t][horizons] : 0;
        }
        // Past the last horizon, every horizon's loadings of capital fall at the rate lambda.
        double[] falling = new double[Economy.YEARS];
        Arrays.setAll(falling, s -> s < horizons ? 0 : Math.exp(-lambda * (s - horizons)));
        double[] far = new double[Economy.YEARS];
        Arrays.setAll(far, s -> ahead(falling, s, temperature));
        return new OutputLoadings(near, far, foreseen);
    }

    private static double ahead(double[] loadings, int from, double[] temperature) {
        return Vectors.dot(Arrays.copyOfRange(loadings, from, loadings.length), temperature);
    }
}
