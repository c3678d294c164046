package org.isotherm.health.regression;

import org.apache.commons.math3.special.Erf;

/** The distribution F of the error in a binary or ordered model. */
public enum Link {
    LOGIT,
    PROBIT;

    public double cdf(double x) {
        return this == LOGIT ? 1 / (1 + Math.exp(-x)) : NormalTail.above(-x, NormalTail.density(x));
    }

    /** F(upper) − F(lower), taken from the nearer tail so that a small probability keeps its digits. */
    public double between(double lower, double upper) {
        return lower > 0 ? cdf(-lower) - cdf(-upper) : cdf(upper) - cdf(lower);
    }

    double quantile(double share) {
        return this == LOGIT ? Math.log(share / (1 - share)) : Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }
}
