package org.isotherm.health.demography;

import java.util.Arrays;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;

/**
 * The probability of being alive and in each state next year, from each state this year.
 *
 * @param rootError the largest gap between two such years and the wave that they stand for
 */
public record YearlyKernel(double[][] probabilities, double proxy, double rootError) {
    /** The kernel from an age to the next, given the temperature at that next age. */
    public static YearlyKernel of(HealthProcess process, int age, double nextTemperature) {
        // A wave's regressors are dated at its end, so this centres the wave on the year.
        double proxy = process.proxyAt(age + (1 + process.waveYears()) / 2.0, nextTemperature);
        double[][] wave = new double[HealthProcess.STATES][];
        Arrays.setAll(wave, h -> Vectors.scaled(process.transitions(h, proxy), process.survivalAt(h, proxy)));
        if (process.waveYears() == 1) {
            return new YearlyKernel(wave, proxy, 0);
        }
        double[][] year = SmallMatrices.squareRoot(wave)
                .orElseThrow(
                        () -> new SolveException(
                                "At age " + age + " and " + Numbers.rounded(nextTemperature, 3)
                                        + " °C the two-year probabilities have no square root, so no yearly ones match them. Check the coefficients and temperatures, lower the last age, or apply them without annualising."));
        Arrays.setAll(year, h -> withoutNegatives(year[h]));
        double error = 0;
        for (int h = 0; h < year.length; h++) {
            double[] twice = SmallMatrices.times(year[h], year);
            for (int k = 0; k < year.length; k++) {
                error = Math.max(error, Math.abs(twice[k] - wave[h][k]));
            }
        }
        return new YearlyKernel(year, proxy, error);
    }

    /** Keeps the row's sum, which is the survival probability, within 0 and 1. */
    private static double[] withoutNegatives(double[] row) {
        double survival = Math.clamp(Arrays.stream(row).sum(), 0, 1);
        double[] positive = Arrays.stream(row).map(value -> Math.max(0, value)).toArray();
        return Vectors.scaled(
                positive, survival > 0 ? survival / Arrays.stream(positive).sum() : 0);
    }
}
