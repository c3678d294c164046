package org.isotherm.regional.game;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.regional.calibration.Calibration;

/**
 * The most that any one player gained when it was solved again from other starts, with the outsiders' emissions frozen.
 * The game is not concave, so first-order conditions alone do not rule such a gain out.
 *
 * @param solution what was checked
 * @param gain the rise in the player's weighted welfare, per weighted and discounted head
 * @param converged how many of the {@code tried} solves ended in a solution
 * @param restarts how often the game was solved again from a player's better path before this check
 */
public record DeviationCheck(Solution solution, String player, double gain, int converged, int tried, int restarts) {
    public static final double LIMIT = 1e-9;

    private static final int STARTS = 5;
    private static final int KEY = 2005;

    private record Deviation(List<Integer> members, double gain, Solution alone) {}

    /**
     * Checks a solution. While a player can gain, and up to {@code mostRestarts} times, it takes the better path and
     * the game is solved again from there.
     */
    public static DeviationCheck of(
            Solution first, int mostRestarts, GameSolver solver, Workers workers, Progress progress) {
        Solution solution = first;
        for (int restarts = 0; ; restarts++) {
            List<Deviation> deviations = deviations(solution, solver, workers, progress);
            Deviation best = Collections.max(deviations, Comparator.comparingDouble(Deviation::gain));
            if (best.gain() <= LIMIT || restarts >= mostRestarts) {
                return new DeviationCheck(
                        solution,
                        first.game().nameOf(best.members()),
                        best.gain(),
                        deviations.size(),
                        STARTS * first.game().coalitions().size(),
                        restarts);
            }
            solution = solver.solve(following(solution, deviations), progress.silent());
        }
    }

    public boolean holds() {
        return gain <= LIMIT;
    }

    private static List<Deviation> deviations(
            Solution solution, GameSolver solver, Workers workers, Progress progress) {
        List<List<Integer>> players = solution.game().coalitions();
        int tasks = players.size() * STARTS;
        AtomicInteger started = new AtomicInteger();
        List<Deviation> deviations = workers
                .map(tasks, task -> {
                    progress.report(started.getAndIncrement(), tasks, "deviations");
                    return deviate(solution, players.get(task / STARTS), task % STARTS, solver, progress.silent());
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        if (deviations.stream().map(Deviation::members).distinct().count() < players.size()) {
            throw new SolveException(
                    "The deviation check has no answer, since for one player no other start converged. Raise mostSweeps, or turn the check off.",
                    QuickFix.set("checkDeviations", false));
        }
        return deviations;
    }

    private static Optional<Deviation> deviate(
            Solution solution, List<Integer> members, int start, GameSolver solver, Progress progress) {
        Calibration all = solution.calibration();
        double[] outside = new double[all.periods()];
        IntStream.range(0, all.regions().size())
                .filter(j -> !members.contains(j))
                .forEach(j -> Vectors.addScaled(outside, 1, solution.path(Variable.CARBON_EMISSION, j, all.periods())));
        double[] weights =
                members.stream().mapToDouble(j -> solution.game().weights()[j]).toArray();
        Sweep sweep = new Sweep(
                new Game(
                        all.withRegions(members.stream().map(all.regions()::get).toList()),
                        List.of(IntStream.range(0, members.size()).boxed().toList()),
                        weights,
                        solution.game().abatement()),
                outside);
        sweep.controls.moveTo(start(start, sweep.controls.current.length));
        if (!sweep.forward()) {
            return Optional.empty();
        }
        Solution alone;
        try {
            alone = solver.solve(sweep, progress);
        } catch (SolveException _) {
            return Optional.empty();
        }
        double rise = 0;
        double heads = 0;
        for (int m = 0; m < weights.length; m++) {
            rise += weights[m] * (alone.welfare(m) - solution.welfare(members.get(m)));
            heads += weights[m] * alone.discountedPopulation(m);
        }
        return Optional.of(new Deviation(members, rise / heads, alone));
    }

    /** No abatement, full abatement, and then random rates; saving is always random. */
    private static double[] start(int number, int size) {
        RandomStream random = RandomStream.of(KEY, number);
        double[] controls = new double[size];
        Arrays.setAll(
                controls,
                i -> i % Controls.PER_CELL == Controls.SAVING
                        ? 0.05 + 0.4 * random.uniform()
                        : number < 2 ? number : random.uniform());
        return controls;
    }

    /** The game, starting where each player that can gain has taken its best path. */
    private static Sweep following(Solution solution, List<Deviation> deviations) {
        Sweep sweep = new Sweep(solution.game());
        sweep.controls.moveTo(solution.controls());
        deviations.stream()
                .filter(each -> each.gain() > LIMIT)
                .sorted(Comparator.comparingDouble(Deviation::gain))
                .forEach(each -> {
                    int from = 0;
                    for (int t = 0; t < sweep.periods; t++) {
                        for (int j : each.members()) {
                            System.arraycopy(
                                    each.alone().controls(),
                                    from,
                                    sweep.controls.current,
                                    sweep.controls.at(t, j),
                                    Controls.PER_CELL);
                            from += Controls.PER_CELL;
                        }
                    }
                });
        return sweep;
    }
}
