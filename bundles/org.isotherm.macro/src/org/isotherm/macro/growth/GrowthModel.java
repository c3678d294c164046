package org.isotherm.macro.growth;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.WarmingPath;

/**
 * The cost of warming to an economy that starts in its steady state and learns the whole path at once.
 *
 * @param delay the years by which damages lag behind the damage function
 */
public record GrowthModel(Economy economy, DamageFunction damages, int delay, GrowthSolver solver) {
    public GrowthModel {
        new Checks()
                .between("damageDelay", delay, 0, Economy.YEARS - 1)
                .that(Vectors.allFinite(damages.effects()), "The damage function must be finite.")
                .orThrow();
    }

    /** The paper's path: 1.1 W (1 - 11^(-t/76)) above 2024, which is W in 2100. */
    public static WarmingPath formulaWarming(double warmingBy2100) {
        double[] degrees = new double[Economy.YEARS];
        Arrays.setAll(degrees, t -> 1.1 * warmingBy2100 * (1 - Math.pow(11, -t / 76.0)));
        return new WarmingPath(
                Vectors.sequence(Economy.FIRST_YEAR, Economy.YEARS), degrees, Integer.toString(Economy.FIRST_YEAR));
    }

    /** Only warming after 2024 counts, so the path's baseline drops out. */
    public static double[] warmingSinceStart(WarmingPath path) {
        return IntStream.range(0, Economy.YEARS)
                .mapToDouble(t -> path.at(Economy.FIRST_YEAR + t) - path.at(Economy.FIRST_YEAR))
                .toArray();
    }

    public WarmingEffects effects(WarmingPath path, Progress progress) {
        return effects(warmingSinceStart(path), progress);
    }

    public GrowthModel withDamages(DamageFunction other) {
        return new GrowthModel(economy, other, delay, solver);
    }

    /** For warming since the first of the model's years, given for each of them. */
    WarmingEffects effects(double[] warming, Progress progress) {
        double[] z = logProductivity(warming);
        Transition transition = solver.solve(economy, z, progress);
        Economy.SteadyState steady = economy.steadyState(1);
        return new WarmingEffects(
                warming,
                percent(t ->
                        Math.exp(z[t]) * Math.pow(transition.capital()[t] / steady.capital(), economy.capitalShare())),
                percent(t -> transition.capital()[t] / steady.capital()),
                percent(t -> transition.consumption()[t] / steady.consumption()),
                percent(t -> economy.equivalentConsumption(transition.value()[t]) / steady.consumption()));
    }

    /** Dollars per tonne of CO2: the capital that is worth as much as the pulse, which is solved for on its own. */
    public double socialCost(CarbonPulse pulse, Progress progress) {
        Economy.SteadyState steady = economy.steadyState(1);
        double capital = solver.equivalentCapital(
                economy, logProductivity(Vectors.scaled(CarbonPulse.fullWarming(), pulse.size())), progress);
        return (steady.capital() - capital) / steady.consumption() * pulse.dollarsPerTonne() / pulse.size();
    }

    /** The limit of the social cost as the pulse vanishes: the present value of the lost output. */
    public double marginalSocialCost(CarbonPulse pulse) {
        double[] z = logProductivity(CarbonPulse.fullWarming());
        double presentValue = z[Economy.YEARS - 1] / economy.discountRate();
        for (int t = Economy.YEARS - 1; t >= 0; t--) {
            presentValue = (z[t] + presentValue) / (1 + economy.discountRate());
        }
        Economy.SteadyState steady = economy.steadyState(1);
        return -pulse.dollarsPerTonne() * steady.output() / steady.consumption() * presentValue;
    }

    private double[] logProductivity(double[] warming) {
        double[] delayed = new double[Economy.YEARS];
        System.arraycopy(Vectors.convolve(warming, damages.effects()), 0, delayed, delay, Economy.YEARS - delay);
        return delayed;
    }

    private static double[] percent(IntToDoubleFunction ratio) {
        double[] change = IntStream.range(0, Economy.YEARS)
                .mapToDouble(t -> 100 * (ratio.applyAsDouble(t) - 1))
                .toArray();
        if (!Vectors.allFinite(change)) {
            throw new SolveException(
                    "The growth model has no finite solution at these parameters. Check the size of the damages.");
        }
        return change;
    }
}
