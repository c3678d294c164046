package org.isotherm.macro.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.macro.panel.UnitEffects;
import org.isotherm.numerics.Cholesky;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/** The cross products of a design. They serve all horizons, since each only takes out the rows that it loses. */
final class SharedProducts {
    // If the other columns leave less than this share of a column unexplained, normal equations lose 5 digits: use a QR
    // decomposition.
    private static final double LEAST_NEW_SHARE = 1e-5;

    private final List<double[]> columns;
    private final UnitEffects allRows;
    private final double[][] products;
    private final double[] floors;

    /** The columns have mean 0 in every unit. */
    SharedProducts(List<double[]> columns, UnitEffects allRows, Workers workers, Progress progress) {
        this.columns = columns;
        this.allRows = allRows;
        products = new double[columns.size()][];
        workers.forEach(products.length, i -> {
            progress.checkCancelled();
            products[i] = Vectors.dots(columns.subList(0, i + 1), columns.get(i));
        });
        floors = new double[products.length];
        Arrays.setAll(floors, i -> LEAST_NEW_SHARE * products[i][i]);
    }

    /**
     * Empty if a shock is collinear in this sample, or if another column is nearly but not exactly so. It gives the
     * estimates of the last {@code reported} columns, among which a collinear control has no influence.
     */
    Optional<Regression> fit(int reported, int shocks, UnitEffects effects, double[] outcome) {
        double[][] sample = without(effects);
        Cholesky factor = new Cholesky(sample, floors);
        int count = columns.size();
        int[] dropped =
                IntStream.range(0, count).filter(column -> !factor.kept(column)).toArray();
        if (!Arrays.stream(dropped)
                .allMatch(column -> column < count - shocks
                        && isExplained(column, factor.solve(Arrays.copyOf(sample[column], column)), effects))) {
            return Optional.empty();
        }
        double[] coefficients = factor.solve(Vectors.dots(columns, outcome));
        double[] residuals = outcome.clone();
        Vectors.addScaled(residuals, -1, effects.remove(combination(coefficients)));
        double[][] influences = new double[reported][];
        for (int column = count - reported; column < count; column++) {
            double[] selector = new double[count];
            selector[column] = 1;
            influences[column - count + reported] =
                    factor.kept(column) ? effects.remove(combination(factor.solve(selector))) : null;
        }
        return Optional.of(new Regression(
                Arrays.copyOfRange(coefficients, count - reported, count),
                residuals,
                influences,
                count - dropped.length));
    }

    /** Checks in the rows themselves, since cross products cannot tell a small residual from none. */
    private boolean isExplained(int column, double[] coefficients, UnitEffects effects) {
        double[] rest = combination(coefficients);
        Vectors.addScaled(rest, -1, columns.get(column));
        return Vectors.norm(effects.remove(rest))
                <= 0.01 * LeastSquares.COLLINEARITY * Math.sqrt(products[column][column]);
    }

    /** Takes out the lost rows, and the unit means that their loss leaves in the rest. */
    private double[][] without(UnitEffects effects) {
        int[] lost = IntStream.range(0, effects.roots().length)
                .filter(row -> effects.roots()[row] == 0)
                .toArray();
        double[] totals = effects.totals();
        List<double[]> removed = new ArrayList<>();
        double[][] rest = new double[products.length][];
        for (int i = 0; i < rest.length; i++) {
            double[] values = new double[lost.length + totals.length];
            double[] column = columns.get(i);
            int next = 0;
            for (int unit = 0; unit < totals.length; unit++) {
                double sum = 0;
                for (; next < lost.length && lost[next] < effects.starts()[unit + 1]; next++) {
                    values[next] = column[lost[next]];
                    sum += allRows.roots()[lost[next]] * values[next];
                }
                values[lost.length + unit] = totals[unit] > 0 ? sum / Math.sqrt(totals[unit]) : 0;
            }
            removed.add(values);
            rest[i] = products[i].clone();
            Vectors.addScaled(rest[i], -1, Vectors.dots(removed, values));
        }
        return rest;
    }

    private double[] combination(double[] coefficients) {
        double[] sum = new double[allRows.roots().length];
        Vectors.addCombination(sum, coefficients, columns);
        return sum;
    }
}
