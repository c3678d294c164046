package org.isotherm.panel.regression;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.values.response.Regressor;

/** Correlates regressors with reference columns after a sample's effects and trends are removed from both. */
record WithinCorrelations(List<Regressor> regressors, List<Regressor> references) {
    /** Returns each regressor's largest absolute correlation with a reference, in the order of the regressors. */
    Map<Regressor, Double> compute(Sample sample) {
        Map<Regressor, Double> correlations = new LinkedHashMap<>();
        if (regressors.isEmpty()) {
            return correlations;
        }
        double[] roots = Arrays.stream(sample.weights()).map(Math::sqrt).toArray();
        Absorber absorber = new Absorber(sample, roots, Absorber.MOST_DIRECT, Workers.ONE);
        Function<Regressor, double[]> standardize = regressor -> {
            double[] column = MathArrays.ebeMultiply(sample.computeValues(regressor), roots);
            absorber.remove(column, Vectors.norm(column), Progress.NONE);
            return Vectors.scaled(column, 1 / Vectors.norm(column));
        };
        List<double[]> columns = references.stream().map(standardize).toList();
        regressors.forEach(regressor -> correlations.put(
                regressor,
                Arrays.stream(Vectors.dots(columns, standardize.apply(regressor)))
                        .map(Math::abs)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)));
        return correlations;
    }
}
