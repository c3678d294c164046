package org.isotherm.health.regression;

import org.isotherm.data.NumberColumn;
import org.isotherm.numerics.Progress;

/** An estimator that sets the sum of its rows' scores to zero. */
public interface Regression {
    /** The name of the intercept among a fit's terms. */
    String CONSTANT = "constant";

    Fit fit(NumberColumn outcome, Design design, Progress progress);

    /** The weighted score of each row at any coefficients, by term and then by row. */
    double[][] scores(NumberColumn outcome, Design design, double[] coefficients);
}
