package org.isotherm.numerics;

import org.apache.commons.math3.special.Erf;

/** The level of a two-sided band, in percent. */
public record Confidence(double percent) {
    public Confidence {
        new Checks()
                .that(percent > 0 && percent < 100, "The confidence level must lie between 0 and 100 %.")
                .orThrow();
    }

    /** The half-width of a normal band in standard errors: 1.96 at 95 %. */
    public double normalQuantile() {
        return Math.sqrt(2) * Erf.erfInv(percent / 100);
    }

    /** Such as "95 %". */
    public String label() {
        return Numbers.exact(percent) + " %";
    }
}
