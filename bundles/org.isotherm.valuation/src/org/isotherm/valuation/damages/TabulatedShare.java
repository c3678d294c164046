package org.isotherm.valuation.damages;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isotherm.data.Table;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Interpolation;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.valuation.tables.Rows;

/** A user's points of warming and loss. It is linear between them, and its first and last pieces go on beyond them. */
public final class TabulatedShare implements ShareCurve {
    private static final String OWNER = "the damage function";

    private final Interpolation points;

    /** {@code scale} is what the loss of all output is written as: 1, or 100 for percent. */
    public TabulatedShare(Table table, String warmingColumn, String lossColumn, double scale) {
        new Checks()
                .that(table.rowCount() > 1, "A damage function needs at least two points.")
                .positive("lossScale", scale)
                .orThrow();
        double[] degrees = Rows.finite(table, warmingColumn, OWNER);
        double[] losses = Rows.checked(
                table,
                lossColumn,
                OWNER,
                loss -> Math.abs(loss) <= scale,
                "at most " + Numbers.exact(scale) + " in size, which stands for all output");
        SortedMap<Double, Double> sorted = new TreeMap<>();
        for (int row = 0; row < degrees.length; row++) {
            if (sorted.put(degrees[row] + 0, losses[row] / scale) != null) {
                throw new InputException("Row " + (row + 1) + " of " + OWNER + " repeats the warming "
                                + Numbers.exact(degrees[row]) + ".")
                        .withSubject(Subject.ofParameter("warming"));
            }
        }
        points = new Interpolation(
                sorted.keySet().stream().mapToDouble(x -> x).toArray(),
                sorted.values().stream().mapToDouble(y -> y).toArray());
    }

    @Override
    public double[] at(double[] degrees, double error) {
        return Arrays.stream(degrees).map(this::share).toArray();
    }

    private double share(double warming) {
        double[] x = points.x();
        double[] y = points.y();
        if (warming >= x[0] && warming <= x[x.length - 1]) {
            return points.at(warming);
        }
        int left = warming < x[0] ? 0 : x.length - 2;
        return y[left] + (warming - x[left]) * (y[left + 1] - y[left]) / (x[left + 1] - x[left]);
    }

    @Override
    public List<Diagnostic> listDiagnostics(double coolest, double warmest) {
        return new WarmingRange(points.x()[0], points.x()[points.x().length - 1])
                        .leftBy(coolest, warmest, "the points of the damage function")
                        .map(message -> Diagnostic.of("valuation.outside-points", message))
                        .stream()
                        .toList();
    }
}
