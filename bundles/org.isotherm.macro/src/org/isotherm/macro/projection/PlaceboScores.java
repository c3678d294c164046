package org.isotherm.macro.projection;

import java.util.Arrays;
import org.isotherm.macro.panel.Cells;
import org.isotherm.numerics.Vectors;

/**
 * Scores whose sum of squares is an estimate's variance across placebo dates. The estimation error is the inner product
 * of influence and errors. Each score is that product with the residuals of all units shifted cyclically by one more
 * period, so the variance does not depend on the residuals of the event periods, which least squares fits exactly.
 */
final class PlaceboScores {
    private final Design design;
    private final int periodCount;

    /** By cell; NaN outside the sample. */
    private final double[] cellResiduals;

    PlaceboScores(Design design, int periodCount, double[] rootWeights, double[] residuals) {
        this.design = design;
        this.periodCount = periodCount;
        int unitCount = Arrays.stream(design.units()).max().orElse(0) + 1;
        cellResiduals = Cells.constant(unitCount * periodCount, Double.NaN);
        for (int row = 0; row < residuals.length; row++) {
            if (rootWeights[row] > 0) {
                cellResiduals[design.cells()[row]] = residuals[row];
            }
        }
    }

    /** Returns one score for each term and shift, times {@code factor}. A term with a null influence has zeros. */
    double[][] computeAll(double[][] influences, double factor) {
        return Arrays.stream(influences)
                .map(influence -> influence == null ? new double[periodCount] : computeScores(influence, factor))
                .toArray(double[][]::new);
    }

    private double[] computeScores(double[] influence, double factor) {
        double[] scores = new double[periodCount];
        double coveredWeight = 0;
        for (int row = 0; row < influence.length; row++) {
            int unitOffset = design.units()[row] * periodCount;
            for (int shift = 0; shift < periodCount; shift++) {
                double residual = cellResiduals[unitOffset + (design.periods()[row] + shift) % periodCount];
                if (!Double.isNaN(residual)) {
                    scores[shift] += influence[row] * residual;
                    coveredWeight += influence[row] * influence[row];
                }
            }
        }
        // A shift counts in proportion to the squared influence that it pairs with a residual.
        return Vectors.scaled(scores, factor * Math.sqrt(Vectors.dot(influence, influence) / coveredWeight));
    }
}
