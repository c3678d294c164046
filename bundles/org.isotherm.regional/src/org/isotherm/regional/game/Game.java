package org.isotherm.regional.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Names;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Region;

/**
 * Who plays together. Each coalition chooses its members' whole paths to maximise their weighted welfare, and takes the
 * outsiders' emissions as given.
 *
 * @param coalitions the indices of the members of each; a region that is in none plays alone
 * @param abatement false holds abatement at 0, or at its fixed rate of 2005
 */
public record Game(Calibration calibration, List<List<Integer>> coalitions, double[] weights, boolean abatement) {
    public Game {
        List<Region> regions = calibration.regions();
        weights = weights.clone();
        new Checks()
                .that(weights.length == regions.size(), "Give one weight for each region.")
                .that(
                        coalitions.stream().flatMap(List::stream).allMatch(j -> j >= 0 && j < regions.size()),
                        "A coalition has a member that is no region.")
                .orThrow();
        Checks checks = new Checks();
        List<List<Integer>> all = new ArrayList<>();
        boolean[] placed = new boolean[regions.size()];
        for (List<Integer> members : coalitions) {
            for (int j : members) {
                if (placed[j]) {
                    checks.that(false, regions.get(j).name() + " is named twice in the coalitions.");
                }
                placed[j] = true;
            }
            if (!members.isEmpty()) {
                all.add(members.stream().sorted().toList());
            }
        }
        for (int j = 0; j < placed.length; j++) {
            checks.positive("The weight of " + regions.get(j).name(), weights[j]);
            if (!placed[j]) {
                all.add(List.of(j));
            }
        }
        checks.orThrow();
        all.sort(Comparator.comparing(members -> members.getFirst()));
        coalitions = List.copyOf(all);
    }

    public static Game nash(Calibration calibration) {
        return new Game(calibration, List.of(), equalWeights(calibration), true);
    }

    /** Each region only chooses its saving. */
    public static Game withoutAbatement(Calibration calibration) {
        return new Game(calibration, List.of(), equalWeights(calibration), false);
    }

    public static Game cooperative(Calibration calibration, double[] weights) {
        return new Game(
                calibration,
                List.of(IntStream.range(0, calibration.regions().size()).boxed().toList()),
                weights,
                true);
    }

    public static double[] equalWeights(Calibration calibration) {
        double[] weights = new double[calibration.regions().size()];
        Arrays.fill(weights, 1);
        return weights;
    }

    /** Such as "West+China". */
    public String nameOf(List<Integer> members) {
        return members.stream().map(j -> calibration.regions().get(j).name()).collect(Collectors.joining("+"));
    }

    /** Who cooperates, in a few words for a message. */
    String outline() {
        if (coalitions.size() == weights.length) {
            return "without cooperation";
        }
        return coalitions.size() == 1
                ? "with full cooperation"
                : "in which "
                        + Names.list(coalitions.stream()
                                .filter(members -> members.size() > 1)
                                .map(this::nameOf)
                                .toList())
                        + " cooperate";
    }

    /** Such as "West+China|India|Africa". */
    public String structure() {
        return coalitions.stream().map(this::nameOf).collect(Collectors.joining("|"));
    }
}
