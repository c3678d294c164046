package org.isotherm.health.estimation;

/** A way to measure the covariance of the stacked coefficients. */
public enum Uncertainty {
    /** Each equation alone, with independent rows: the thesis's choice. */
    MODEL,
    /** All equations together, clustered by person. */
    STACKED_PERSON,
    /** All equations together, clustered by wave. */
    STACKED_YEAR,
    /** Refits with one wave left out at a time. */
    JACKKNIFE_YEAR,
    /** The sum of the covariances by person and by jackknife. */
    DEFAULT
}
