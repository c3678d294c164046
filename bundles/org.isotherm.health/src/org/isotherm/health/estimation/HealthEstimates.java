package org.isotherm.health.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.isotherm.health.regression.Fit;

/** The three fitted equations. Their terms, in order, make the stacked vector of 15 coefficients. */
public record HealthEstimates(Fit proxy, Fit transition, Fit survival) {
    public static final List<String> EQUATIONS = List.of("proxy", "transition", "survival");

    public List<Fit> fits() {
        return List.of(proxy, transition, survival);
    }

    public double[] stacked() {
        return fits().stream()
                .map(Fit::estimates)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The weights on the stacked coefficients that give the effect of one degree on the proxy at an age. */
    public double[] temperatureEffect(double age) {
        return Arrays.copyOf(new double[] {0, 0, 1, age}, stacked().length);
    }

    /** One matrix of each equation along the diagonal. */
    public double[][] blockDiagonal(Function<Fit, double[][]> block) {
        int size = stacked().length;
        double[][] matrix = new double[size][size];
        int first = 0;
        for (Fit fit : fits()) {
            double[][] rows = block.apply(fit);
            for (int j = 0; j < rows.length; j++) {
                System.arraycopy(rows[j], 0, matrix[first + j], first, rows.length);
            }
            first += rows.length;
        }
        return matrix;
    }
}
