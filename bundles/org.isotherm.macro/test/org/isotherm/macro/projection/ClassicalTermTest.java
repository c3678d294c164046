package org.isotherm.macro.projection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isotherm.macro.panel.Cells;
import org.isotherm.numerics.LeastSquares;
import org.junit.jupiter.api.Test;

class ClassicalTermTest {
    @Test
    void agreesWithCommonsMath() {
        Random random = new Random(1);
        double[] x = random.doubles(20).toArray();
        double[] y =
                Arrays.stream(x).map(value -> value + random.nextGaussian()).toArray();
        SimpleRegression theirs = new SimpleRegression();
        IntStream.range(0, x.length).forEach(row -> theirs.addData(x[row], y[row]));
        List<ClassicalTerm> ours = ClassicalTerm.of(
                List.of("constant", "x", "again"), new LeastSquares(List.of(Cells.constant(20, 1), x, x)), y);
        assertArrayEquals(
                new double[] {theirs.getSlope(), theirs.getSlopeStdErr(), theirs.getSignificance(), Double.NaN},
                new double[] {
                    ours.get(1).estimate(),
                    ours.get(1).standardError(),
                    ours.get(1).probability(),
                    ours.get(2).probability()
                },
                1e-10);
    }
}
