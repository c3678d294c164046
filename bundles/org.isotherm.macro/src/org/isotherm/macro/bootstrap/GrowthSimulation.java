package org.isotherm.macro.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.Design;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.Variable;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Vectors;

/**
 * The equation at horizon 0, run forward for a block of draws at once. A series is indexed by the panel's cell, then by
 * the draw.
 */
final class GrowthSimulation {
    /** The outcome's level and growth, and the shock, in each draw. A year without a value holds NaN. */
    record Paths(double[][] level, double[][] growth, double[][] shock) {}

    /** A regressor that differs between draws. */
    record Varying(boolean isShock, int lag) {
        double[] at(Paths paths, int cell) {
            return (isShock ? paths.shock : paths.growth)[cell - lag];
        }
    }

    private final Projection projection;
    private final Design design;
    private final boolean flipsShock;
    private final List<Varying> varying = new ArrayList<>();
    private final double[] coefficients;
    private final double[] drift;
    private final double[] residuals;
    private final double[] level;
    private final double[] shock;
    private final int firstCell;
    private final int years;

    GrowthSimulation(Projection estimated, boolean flipsShock) {
        this.flipsShock = flipsShock;
        Panel panel = estimated.panel();
        String outcome = estimated.equation().outcome();
        projection = estimated.with(estimated
                .sample()
                .withCarried(estimated.sample().carried().stream()
                        .filter(column -> !column.equalsIgnoreCase(outcome))
                        .collect(Collectors.toSet())));
        design = new Design(projection);
        Window window = panel.years(projection.sample().window());
        firstCell = panel.cell(0, window.first());
        years = window.last() - window.first() + 1;
        level = panel.series(outcome, window);
        shock = projection.shock();

        Design original = new Design(estimated);
        double[] growth = original.outcome(0);
        int[] rows = Cells.present(growth);
        int[] cells = Arrays.stream(rows).map(row -> original.cells()[row]).toArray();
        List<double[]> columns = new ArrayList<>();
        Stream.concat(original.controls().stream().filter(this::varies), original.shocks().stream())
                .forEach(regressor -> {
                    varying.add(new Varying(isShock(regressor), regressor.lag()));
                    columns.add(Cells.at(regressor.series(), cells));
                });
        // These come after the own lags, so that a control that copies them is the one to be dropped.
        columns.addAll(Cells.at(fixedColumns(original), rows));
        LeastSquares.Fit fit = new LeastSquares(columns).fit(Cells.at(growth, rows));
        coefficients = Arrays.copyOf(fit.coefficients(), varying.size());
        drift = new double[level.length];
        residuals = Cells.constant(level.length, Double.NaN);
        for (int row = 0; row < cells.length; row++) {
            if (Arrays.binarySearch(design.cells(), cells[row]) >= 0) {
                residuals[cells[row]] = fit.residuals()[row];
                for (int column = varying.size(); column < columns.size(); column++) {
                    drift[cells[row]] += fit.coefficients()[column] * columns.get(column)[row];
                }
            }
        }
    }

    private boolean isShock(Design.Regressor regressor) {
        return regressor.variable().sameAs(projection.equation().shocks().getFirst());
    }

    private boolean varies(Design.Regressor regressor) {
        return flipsShock && isShock(regressor)
                || regressor
                        .variable()
                        .sameAs(Variable.difference(projection.equation().outcome()));
    }

    /** The regressors that all draws share, in the rows of a design. */
    List<double[]> fixedColumns(Design of) {
        List<double[]> columns = new ArrayList<>(List.of(Cells.constant(of.cells().length, 1)));
        columns.addAll(of.trends());
        of.controls().stream()
                .filter(control -> !varies(control))
                .forEach(control -> columns.add(Cells.at(control.series(), of.cells())));
        return columns;
    }

    /** What each draw estimates. Growth in the window's first year is missing there, even if it was carried. */
    Projection projection() {
        return projection;
    }

    Design design() {
        return design;
    }

    /** The current shock is the last. */
    List<Varying> varying() {
        return varying;
    }

    int years() {
        return years;
    }

    /** The signs of the residuals, one row for each year, and after them those of the shock if it flips. */
    Paths simulate(byte[][] signs) {
        int count = signs[0].length;
        Paths paths = new Paths(new double[level.length][], new double[level.length][], new double[level.length][]);
        // How far each draw's level is from that of the data. It persists across a gap.
        double[] excess = new double[count];
        for (int year = 0; year < years; year++) {
            int cell = firstCell + year;
            double actual = year == 0 ? Double.NaN : level[cell] - level[cell - 1];
            paths.shock[cell] =
                    flipsShock ? signed(0, shock[cell], signs[years + year]) : Cells.constant(count, shock[cell]);
            if (Double.isNaN(residuals[cell])) {
                paths.growth[cell] = Cells.constant(count, actual);
            } else {
                double[] growth = signed(drift[cell], residuals[cell], signs[year]);
                for (int i = 0; i < coefficients.length; i++) {
                    Vectors.addScaled(growth, coefficients[i], varying.get(i).at(paths, cell));
                }
                for (int draw = 0; draw < count; draw++) {
                    excess[draw] += growth[draw] - actual;
                }
                paths.growth[cell] = growth;
            }
            paths.level[cell] = Cells.constant(count, level[cell]);
            Vectors.addScaled(paths.level[cell], 1, excess);
        }
        return paths;
    }

    private static double[] signed(double centre, double size, byte[] signs) {
        double[] values = new double[signs.length];
        for (int draw = 0; draw < values.length; draw++) {
            values[draw] = centre + size * signs[draw];
        }
        return values;
    }
}
