package org.isotherm.dice.kernel;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/** The runs of Nordhaus's DICE-2016R. Each gives a certified solution, or throws a {@link SolveException}. */
public final class Dice {
    private static final double NO_CAP = Double.POSITIVE_INFINITY;
    /** From this period, 2240, the baseline abates freely, as the original does. */
    private static final int FIRST_FREE_PERIOD = 45;

    private Dice() {}

    /** Optimal abatement from 2020, perhaps with warming never above {@code cap}. */
    public static DiceSolution optimal(DiceParameters parameters, OptionalDouble cap, Progress progress) {
        cap.ifPresent(degrees -> new Checks().positive("warmingCap", degrees).orThrow());
        Bounds bounds = Bounds.of(parameters);
        bounds.lower()[Trajectory.ABATEMENT] = parameters.emissions().abatement2015();
        bounds.upper()[Trajectory.ABATEMENT] = parameters.emissions().abatement2015();
        Trajectory start = start(parameters, bounds);
        double lowestPeak =
                Arrays.stream(start.warming, 0, Bounds.FIRST_REMOVAL + 1).max().orElseThrow();
        new Checks()
                .that(
                        start.fossil[1] <= parameters.emissions().fossilLimit(),
                        "The emissions of 2015 to 2020 already pass fossilLimit. Raise it to at least "
                                + Numbers.rounded(start.fossil[1], 6) + " GtC.")
                .that(
                        cap.orElse(NO_CAP) >= lowestPeak,
                        "warmingCap is out of reach: even with full abatement from 2020, warming rises to "
                                + Numbers.rounded(lowestPeak, 4) + " °C by 2160. Choose a cap above that.")
                .orThrow();
        return new Planner(start, bounds, cap.orElse(NO_CAP), progress).solve();
    }

    /** Until 2235, abatement is at most what the base carbon price or the scarcity of fossil carbon calls for. */
    public static DiceSolution baseline(DiceParameters parameters, Progress progress) {
        DiceSolution scarcity = scarcity(parameters, progress);
        progress.report(0.9);
        DiceParameters.Abatement abatement = parameters.abatement();
        Bounds bounds = Bounds.of(parameters);
        for (int t = 0; t < FIRST_FREE_PERIOD; t++) {
            double price = abatement.basePrice2015() * Math.pow(1 + abatement.basePriceGrowth(), Periods.YEARS * t);
            double priced = Math.pow(
                    price / scarcity.value(Variable.BACKSTOP_PRICE, t), 1 / (abatement.abatementExponent() - 1));
            int i = Trajectory.ABATEMENT + t;
            bounds.upper()[i] = Math.min(bounds.upper()[i], Math.max(scarcity.value(Variable.ABATEMENT, t), priced));
        }
        return new Planner(start(parameters, bounds), bounds, NO_CAP, progress).solve();
    }

    /** Without damage, so that only the limit on fossil carbon gives a reason to abate. */
    static DiceSolution scarcity(DiceParameters parameters, Progress progress) {
        Bounds bounds = Bounds.of(parameters);
        return new Planner(start(parameters.withoutDamage(), bounds), bounds, NO_CAP, progress).solve();
    }

    private static Trajectory start(DiceParameters parameters, Bounds bounds) {
        Trajectory start = new Trajectory(parameters, new Trends(parameters));
        if (!start.simulate(bounds.start())) {
            throw new InputException(
                    "DICE cannot start: with a saving rate of 25 % and the most abatement that the run allows, net output runs out or welfare is not finite. Check the damages, the backstop price and the rates of growth.");
        }
        return start;
    }
}
