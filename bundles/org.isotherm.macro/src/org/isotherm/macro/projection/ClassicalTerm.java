package org.isotherm.macro.projection;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Vectors;

/**
 * One regressor of a least-squares fit, with its classical standard error. The numbers are NaN if it is collinear.
 *
 * @param freedom the residual degrees of freedom
 */
public record ClassicalTerm(String term, double estimate, double standardError, int freedom) {
    public static List<ClassicalTerm> of(List<String> terms, LeastSquares regression, double[] outcome) {
        LeastSquares.Fit fit = regression.fit(outcome);
        int freedom = outcome.length - regression.rank();
        double deviation = Vectors.norm(fit.residuals()) / Math.sqrt(freedom);
        return IntStream.range(0, terms.size())
                .mapToObj(j -> regression.kept(j)
                        ? new ClassicalTerm(
                                terms.get(j),
                                fit.coefficients()[j],
                                deviation * Vectors.norm(regression.influence(j)),
                                freedom)
                        : new ClassicalTerm(terms.get(j), Double.NaN, Double.NaN, freedom))
                .toList();
    }

    /** The names of a variable's lags, one for each. */
    public static Stream<String> names(Lags lags) {
        return IntStream.rangeClosed(lags.first(), lags.last())
                .mapToObj(lag -> new Lags(lags.variable(), lag, lag).describe());
    }

    public double statistic() {
        return standardError > 0 ? estimate / standardError : Double.NaN;
    }

    /** Of a two-sided t test. */
    public double probability() {
        return Beta.regularizedBeta(freedom / (freedom + statistic() * statistic()), freedom / 2.0, 0.5);
    }
}
