package org.isotherm.regional.steps;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Names;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.game.Game;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.steps.model.RegionalGame;
import org.isotherm.regional.steps.model.RegionalPackage;
import org.isotherm.regional.steps.model.WeightedStep;
import org.isotherm.regional.steps.model.Weighting;

/** Reads the settings that several kinds of step share. */
final class GameSettings {
    private GameSettings() {}

    static Optional<String> given(String text) {
        return Optional.ofNullable(text).filter(value -> !value.isBlank());
    }

    static GameColumns createColumns(RegionalGame step) {
        return new GameColumns(
                step.getIamcPriceYear() == null ? OptionalInt.empty() : OptionalInt.of(step.getIamcPriceYear()));
    }

    static List<Integer> members(List<String> names, Calibration calibration) {
        return names.stream().map(calibration::indexOf).toList();
    }

    static void checkWeights(WeightedStep step, Problems problems) {
        if (step.getWeighting() == Weighting.OWN && step.getWeights().isEmpty()) {
            problems.add(
                    step,
                    RegionalPackage.Literals.WEIGHTED_STEP__WEIGHTING,
                    "Own weights need a weight for each region. Add them, or choose another weighting.");
        }
    }

    /** {@code negishi} is asked for its solution only under that weighting. */
    static double[] weights(WeightedStep step, Calibration calibration, Supplier<Solution> negishi) {
        return switch (step.getWeighting()) {
            case EQUAL -> Game.equalWeights(calibration);
            case NEGISHI -> negishi.get().game().weights();
            case OWN -> ownWeights(step, calibration);
        };
    }

    private static double[] ownWeights(WeightedStep step, Calibration calibration) {
        double[] weights = new double[calibration.regions().size()];
        step.getWeights().forEach(weight -> weights[calibration.indexOf(weight.getName())] = weight.getWeight());
        List<String> missing = IntStream.range(0, weights.length)
                .filter(j -> weights[j] == 0)
                .mapToObj(calibration.names()::get)
                .toList();
        new Checks()
                .that(missing.isEmpty(), "weighting", "Add a weight for " + Names.list(missing) + ".")
                .orThrow();
        return weights;
    }
}
