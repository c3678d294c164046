package org.isotherm.health.lifecycle;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isotherm.health.demography.Exposure;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.demography.ThesisDemography;
import org.isotherm.health.demography.ThesisScenario;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Workers;

/**
 * The thesis's own calculation, slips included: two-year probabilities applied yearly, health averaged out, and income
 * weighted by one year's survival instead of the cumulative one.
 */
public record ThesisReplication(Map<ThesisScenario, Outcome> outcomes) {
    /** The grids behind its results. */
    public static final SearchGrids GRIDS = new SearchGrids(new Grid(41, 2), new Grid(31, 3), new Grid(111, 1.1), 1);

    /**
     * One scenario, at ages 1 to 100.
     *
     * @param labour the choice without savings
     * @param cumulativeIncome in dollars
     */
    public record Outcome(ThesisDemography demography, Policy policy, double[] labour, double[] cumulativeIncome) {
        public double income() {
            return cumulativeIncome[cumulativeIncome.length - 1];
        }
    }

    /** {@code lifetimeEarnings} is the dollar value that the intermediate scenario's income is scaled to. */
    public static ThesisReplication of(
            HealthProcess process,
            Function<ThesisScenario, Exposure> exposures,
            Preferences preferences,
            double interestRate,
            double lifetimeEarnings,
            SearchGrids grids,
            Progress progress) {
        Calibration calibration = new Calibration(
                1, ThesisDemography.AGES, preferences, Work.uniform(1), interestRate, 0, 0, List.of(1.0));
        Outcome anchor = solve(process, exposures.apply(ThesisScenario.INTERMEDIATE), calibration, 1, grids, progress);
        double units = IntStream.range(0, ThesisDemography.AGES)
                .mapToDouble(
                        t -> Math.pow(1 + interestRate, -t) * anchor.demography.meanSurvival()[t] * anchor.labour[t])
                .sum();
        if (!(units > 0)) {
            throw new SolveException(
                    "Nobody survives to earn in the intermediate scenario, so income has no dollar scale. Check the coefficients.");
        }
        Map<ThesisScenario, Outcome> outcomes = new EnumMap<>(ThesisScenario.class);
        for (ThesisScenario scenario : ThesisScenario.values()) {
            outcomes.put(
                    scenario,
                    solve(process, exposures.apply(scenario), calibration, lifetimeEarnings / units, grids, progress));
        }
        return new ThesisReplication(Collections.unmodifiableMap(outcomes));
    }

    private static Outcome solve(
            HealthProcess process,
            Exposure exposure,
            Calibration calibration,
            double dollars,
            SearchGrids grids,
            Progress progress) {
        ThesisDemography demography = ThesisDemography.of(process, exposure);
        double[] survival = demography.meanSurvival();
        LifeCycle model = new LifeCycle(
                calibration,
                new double[survival.length],
                Arrays.stream(survival, 0, survival.length - 1)
                        .mapToObj(share -> new double[][] {{share}})
                        .toList());
        Policy policy = new GridSearch(GridSearch.Searched.CONSUMPTION_AND_LABOUR, grids, false)
                .solve(model, Workers.ONE, progress.silent());
        double[] labour = IntStream.range(0, survival.length)
                .mapToDouble(t -> policy.choose(t, 0, 0).labour())
                .toArray();
        double[] income = new double[survival.length];
        Arrays.setAll(
                income,
                t -> (t == 0 ? 0 : income[t - 1])
                        + dollars
                                * Math.pow(model.discountFactor(), t + 1)
                                * survival[t]
                                * labour[t]
                                / model.grossReturn());
        return new Outcome(demography, policy, labour, income);
    }

    /** The headline: income in the optimistic scenario less that in the pessimistic one. */
    public double incomeLoss() {
        return outcomes.get(ThesisScenario.OPTIMISTIC).income()
                - outcomes.get(ThesisScenario.PESSIMISTIC).income();
    }
}
