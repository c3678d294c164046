package org.isotherm.regional.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.regional.game.Certificate;
import org.isotherm.regional.game.Game;
import org.isotherm.regional.game.GameSolver;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;

/** Solves the games that coalitions lead to, each once, under fixed weights. An instance is for one thread. */
public final class CoalitionAnalysis {
    public static final int MOST_REGIONS_FOR_ALL_COALITIONS = 12;
    public static final int MOST_REGIONS_FOR_ALL_STRUCTURES = 6;

    /** What is kept of a solved game; the stock is that of 2105, or of the last period if that is earlier. */
    public record Outcome(
            Game game, double[] welfare, double[] gainsOverNash, double carbonStock, Certificate certificate) {}

    private final Solution nash;
    private final double[] weights;
    private final GameSolver solver;
    private final Workers workers;
    private final Map<List<List<Integer>>, Outcome> solved = new LinkedHashMap<>();

    public CoalitionAnalysis(Solution nash, double[] weights, GameSolver solver, Workers workers) {
        this.nash = nash;
        this.weights = weights.clone();
        this.solver = solver;
        this.workers = workers;
        solved.put(nash.game().coalitions(), outcome(nash));
    }

    /** Every set of two or more regions, the smallest first. */
    public List<List<Integer>> allCoalitions() {
        new Checks()
                .that(
                        weights.length <= MOST_REGIONS_FOR_ALL_COALITIONS,
                        "All coalitions can be tested for up to " + MOST_REGIONS_FOR_ALL_COALITIONS
                                + " regions, but there are " + weights.length + ". Name the members of one.")
                .orThrow();
        return IntStream.range(0, 1 << weights.length)
                .mapToObj(mask ->
                        regions().filter(j -> (mask >> j & 1) == 1).boxed().toList())
                .filter(members -> members.size() > 1)
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }

    public List<Stability> stability(List<List<Integer>> coalitions, Progress progress) {
        Set<List<Integer>> needed = new LinkedHashSet<>(coalitions);
        for (List<Integer> members : coalitions) {
            new Checks()
                    .that(members.size() > 1, "A coalition needs at least two regions.")
                    .orThrow();
            regions().forEach(j -> needed.add(switched(members, j)));
        }
        solve(needed.stream().map(members -> game(List.of(members))).toList(), progress);
        return coalitions.stream().map(this::stability).toList();
    }

    private Stability stability(List<Integer> members) {
        double[] together = welfare(members);
        double[] gainFromSwitching = regions()
                .mapToDouble(j -> (welfare(switched(members, j))[j] - together[j]) / nash.discountedPopulation(j))
                .toArray();
        double surplus = 0;
        double heads = 0;
        for (int j : members) {
            surplus -= weights[j] * nash.discountedPopulation(j) * gainFromSwitching[j];
            heads += weights[j] * nash.discountedPopulation(j);
        }
        return new Stability(
                members,
                members.stream().mapToDouble(j -> -gainFromSwitching[j]).min().orElseThrow(),
                regions()
                        .filter(j -> !members.contains(j))
                        .mapToDouble(j -> gainFromSwitching[j])
                        .max(),
                surplus / heads);
    }

    /** Every partition of the regions, from full cooperation to Nash. */
    public List<Outcome> allStructures(Progress progress) {
        new Checks()
                .between(
                        "The number of regions for all coalition structures",
                        weights.length,
                        1,
                        MOST_REGIONS_FOR_ALL_STRUCTURES)
                .orThrow();
        List<Game> games = new ArrayList<>();
        place(0, new ArrayList<>(), games);
        solve(games, progress);
        return games.stream().map(game -> solved.get(game.coalitions())).toList();
    }

    /** Every game that has been solved so far. */
    public List<Outcome> outcomes() {
        return List.copyOf(solved.values());
    }

    private void place(int region, List<List<Integer>> groups, List<Game> games) {
        if (region == weights.length) {
            games.add(game(groups));
            return;
        }
        for (int g = 0; g <= groups.size(); g++) {
            List<List<Integer>> next = new ArrayList<>(groups);
            if (g == groups.size()) {
                next.add(List.of(region));
            } else {
                next.set(g, switched(groups.get(g), region));
            }
            place(region + 1, next, games);
        }
    }

    private void solve(List<Game> games, Progress progress) {
        List<Game> open = games.stream()
                .filter(game -> !solved.containsKey(game.coalitions()))
                .toList();
        AtomicInteger started = new AtomicInteger();
        workers.map(open.size(), index -> {
                    int before = started.getAndIncrement();
                    progress.report((double) before / open.size(), "game " + (before + 1) + " of " + open.size());
                    return outcome(solver.solve(open.get(index), progress.silent()));
                })
                .forEach(outcome -> solved.put(outcome.game().coalitions(), outcome));
    }

    private Outcome outcome(Solution solution) {
        return new Outcome(
                solution.game(),
                regions().mapToDouble(solution::welfare).toArray(),
                regions().mapToDouble(j -> solution.gainOver(nash, j)).toArray(),
                solution.world(Variable.CARBON_STOCK, nash.calibration().headlinePeriod()),
                solution.certificate());
    }

    private double[] welfare(List<Integer> members) {
        return solved.get(game(List.of(members)).coalitions()).welfare();
    }

    private Game game(List<List<Integer>> coalitions) {
        return new Game(nash.calibration(), coalitions, weights, true);
    }

    /** The coalition once this region has left or joined it. */
    private List<Integer> switched(List<Integer> members, int region) {
        return regions()
                .filter(j -> members.contains(j) != (j == region))
                .boxed()
                .toList();
    }

    private IntStream regions() {
        return IntStream.range(0, weights.length);
    }
}
