package org.isotherm.health.lifecycle;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.isotherm.numerics.Checks;

/**
 * What work pays and costs. The lists have one value for each health state.
 *
 * @param productivityLoss ζ: log productivity falls by this for each degree
 * @param heatDisutility ξ_T: disutility rises by this share for each degree away from zero
 */
public record Work(
        List<Double> productivity,
        List<Double> disutility,
        double productivityLoss,
        double heatDisutility,
        double experienceSlope,
        double experienceCurvature,
        OptionalInt retirementAge,
        double pension) {
    public Work {
        productivity = List.copyOf(productivity);
        disutility = List.copyOf(disutility);
        Checks checks = new Checks()
                .that(
                        productivity.size() == disutility.size(),
                        "Productivity and disutility need one value for each health state.");
        productivity.forEach(value -> checks.between("productivity", value, 0, 1e6));
        disutility.forEach(value -> checks.positive("disutility", value));
        checks.between("heatDisutility", heatDisutility, 0, 1e6)
                .between("pension", pension, 0, 1e6)
                .finite(
                        "The productivity loss and the age profile",
                        productivityLoss + experienceSlope + experienceCurvature)
                .orThrow();
    }

    /** A wage and a disutility of 1 in every state, for life. */
    public static Work uniform(int states) {
        return new Work(
                Collections.nCopies(states, 1.0), Collections.nCopies(states, 1.0), 0, 0, 0, 0, OptionalInt.empty(), 0);
    }

    boolean isRetired(int age) {
        return retirementAge.isPresent() && age >= retirementAge.getAsInt();
    }
}
