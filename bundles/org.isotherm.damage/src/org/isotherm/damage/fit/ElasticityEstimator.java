package org.isotherm.damage.fit;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.isotherm.damage.standard.Shards;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/** Regresses impacts on log income with group and year effects, in two passes, with errors clustered two ways. */
final class ElasticityEstimator {
    private static final int FEWEST_ROWS = 10;

    private ElasticityEstimator() {}

    static Elasticity estimate(Shards shards, long rowCount, FitSettings settings, Progress progress) {
        ElasticitySettings own = settings.elasticity();
        if (own.supplied() != null) {
            return new Elasticity(own.supplied().gamma(), own.supplied().standardError(), Optional.empty());
        }
        progress.report(0, "Estimating the income elasticity");
        double threshold =
                TrimThreshold.of(shards, rowCount, own.trim(), TrimThreshold.MOST_SORTED, progress.part(0, 0.2));
        Sample sample = new Sample(
                own,
                settings.method().outcome(),
                threshold,
                new boolean[shards.layout().yearCount()]);
        YearEquations equations;
        do {
            equations = shards.sum(() -> new YearEquations(sample), progress.part(0.2, 0.6));
        } while (own.dropsSingletons() && dropLoneYears(equations, sample));

        Method.Cluster cluster = settings.method().cluster();
        long rows = LongStream.of(equations.rowsOfYear).sum();
        int years = (int)
                LongStream.of(equations.rowsOfYear).filter(count -> count > 0).count();
        double clusters = Math.min(years, cluster == Method.Cluster.GROUP ? equations.groups : equations.regions);
        long freedom = rows - equations.groups - years;
        require(
                equations.rowsBefore >= FEWEST_ROWS,
                "damage.few-rows",
                "only " + equations.rowsBefore + " rows are left after trimming, and it needs " + FEWEST_ROWS);
        require(
                clusters >= 2,
                "damage.few-clusters",
                "its clustered error needs at least two years and two "
                        + (cluster == Method.Cluster.GROUP ? "groups" : "regions"));
        require(
                freedom > 0,
                "damage.no-degrees-of-freedom",
                rows + " rows are too few for " + equations.groups + " group effects and " + years + " year effects");

        YearEquations.Effects effects = equations.solve();
        Scores scores = shards.sum(() -> new Scores(sample, effects, cluster), progress.part(0.6, 1));
        double sxx = scores.incomeSquares;
        double byYear = Vectors.dot(scores.ofYear, scores.ofYear);
        double twoWay = scores.byUnit + byYear - scores.byUnitAndYear;
        require(
                Double.isFinite(twoWay + sxx + scores.byRow + equations.outcome.squares()),
                "damage.overflow",
                "the impacts or weights are too large to square");
        require(
                sxx > 1e-12 * equations.income.squares(),
                "damage.constant-income",
                "income does not vary beyond the group and year effects");
        double variance = twoWay > 0 ? twoWay : Math.max(scores.byUnit, byYear);
        return new Elasticity(
                // The scores would sum to zero but for the slope's rounding error.
                effects.slope() + DoubleStream.of(scores.ofYear).sum() / sxx,
                Math.sqrt(variance * clusters / (clusters - 1) * (rows - 1) / (rows - 2)) / sxx,
                Optional.of(new Elasticity.Regression(
                        Math.sqrt(scores.residualSquares / freedom / sxx),
                        Math.sqrt(scores.byRow * rows / freedom) / sxx,
                        equations.outcome.squares() > 0 ? 1 - scores.residualSquares / equations.outcome.squares() : 0,
                        threshold,
                        equations.rowsBefore,
                        equations.groupsBefore,
                        rows,
                        equations.groups,
                        years,
                        twoWay <= 0)));
    }

    private static boolean dropLoneYears(YearEquations equations, Sample sample) {
        boolean dropped = false;
        for (int year = 0; year < equations.rowsOfYear.length; year++) {
            if (equations.rowsOfYear[year] == 1) {
                sample.droppedYears()[year] = true;
                dropped = true;
            }
        }
        return dropped;
    }

    private static void require(boolean isValid, String code, String reason) {
        if (!isValid) {
            throw new InputException(Diagnostic.of(
                            code,
                            "The income elasticity cannot be estimated: " + reason
                                    + ". Supply a gamma of your own instead.")
                    .withSubject(Subject.ofParameter("gamma")));
        }
    }
}
