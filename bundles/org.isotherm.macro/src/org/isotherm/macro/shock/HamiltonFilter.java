package org.isotherm.macro.shock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/**
 * Hamilton's (2018) filter: the residual of x[t] regressed on a constant and x[t - lead], ..., x[t - lead - lags + 1],
 * unit by unit, over every year of the window in which all are present.
 */
public record HamiltonFilter(int lead, int lags, Window window) implements ShockFilter {
    public HamiltonFilter {
        new Checks().positive("lead", lead).positive("lags", lags).orThrow();
    }

    @Override
    public double[] shocks(Panel panel, String variable) {
        double[] x = panel.series(variable, window);
        List<double[]> regressors = new ArrayList<>();
        regressors.add(Cells.constant(x.length, 1));
        IntStream.range(lead, lead + lags).forEach(lag -> regressors.add(panel.lag(x, lag)));
        double[] shocks = Cells.constant(x.length, Double.NaN);
        for (int unit = 0; unit < panel.units().size(); unit++) {
            int[] cells = Cells.complete(panel.cellsOf(unit).filter(cell -> !Double.isNaN(x[cell])), regressors);
            if (cells.length > regressors.size()) {
                double[] values = Cells.at(x, cells);
                double[] residuals = new LeastSquares(Cells.at(regressors, cells))
                        .fit(values)
                        .residuals();
                // What is left of a perfectly predictable series is rounding noise, which must not pass for a shock.
                boolean predictable = Vectors.norm(residuals) <= LeastSquares.COLLINEARITY * Vectors.norm(values);
                for (int i = 0; i < cells.length; i++) {
                    shocks[cells[i]] = predictable ? 0 : residuals[i];
                }
            }
        }
        if (Arrays.stream(shocks).allMatch(Double::isNaN)) {
            String message = "'" + variable + "' has too few "
                    + panel.scale().plural() + " for a filter with lead " + lead + " and "
                    + lags + " lags, which needs " + (lead + 2 * lags + 1)
                    + " in a row. " + panel.gapAdvice().orElse("Widen the years or use fewer lags.");
            throw new InputException(
                    new Diagnostic("", message, List.of(Subject.ofColumn(variable)), panel.findSpacingFix()));
        }
        return shocks;
    }
}
