package org.isotherm.macro.projection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.macro.panel.UnitEffects;
import org.isotherm.numerics.LeastSquares;

/**
 * One horizon's least squares, in the rows of the design. The current shocks are the last columns.
 *
 * @param influences for each shock, the weight of each row in its estimate; null for a shock that the other columns
 *     explain
 * @param columns how many count towards k
 */
record Regression(double[] estimates, double[] residuals, double[][] influences, int columns) {
    /** By a QR decomposition, which is slow but copes with any collinearity. */
    static Regression byDecomposition(List<double[]> columns, int shocks, UnitEffects effects, double[] outcome) {
        LeastSquares squares = new LeastSquares(restricted(columns, effects));
        LeastSquares.Fit fit = squares.fit(outcome);
        int firstShock = columns.size() - shocks;
        return new Regression(
                Arrays.copyOfRange(fit.coefficients(), firstShock, columns.size()),
                fit.residuals(),
                IntStream.range(firstShock, columns.size())
                        .mapToObj(column -> squares.kept(column) ? squares.influence(column) : null)
                        .toArray(double[][]::new),
                (int) IntStream.range(0, columns.size()).filter(squares::kept).count());
    }

    /** Copies of the columns for a sample that has lost rows. */
    static List<double[]> restricted(List<double[]> columns, UnitEffects effects) {
        return columns.stream()
                .map(column -> effects.removeFromRegressor(column.clone()))
                .toList();
    }
}
