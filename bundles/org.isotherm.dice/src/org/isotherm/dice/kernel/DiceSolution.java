package org.isotherm.dice.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.EmissionPath;
import org.isotherm.values.WarmingPath;

/**
 * A certified run. It never changes. Social costs are in 2010 USD per tonne of CO2, in the consumption of the year of
 * emission.
 */
public final class DiceSolution {
    private static final double PULSE = 0.01;
    // Nordhaus's scaling of welfare, which only serves to compare with his figures.
    private static final double INDEX_SCALE = Periods.YEARS * 0.0302455265681763;
    private static final double INDEX_SHIFT = -10993.704;

    private final Trajectory path;
    private final double[] socialCost;
    private final Certificate certificate;
    private final boolean capBinds;
    private final boolean fossilLimitBinds;

    DiceSolution(
            Trajectory path, double[] socialCost, Certificate certificate, boolean capBinds, boolean fossilLimitBinds) {
        this.path = path;
        this.socialCost = socialCost;
        this.certificate = certificate;
        this.capBinds = capBinds;
        this.fossilLimitBinds = fossilLimitBinds;
    }

    public Certificate certificate() {
        return certificate;
    }

    public boolean capBinds() {
        return capBinds;
    }

    public boolean fossilLimitBinds() {
        return fossilLimitBinds;
    }

    public double value(Variable variable, int period) {
        return path.value(variable, period);
    }

    public double[] path(Variable variable) {
        return IntStream.range(0, Periods.COUNT)
                .mapToDouble(t -> value(variable, t))
                .toArray();
    }

    public double welfareIndex() {
        return INDEX_SCALE * (path.welfare() - Vectors.dot(path.trends.discount, path.trends.population)) + INDEX_SHIFT;
    }

    /** The shadow price of emissions. Where a cap binds, it includes the cost of keeping it. */
    public double socialCost(int period) {
        return socialCost[period];
    }

    /** The damage of a pulse of emissions with saving and abatement frozen, discounted by marginal utility. */
    public double pulseCost(int period) {
        return pulseCost(period, t -> path.marginalUtility[t] / path.marginalUtility[period]);
    }

    /** The same damage, discounted at a constant yearly rate. */
    public double pulseCostAtRate(int period, double rate) {
        new Checks()
                .that(rate > -1 && Double.isFinite(rate), "A constant discount rate must be above -1.")
                .orThrow();
        return pulseCost(period, t -> Math.pow(1 + rate, -Periods.YEARS * (t - period)));
    }

    private double pulseCost(int period, IntToDoubleFunction discount) {
        double[] lowered = consumption(period, -PULSE);
        double[] raised = consumption(period, PULSE);
        double cost = 1000
                / (2 * PULSE)
                * IntStream.range(period, Periods.COUNT)
                        .mapToDouble(t -> discount.applyAsDouble(t) * (lowered[t] - raised[t]))
                        .sum();
        if (!Double.isFinite(cost)) {
            throw new SolveException("The damage of a pulse has no finite value at this discount rate.");
        }
        return cost;
    }

    private double[] consumption(int period, double pulse) {
        double[] land = path.trends.land.clone();
        land[period] += pulse;
        Trajectory pulsed = new Trajectory(path.parameters, path.trends);
        if (!pulsed.simulate(path.controls, land)) {
            throw new SolveException(
                    "A pulse of emissions leaves no net output, so it has no price. Lower the damages.");
        }
        return pulsed.consumption;
    }

    /** Warming up to a last year, after which the path is flat. */
    public WarmingPath warming(int lastYear) {
        WarmingPath whole = new WarmingPath(Periods.years(Periods.COUNT), path.warming, "1900");
        double[] years = DoubleStream.concat(
                        Arrays.stream(whole.years()).filter(year -> year < lastYear), DoubleStream.of(lastYear))
                .toArray();
        return new WarmingPath(years, Arrays.stream(years).map(whole::at).toArray(), whole.baseline());
    }

    /** Industrial and land-use emissions, in all periods. */
    public EmissionPath emissions() {
        return new EmissionPath(Periods.years(Periods.COUNT), path(Variable.EMISSIONS));
    }
}
