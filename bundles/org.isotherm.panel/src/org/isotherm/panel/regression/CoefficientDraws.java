package org.isotherm.panel.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.isotherm.numerics.JointNormal;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.Transform;

/** Draws a regression's coefficients from the normal distribution with their estimated covariance. */
public final class CoefficientDraws {
    private final PanelFit fit;
    private final double[] errors;
    private final double direction;
    private final JointNormal standardised;

    public CoefficientDraws(PanelFit fit) {
        this.fit = fit;
        RealMatrix covariance = fit.covariance().matrix();
        int count = fit.coefficients().length;
        // Coefficients differ in size by many powers of ten, so it is their correlations that are factored.
        errors = IntStream.range(0, count)
                .mapToDouble(i -> Math.sqrt(Math.max(Double.MIN_NORMAL, covariance.getEntry(i, i))))
                .toArray();
        double[] weights = sizeWeights(fit);
        direction = Math.copySign(1, Vectors.dot(weights, fit.coefficients()));
        standardised = new JointNormal(
                IntStream.range(0, count)
                        .mapToObj(i -> IntStream.range(0, count)
                                .mapToDouble(j -> covariance.getEntry(i, j) / errors[i] / errors[j])
                                .toArray())
                        .toArray(double[][]::new),
                IntStream.range(0, count)
                        .mapToDouble(i -> weights[i] * errors[i])
                        .toArray());
    }

    /** The variable whose mean effect measures the size of the estimate; without one, the first coefficient does. */
    public static Optional<String> sizeVariable(PanelFit fit) {
        return Optional.of(fit.regressors().getFirst().factors().getFirst())
                .filter(first -> !first.differenced() && !(first.transform() instanceof Transform.Level))
                .map(Factor::variable);
    }

    private static double[] sizeWeights(PanelFit fit) {
        Optional<String> variable = sizeVariable(fit);
        return fit.regressors().stream()
                .mapToDouble(regressor -> variable.map(
                                name -> regressor.uses(name) ? meanChange(fit.sample(), regressor, name) : 0)
                        .orElse(regressor.equals(fit.regressors().getFirst()) ? 1.0 : 0))
                .toArray();
    }

    /** When the variable is one unit higher in every year. */
    private static double meanChange(Sample sample, Regressor regressor, String variable) {
        List<double[]> values = regressor.factors().stream()
                .map(factor -> sample.values(factor.variable()))
                .toList();
        return IntStream.range(0, sample.size())
                .mapToDouble(row -> {
                    double raised = 1;
                    double plain = 1;
                    for (int place = 0; place < values.size(); place++) {
                        Factor factor = regressor.factors().get(place);
                        double value = values.get(place)[row];
                        raised *= factor.value(_ -> factor.variable().equals(variable) ? value + 1 : value);
                        plain *= factor.value(_ -> value);
                    }
                    return raised - plain;
                })
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    /** The fit whose size is so many standard errors further from 0, and otherwise drawn with these normal numbers. */
    public PanelFit at(double deviation, DoubleSupplier normals) {
        double[] drawn = standardised.draw(direction * deviation, normals);
        Arrays.setAll(drawn, i -> fit.coefficients()[i] + errors[i] * drawn[i]);
        return new PanelFit(
                fit.sample(),
                fit.regressors(),
                fit.dropped(),
                fit.singleGroupRegressors(),
                drawn,
                fit.covariance(),
                fit.rSquared(),
                fit.withinRSquared());
    }
}
