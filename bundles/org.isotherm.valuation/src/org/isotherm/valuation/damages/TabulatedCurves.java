package org.isotherm.valuation.damages;

import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.numerics.RandomStream;
import org.isotherm.valuation.tables.Rows;
import org.isotherm.values.ImpactEmulator;

/** Curves from the columns alpha, beta and gamma of a table, which count as certain. */
public record TabulatedCurves(List<String> regions, List<Shape> central) implements ImpactEmulator {
    private static final String OWNER = "the curves";

    public static TabulatedCurves read(Table table, String region) {
        double[] alpha = Rows.finite(table, "alpha", OWNER);
        double[] beta = Rows.finite(table, "beta", OWNER);
        double[] gamma = Rows.finite(table, "gamma", OWNER);
        return new TabulatedCurves(
                Rows.names(table, region, OWNER),
                IntStream.range(0, alpha.length)
                        .mapToObj(row -> new Shape(alpha[row], beta[row], gamma[row]))
                        .toList());
    }

    @Override
    public List<Shape> draw(RandomStream random) {
        return central;
    }

    @Override
    public Scope scope() {
        return Scope.UNKNOWN;
    }
}
