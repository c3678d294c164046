package org.isotherm.panel.regression;

import java.util.List;
import java.util.OptionalInt;
import org.isotherm.numerics.Checks;

/** The kind of standard errors. */
public sealed interface Errors {
    /** For independent rows of equal variance. */
    record Classical() implements Errors {}

    /** For independent rows. */
    record Robust() implements Errors {}

    /**
     * @param countsAll as Stata's regress with dummies does; otherwise effects that are nested in a cluster do not
     *     count, as in fixest
     */
    record Clustered(List<String> by, boolean countsAll) implements Errors {
        public Clustered {
            new Checks()
                    .that(
                            by.size() == 1 || by.size() == 2,
                            "clusters",
                            "The number of cluster columns must be from 1 to 2, but is " + by.size() + ".")
                    .orThrow();
            by = List.copyOf(by);
        }
    }

    /** @param lags of the Bartlett kernel; by default the fourth root of the number of years */
    record DriscollKraay(OptionalInt lags) implements Errors {
        public DriscollKraay {
            new Checks().between("kernelLags", lags.orElse(0), 0, 1000).orThrow();
        }
    }
}
