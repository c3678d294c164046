package org.isotherm.macro.projection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.isotherm.macro.panel.UnitEffects;
import org.isotherm.numerics.BartlettKernel;
import org.isotherm.numerics.Eigenvalues;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;

/** The standard errors of one horizon, for the rows that it has. */
final class Sandwich {
    /** How many rows, periods and units enter. */
    record Counts(int rows, int periods, int units) {}

    /**
     * The errors of some estimates.
     *
     * @param scores for each estimate, the contribution of each period or cluster
     * @param correction what two-way clustering adds to the covariance that the scores give
     */
    record Errors(double[][] scores, double[][] correction, int kernelLags) {
        double of(int term) {
            return HorizonFit.deviation(scores[term], kernelLags, correction[term][term]);
        }

        /** Of the last estimates alone. */
        Errors last(int count) {
            int first = scores.length - count;
            return new Errors(
                    Arrays.copyOfRange(scores, first, scores.length),
                    Arrays.stream(correction, first, scores.length)
                            .map(row -> Arrays.copyOfRange(row, first, scores.length))
                            .toArray(double[][]::new),
                    kernelLags);
        }
    }

    private final Projection projection;
    private final Inference.Dependence dependence;
    private final Design design;
    private final double[] rootWeights;
    private final Counts all;
    private final Counts counted;
    private final int kernelLags;

    Sandwich(Projection projection, Design design, UnitEffects effects, int horizon) {
        this.projection = projection;
        this.design = design;
        dependence = projection.inference().dependence();
        rootWeights = effects.roots();
        all = count(effects.roots(), false);
        counted = projection.inference().smallSample() == Inference.SmallSample.FIXEST
                ? count(effects.roots(), true)
                : all;
        kernelLags = dependence == Inference.Dependence.DRISCOLL_KRAAY
                ? projection.kernelLags().at(horizon, counted.periods)
                : 0;
    }

    /** A row that is alone in an effect has no residual, so leaving it out changes only these counts. */
    private Counts count(double[] roots, boolean withoutSingletons) {
        int[] periodOfRow = design.periods();
        int[] unitOfRow = design.units();
        int[] ofPeriod = new int[periodCount()];
        int[] ofUnit = new int[projection.panel().units().size()];
        for (int row = 0; row < roots.length; row++) {
            if (roots[row] > 0) {
                ofPeriod[periodOfRow[row]]++;
                ofUnit[unitOfRow[row]]++;
            }
        }
        BitSet dropped = new BitSet();
        int before = -1;
        while (withoutSingletons && dropped.cardinality() > before) {
            before = dropped.cardinality();
            for (int row = 0; row < roots.length; row++) {
                if (roots[row] > 0
                        && !dropped.get(row)
                        && (ofUnit[unitOfRow[row]] == 1
                                || projection.equation().yearEffects() && ofPeriod[periodOfRow[row]] == 1)) {
                    dropped.set(row);
                    ofPeriod[periodOfRow[row]]--;
                    ofUnit[unitOfRow[row]]--;
                }
            }
        }
        return new Counts(Arrays.stream(ofPeriod).sum(), filled(ofPeriod), filled(ofUnit));
    }

    private static int filled(int[] sizes) {
        return (int) Arrays.stream(sizes).filter(size -> size > 0).count();
    }

    private int periodCount() {
        return projection.panel().lastYear() - projection.panel().firstYear() + 1;
    }

    /** As the small-sample factor has them. */
    Counts counts() {
        return counted;
    }

    /** Whether the rows outnumber the regression's columns and effects, in more than one period. */
    boolean suffices(Regression regression) {
        return all.rows > regression.columns() + all.units
                && counted.periods > 1
                && counted.rows > parameters(regression);
    }

    /** k, with one for the constant. */
    int parameters(Regression regression) {
        int standard = regression.columns() + 1;
        if (projection.inference().smallSample() != Inference.SmallSample.FIXEST) {
            return standard;
        }
        boolean periodEffects = projection.equation().yearEffects();
        return standard
                - (periodEffects ? all.periods - (dependence == Inference.Dependence.TWO_WAY ? 1 : counted.periods) : 0)
                + (dependence.isClusteredByUnit() ? 0 : counted.units - 1);
    }

    private double rootOfFactor(Regression regression) {
        int groups = switch (dependence) {
            case DRISCOLL_KRAAY, PLACEBO -> counted.periods;
            case BY_UNIT -> counted.units;
            case TWO_WAY -> Math.min(counted.periods, counted.units);
        };
        if (groups < 2) {
            throw new InputException(
                    "Clustered errors need a panel of several countries. For one series, set errors to driscoll-kraay.",
                    QuickFix.set("errors", "driscoll-kraay"));
        }
        double rowFactor = (counted.rows - 1.0) / (counted.rows - parameters(regression));
        if (dependence == Inference.Dependence.PLACEBO) {
            // The constant, the shocks and their lags each absorb about one period's residuals in all units.
            int absorbedCount =
                    1 + design.shocks().size() * (1 + projection.equation().shockLags());
            return projection.inference().smallSample() == Inference.SmallSample.LPIRFS
                    ? 1
                    : Math.sqrt(Math.max(rowFactor, (groups - 1.0) / Math.max(1, groups - absorbedCount)));
        }
        return projection.inference().smallSample() == Inference.SmallSample.LPIRFS
                ? 1
                : Math.sqrt(groups / (groups - 1.0) * (counted.rows - 1.0) / (counted.rows - parameters(regression)));
    }

    /** Of every estimate that the regression reports. One that is left out has no error. */
    Errors errors(Regression regression) {
        double factor = rootOfFactor(regression);
        double[] residuals = regression.residuals();
        if (dependence == Inference.Dependence.PLACEBO) {
            double[][] scores = new PlaceboScores(design, periodCount(), rootWeights, residuals)
                    .computeAll(regression.influences(), factor);
            return new Errors(scores, new double[scores.length][scores.length], 0);
        }
        int[] periodOfRow = design.periods();
        int[] unitOfRow = design.units();
        int periods = dependence == Inference.Dependence.BY_UNIT ? 0 : periodCount();
        int units = dependence == Inference.Dependence.DRISCOLL_KRAAY
                ? 0
                : projection.panel().units().size();
        double[][] scores = new double[regression.influences().length][periods + units];
        for (int term = 0; term < scores.length; term++) {
            double[] influence = regression.influences()[term];
            for (int row = 0; influence != null && row < influence.length; row++) {
                double score = factor * influence[row] * residuals[row];
                if (periods > 0) {
                    scores[term][periodOfRow[row]] += score;
                }
                if (units > 0) {
                    scores[term][periods + unitOfRow[row]] += score;
                }
            }
        }
        return new Errors(
                scores,
                dependence == Inference.Dependence.TWO_WAY
                        ? correction(regression, scores, factor)
                        : new double[scores.length][scores.length],
                kernelLags);
    }

    /** The scores count each row twice, and taking it out once can leave negative eigenvalues. */
    private static double[][] correction(Regression regression, double[][] scores, double factor) {
        double[] residuals = regression.residuals();
        double[][] byRow = BartlettKernel.covariances(
                Arrays.stream(regression.influences())
                        .map(influence -> {
                            double[] own = new double[residuals.length];
                            Arrays.setAll(own, row -> influence == null ? 0 : factor * influence[row] * residuals[row]);
                            return own;
                        })
                        .toList(),
                0);
        double[][] ofScores = BartlettKernel.covariances(List.of(scores), 0);
        double[][] twoWay = less(ofScores, byRow);
        return less(Eigenvalues.withoutNegative(twoWay).orElse(twoWay), ofScores);
    }

    private static double[][] less(double[][] a, double[][] b) {
        return MatrixUtils.createRealMatrix(a)
                .subtract(MatrixUtils.createRealMatrix(b))
                .getData();
    }
}
