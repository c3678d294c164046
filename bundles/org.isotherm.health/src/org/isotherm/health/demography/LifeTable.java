package org.isotherm.health.demography;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Vectors;

/**
 * A cohort's health and survival. Arrays run over its ages.
 *
 * @param kernels for every age but the last, after which nobody lives
 * @param alive the share of the cohort that is alive and in each state
 */
public record LifeTable(int firstAge, double[] temperatures, List<YearlyKernel> kernels, double[][] alive) {
    public static LifeTable of(
            HealthProcess process, Exposure exposure, int firstAge, int lastAge, double[] initialHealth) {
        double[] temperatures = IntStream.rangeClosed(firstAge, lastAge)
                .mapToDouble(exposure::at)
                .toArray();
        new Checks()
                .that(
                        temperatures.length > 0 && Vectors.allFinite(temperatures),
                        "A cohort needs at least one age, and a finite temperature at each.")
                .orThrow();
        List<YearlyKernel> kernels = IntStream.range(1, temperatures.length)
                .mapToObj(t -> YearlyKernel.of(process, firstAge + t - 1, temperatures[t]))
                .toList();
        double[][] alive = new double[temperatures.length][];
        Arrays.setAll(
                alive,
                t -> t == 0
                        ? initialHealth
                        : SmallMatrices.times(alive[t - 1], kernels.get(t - 1).probabilities()));
        return new LifeTable(firstAge, temperatures, kernels, alive);
    }

    public double[] ages() {
        return Vectors.sequence(firstAge, alive.length);
    }

    public double[] survivors() {
        return Arrays.stream(alive)
                .mapToDouble(shares -> Arrays.stream(shares).sum())
                .toArray();
    }

    /** Among the living, from 1 to 5; NaN once nobody is. */
    public double[] meanHealth() {
        return Arrays.stream(alive)
                .mapToDouble(shares -> Vectors.dot(shares, Vectors.sequence(1, shares.length))
                        / Arrays.stream(shares).sum())
                .toArray();
    }

    /** The expected age at death, with deaths in the middle of the year. */
    public double lifeExpectancy() {
        return firstAge + Arrays.stream(survivors()).sum() - 0.5;
    }

    public double rootError() {
        return kernels.stream().mapToDouble(YearlyKernel::rootError).max().orElse(0);
    }
}
