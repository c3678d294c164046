package org.isotherm.valuation.damages;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isotherm.data.ColumnType;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.transform.Formula;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/** A user's formula in T, in the syntax of datasets. */
public final class FormulaShare implements ShareCurve {
    private static final String WARMING = "T";
    private static final Pattern MAY_JUMP = Pattern.compile("(?i)[<>=]|floor|ceil|round");

    /** The grid that is searched for discontinuities, from -1 to 15 °C. */
    private static final double MIN_WARMING = -1;

    private static final double INTERVAL_WIDTH = 0.0625;
    private static final int INTERVAL_COUNT = 256;
    private static final int BISECTION_COUNT = 40;
    private static final double MAX_DISCONTINUITY = 1e-5;

    private final Formula formula;

    public FormulaShare(String text) {
        formula = new Formula(text);
        if (formula.columns().isEmpty() || !formula.columns().stream().allMatch(WARMING::equalsIgnoreCase)) {
            throw new InputException("The formula must use the warming T and no other name, as in 0.002 * T^2, but "
                            + (formula.columns().isEmpty()
                                    ? "it uses none."
                                    : "it uses " + Names.list(formula.columns()) + "."))
                    .withSubject(Subject.ofParameter("formula"));
        }
        if (formula.type(table(new double[0])) != ColumnType.NUMBER) {
            throw new InputException("The formula must give a number, but gives text.")
                    .withSubject(Subject.ofParameter("formula"));
        }
        if (MAY_JUMP.matcher(text).find()) {
            rejectDiscontinuity();
        }
    }

    private static Table table(double[] degrees) {
        return Table.of(new NumberColumn(WARMING, degrees));
    }

    @Override
    public double[] at(double[] degrees, double error) {
        return ((NumberColumn) formula.evaluate("share", table(degrees)))
                .values()
                .clone();
    }

    /** Bisects every interval of the grid towards its larger change. Only at a discontinuity does a change remain. */
    private void rejectDiscontinuity() {
        double[] lower = IntStream.range(0, INTERVAL_COUNT)
                .mapToDouble(index -> MIN_WARMING + index * INTERVAL_WIDTH)
                .toArray();
        double[] upper =
                Arrays.stream(lower).map(degrees -> degrees + INTERVAL_WIDTH).toArray();
        double[] lowerShares = at(lower, 0);
        double[] upperShares = at(upper, 0);
        for (int iteration = 0; iteration < BISECTION_COUNT; iteration++) {
            double[] middle = Vectors.scaled(Vectors.sum(new double[][] {lower, upper}), 0.5);
            double[] shares = at(middle, 0);
            for (int index = 0; index < INTERVAL_COUNT; index++) {
                boolean inLowerHalf =
                        Math.abs(shares[index] - lowerShares[index]) > Math.abs(upperShares[index] - shares[index]);
                (inLowerHalf ? upper : lower)[index] = middle[index];
                (inLowerHalf ? upperShares : lowerShares)[index] = shares[index];
            }
        }
        for (int index = 0; index < INTERVAL_COUNT; index++) {
            double change = upperShares[index] - lowerShares[index];
            if (Math.abs(change) > MAX_DISCONTINUITY) {
                throw new InputException(
                                "The formula jumps by " + Numbers.rounded(change, 3) + " at T = "
                                        + Numbers.rounded(lower[index], 3)
                                        + ". A marginal pulse misses or overstates a discontinuity, so replace it with a linear ramp.")
                        .withSubject(Subject.ofParameter("formula"));
            }
        }
    }
}
