package org.isotherm.solver.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the factors that cannot reach a target, as warming cannot reach a social cost that is priced on a pulse alone.
 * The steps' links do not show that, so each factor is tried at both its extremes, from two runs that succeeded.
 */
final class Reach {

    private final boolean[][] unreached;

    /** {@code evaluate} gives the targets' values at some values of the factors, or nothing if the run fails. */
    Reach(
            int targets,
            int trials,
            IntFunction<double[]> parameters,
            int[] succeeded,
            Function<double[], Optional<double[]>> evaluate) {
        double[] lowest = parameters.apply(0).clone();
        double[] highest = lowest.clone();
        for (int trial = 1; trial < trials; trial++) {
            double[] values = parameters.apply(trial);
            for (int factor = 0; factor < values.length; factor++) {
                // A limit that is NaN, which stands for the study's own value, gives way to any number.
                lowest[factor] = values[factor] < lowest[factor] || Double.isNaN(lowest[factor])
                        ? values[factor]
                        : lowest[factor];
                highest[factor] = values[factor] > highest[factor] || Double.isNaN(highest[factor])
                        ? values[factor]
                        : highest[factor];
            }
        }
        List<double[]> starts = IntStream.of(succeeded[0], succeeded[succeeded.length - 1])
                .distinct()
                .mapToObj(parameters)
                .toList();
        unreached = new boolean[lowest.length][];
        Arrays.setAll(
                unreached,
                factor -> lowest[factor] < highest[factor]
                        ? unmoved(targets, starts, factor, lowest[factor], highest[factor], evaluate)
                        : new boolean[targets]);
    }

    private static boolean[] unmoved(
            int targets,
            List<double[]> starts,
            int factor,
            double low,
            double high,
            Function<double[], Optional<double[]>> evaluate) {
        boolean[] unmoved = new boolean[targets];
        Arrays.fill(unmoved, true);
        for (double[] start : starts) {
            Optional<double[]> atLow = evaluate.apply(with(start, factor, low));
            Optional<double[]> atHigh = evaluate.apply(with(start, factor, high));
            Optional<double[]> between = atLow.isPresent() && atHigh.isPresent() && anyEqual(atLow.get(), atHigh.get())
                    ? evaluate.apply(start)
                    : Optional.empty();
            if (between.isEmpty()) {
                return new boolean[targets];
            }
            for (int target = 0; target < targets; target++) {
                unmoved[target] &=
                        atLow.get()[target] == atHigh.get()[target] && atLow.get()[target] == between.get()[target];
            }
        }
        return unmoved;
    }

    private static boolean anyEqual(double[] some, double[] others) {
        return IntStream.range(0, some.length).anyMatch(i -> some[i] == others[i]);
    }

    private static double[] with(double[] values, int factor, double value) {
        double[] changed = values.clone();
        changed[factor] = value;
        return changed;
    }

    boolean misses(int factor, int target) {
        return unreached[factor][target];
    }
}
