package org.isotherm.regional.analysis;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Whether a coalition holds when all outsiders play alone. Gains are changes in welfare per discounted head, which are
 * nearly shares of consumption.
 *
 * @param leastGainFromStaying of any member, against leaving alone
 * @param greatestGainFromJoining of any outsider; empty when there is none
 * @param surplus the members' weighted mean gain from staying
 */
public record Stability(
        List<Integer> members, double leastGainFromStaying, OptionalDouble greatestGainFromJoining, double surplus) {
    private static final double TOLERANCE = 1e-9;

    /** No member gains by leaving. */
    public boolean internal() {
        return leastGainFromStaying >= -TOLERANCE;
    }

    /** No outsider gains by joining. */
    public boolean external() {
        return greatestGainFromJoining.orElse(0) <= TOLERANCE;
    }

    /** The members' gains could pay those who would leave. It is an indicator: no transfers are simulated. */
    public boolean internalWithTransfers() {
        return surplus >= -TOLERANCE;
    }
}
