package org.isotherm.health.regression;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/** Scores summed by cluster, for the sandwich G/(G−1) · B (Σ u u′) B′. G counts the clusters that have a row. */
public final class ClusteredScores {
    private final Map<Integer, double[]> sums = new LinkedHashMap<>();
    private final int terms;

    public ClusteredScores(int terms) {
        this.terms = terms;
    }

    /** Adds the scores of one equation, whose terms start at {@code firstTerm}. */
    public ClusteredScores add(int firstTerm, double[][] scores, int[] clusters) {
        for (int row = 0; row < clusters.length; row++) {
            double[] sum = sums.computeIfAbsent(clusters[row], _ -> new double[terms]);
            for (int j = 0; j < scores.length; j++) {
                sum[firstTerm + j] += scores[j][row];
            }
        }
        return this;
    }

    public int clusters() {
        return sums.size();
    }

    public double[][] covariance(double[][] bread) {
        if (clusters() < 2) {
            throw new InputException("Clustered standard errors need at least two clusters, but all rows are in one.")
                    .withSubject(Subject.ofParameter("cluster"));
        }
        List<double[]> influences = sums.values().stream()
                .map(sum -> Arrays.stream(bread)
                        .mapToDouble(row -> Vectors.dot(row, sum))
                        .toArray())
                .toList();
        return Covariances.outerProducts(influences, clusters() / (clusters() - 1.0));
    }
}
