package org.isotherm.health.demography;

import java.util.Arrays;

/**
 * Survival as the thesis computes it, at ages 1 to 100, with each wave's probabilities applied every year.
 *
 * @param meanSurvival one year's survival, averaged over the health of a cohort in which nobody dies
 */
public record ThesisDemography(double[] meanSurvival, double[] survivors) {
    public static final int AGES = 100;

    public static ThesisDemography of(HealthProcess process, Exposure exposure) {
        double[] meanSurvival = new double[AGES];
        double[] survivors = new double[AGES];
        double[] immortal = Arrays.copyOf(new double[] {1}, HealthProcess.STATES);
        double[] alive = immortal;
        for (int t = 0; t < AGES; t++) {
            double proxy = process.proxyAt(t + 1, exposure.at(t + 1));
            double[][] moves = new double[HealthProcess.STATES][];
            Arrays.setAll(moves, h -> process.transitions(h, proxy));
            immortal = t == 0 ? immortal : SmallMatrices.times(immortal, moves);
            alive = SmallMatrices.times(alive, moves);
            for (int h = 0; h < alive.length; h++) {
                double survival = process.survivalAt(h, proxy);
                meanSurvival[t] += immortal[h] * survival;
                alive[h] *= survival;
                survivors[t] += alive[h];
            }
        }
        return new ThesisDemography(meanSurvival, survivors);
    }

    public double meanAgeAtDeath() {
        return 1 + Arrays.stream(survivors).sum();
    }
}
