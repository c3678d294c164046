package org.isotherm.macro.bootstrap;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.PathChange;
import org.isotherm.macro.projection.Response;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Vectors;

/**
 * A response with its bootstrap draws. The r-th of R sorted draws sits at probability (r - 0.5) / R.
 *
 * @param byHorizon entry [h][draw]
 */
public record ResponseDraws(double[] estimates, double[][] byHorizon) {
    static final int MOST_DRAWS = 100_000;
    // Random numbers are drawn beforehand, and held, so that threads cannot change their order.
    private static final long MOST_VALUES = 50_000_000;

    static void checkSize(int draws, long valuesPerDraw) {
        new Checks()
                .between("draws", draws, 2, MOST_DRAWS)
                .that(
                        draws * valuesPerDraw <= MOST_VALUES,
                        "So many draws of so much data need too much memory. Use at most "
                                + MOST_VALUES / Math.max(1, valuesPerDraw) + " draws.")
                .orThrow();
    }

    public int count() {
        return byHorizon[0].length;
    }

    public double[] draw(int index) {
        return Arrays.stream(byHorizon).mapToDouble(draws -> draws[index]).toArray();
    }

    /** Changes the estimate and every draw, so that bands are those of the changed response. */
    public ResponseDraws changed(PathChange change) {
        double[][] changed = new double[byHorizon.length][count()];
        for (int h = 0; h < changed.length; h++) {
            int horizon = h;
            Vectors.addCombination(
                    changed[h],
                    IntStream.rangeClosed(0, h)
                            .mapToDouble(j -> change.shocks()[horizon - j])
                            .toArray(),
                    Arrays.asList(byHorizon));
        }
        return new ResponseDraws(change.apply(estimates), changed);
    }

    public ResponseDraws scaled(double factor) {
        return changed(new PathChange(Arrays.copyOf(new double[] {factor}, estimates.length)));
    }

    /** The draws, moved so that their median at each horizon is the estimate. */
    public ResponseDraws centred() {
        double[][] moved = new double[byHorizon.length][];
        for (int h = 0; h < moved.length; h++) {
            double shift = estimates[h] - percentiles(h).evaluate(50);
            moved[h] = Arrays.stream(byHorizon[h]).map(value -> value + shift).toArray();
        }
        return new ResponseDraws(estimates, moved);
    }

    /** For each level, the quantiles of the {@link #centred} draws. */
    public List<BandedResponse> centredBands(Confidence... levels) {
        Response response = new Response(estimates, deviations());
        List<BandedResponse> bands = Arrays.stream(levels)
                .map(level ->
                        new BandedResponse(response, level, new double[estimates.length], new double[estimates.length]))
                .toList();
        for (int h = 0; h < estimates.length; h++) {
            Percentile draws = percentiles(h);
            double shift = estimates[h] - draws.evaluate(50);
            for (BandedResponse band : bands) {
                band.lower()[h] = shift + draws.evaluate(50 - band.level().percent() / 2);
                band.upper()[h] = shift + draws.evaluate(50 + band.level().percent() / 2);
            }
        }
        return bands;
    }

    /** The bias-corrected estimate 2r - Q(0.5), with Hall's band from 2r - Q(1 - π) to 2r - Q(π). */
    public BandedResponse hallBand(Confidence level) {
        DoubleFunction<double[]> reflected = percent -> IntStream.range(0, estimates.length)
                .mapToDouble(h -> 2 * estimates[h] - percentiles(h).evaluate(percent))
                .toArray();
        return new BandedResponse(
                new Response(reflected.apply(50), deviations()),
                level,
                reflected.apply(50 + level.percent() / 2),
                reflected.apply(50 - level.percent() / 2));
    }

    private double[] deviations() {
        return Arrays.stream(byHorizon)
                .mapToDouble(draws -> Math.sqrt(StatUtils.variance(draws)))
                .toArray();
    }

    /** Selects without sorting, and remembers its partitions from one quantile to the next. */
    private Percentile percentiles(int horizon) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_5);
        percentile.setData(byHorizon[horizon]);
        return percentile;
    }
}
