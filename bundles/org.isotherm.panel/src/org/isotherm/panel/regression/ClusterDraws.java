package org.isotherm.panel.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Workers;

/**
 * Coefficients from clusters that are drawn with replacement. A cluster's rows are weighted by how often it was drawn.
 *
 * @param draws in the order of the fit's coefficients
 * @param failures the draws that lost a regressor or did not converge, which are left out
 */
public record ClusterDraws(List<double[]> draws, int failures) {
    private static final int BLOCK = 64;

    public static ClusterDraws of(PanelFit fit, int count, int key, Workers workers, Progress progress) {
        new Checks().between("draws", count, 1, 1_000_000).orThrow();
        int groups = fit.sample().clusters().getFirst().count();
        RandomStream random = RandomStream.of(key);
        List<double[]> draws = new ArrayList<>();
        for (int done = 0; done < count; done += BLOCK) {
            progress.report((double) done / count, "draw " + done + " of " + count);
            // One thread picks, so that the draws do not depend on how many there are.
            int[][] times = new int[Math.min(BLOCK, count - done)][groups];
            for (int[] ofDraw : times) {
                for (int pick = 0; pick < groups; pick++) {
                    ofDraw[random.index(groups)]++;
                }
            }
            workers.map(times.length, draw -> refit(fit, times[draw], progress))
                    .forEach(draw -> draw.ifPresent(draws::add));
        }
        return new ClusterDraws(List.copyOf(draws), count - draws.size());
    }

    private static Optional<double[]> refit(PanelFit fit, int[] times, Progress progress) {
        Sample sample = fit.sample();
        int[] clusters = sample.clusters().getFirst().levels();
        double[] weights = sample.weights();
        for (int row = 0; row < weights.length; row++) {
            weights[row] *= times[clusters[row]];
        }
        int[] places =
                fit.regressors().stream().mapToInt(sample.regressors()::indexOf).toArray();
        try {
            Within within = Within.of(sample, weights, Absorber.MOST_DIRECT, Workers.ONE, progress);
            return Optional.of(Arrays.stream(places)
                            .mapToDouble(place -> within.coefficients()[place])
                            .toArray())
                    .filter(_ -> Arrays.stream(places).allMatch(within.squares()::kept));
        } catch (SolveException _) {
            return Optional.empty();
        }
    }
}
