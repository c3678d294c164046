package org.isotherm.macro.projection;

import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.numerics.BartlettKernel;
import org.isotherm.numerics.Vectors;

/**
 * The regression at one horizon.
 *
 * @param estimates of the current shocks
 * @param scores for each shock, each period's or cluster's contribution to the error of its estimate, with the
 *     small-sample factor
 * @param rows N
 * @param years T, the distinct periods among the rows
 * @param parameters k: the columns kept, and one for the constant
 * @param correction what two-way clustering adds to the covariance of the estimates that the scores give
 * @param firstStage for each shock that has an instrument, the F statistic of that instrument
 */
public record HorizonFit(
        int horizon,
        double[] estimates,
        double[][] scores,
        int rows,
        int years,
        int parameters,
        int kernelLags,
        double[][] correction,
        double[] firstStage) {

    /** The response to one shock, from the fits of consecutive horizons. */
    public static Response response(List<HorizonFit> fits, int shock) {
        return new Response(
                fits.stream().mapToDouble(fit -> fit.estimates[shock]).toArray(),
                fits.stream().mapToDouble(fit -> fit.error(shock)).toArray());
    }

    /**
     * The covariance of one shock's estimates across horizons. The correlations come from the scores alone, with the
     * longest kernel of any horizon, which keeps the matrix positive semidefinite.
     */
    public static double[][] covariance(List<HorizonFit> fits, int shock) {
        int lags = fits.stream().mapToInt(HorizonFit::kernelLags).max().orElseThrow();
        return BartlettKernel.covariances(
                fits.stream()
                        .map(fit -> {
                            double common = deviation(fit.scores[shock], lags, 0);
                            return Vectors.scaled(fit.scores[shock], common > 0 ? fit.error(shock) / common : 0);
                        })
                        .toList(),
                lags);
    }

    /** This fit with other estimates, and the same errors. */
    public HorizonFit withEstimates(double[] others) {
        return with(others, scores, correction);
    }

    /** This fit for shocks that are multiplied by these factors. */
    public HorizonFit withShockScales(double[] scales) {
        return with(
                IntStream.range(0, estimates.length)
                        .mapToDouble(shock -> estimates[shock] / scales[shock])
                        .toArray(),
                IntStream.range(0, estimates.length)
                        .mapToObj(shock -> Vectors.scaled(scores[shock], 1 / scales[shock]))
                        .toArray(double[][]::new),
                IntStream.range(0, estimates.length)
                        .mapToObj(shock -> IntStream.range(0, estimates.length)
                                .mapToDouble(other -> correction[shock][other] / scales[shock] / scales[other])
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** The effect of one shock less that of another, as a fit with one estimate. */
    public HorizonFit difference(int shock, int other) {
        double[] gap = scores[shock].clone();
        Vectors.addScaled(gap, -1, scores[other]);
        return new HorizonFit(
                horizon,
                new double[] {estimates[shock] - estimates[other]},
                new double[][] {gap},
                rows,
                years,
                parameters,
                kernelLags,
                new double[][] {{correction[shock][shock] + correction[other][other] - 2 * correction[shock][other]}},
                new double[0]);
    }

    private HorizonFit with(double[] otherEstimates, double[][] otherScores, double[][] otherCorrection) {
        return new HorizonFit(
                horizon, otherEstimates, otherScores, rows, years, parameters, kernelLags, otherCorrection, firstStage);
    }

    private double error(int shock) {
        return deviation(scores[shock], kernelLags, correction[shock][shock]);
    }

    static double deviation(double[] scores, int lags, double correction) {
        return Math.sqrt(Math.max(0, BartlettKernel.covariance(scores, scores, lags) + correction));
    }
}
