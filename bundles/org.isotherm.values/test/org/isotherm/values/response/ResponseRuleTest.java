package org.isotherm.values.response;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseRuleTest {
    /** Returns the rule for growth on temperature and on its own first lags. */
    private static ResponseRule createRule(double... coefficients) {
        int count = coefficients.length;
        return new ResponseRule(
                new TemperatureResponse(
                        new TemperatureVariable("temp", 0, 1, 0, 30),
                        new Outcome("growth", false, Outcome.Kind.GROWTH, 0.05),
                        IntStream.range(0, count)
                                .mapToObj(lag -> new Regressor(List.of(
                                        new Factor(lag == 0 ? "temp" : "growth", new Transform.Power(1), false, lag))))
                                .toList(),
                        coefficients,
                        new double[count][count],
                        Map.of(),
                        _ -> 0,
                        List.of(),
                        List.of()),
                Timing.BY_YEAR,
                1);
    }

    @Test
    void addsFeedbackOfLaggedOutcome() {
        ResponseRule rule = createRule(-0.01, 0.5);
        ResponseRule.Simulation simulation = rule.startSimulation(
                rule.computeExposure(rule.findRegion("A", Map.of()).orElseThrow(), new double[] {20, 21, 21, 21}),
                rule.getResponse().coefficients(),
                0);
        assertArrayEquals(
                new double[] {-0.01, -0.015, -0.0175},
                DoubleStream.of(1, 1, 1).map(simulation::computeNextEffect).toArray(),
                1e-15);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, false",
        "1.00001, 0, true",
        "-1.1, 0, true",
        "1.5, -0.6, false",
        "1.5, -0.5, false",
        "0.6, 0.5, true",
        "0, -1.1, true",
        "-0.6, 0.5, true"
    })
    void detectsExplosiveFeedback(double firstLag, double secondLag, boolean expected) {
        double[] coefficients = {0, firstLag, secondLag};
        assertEquals(expected, createRule(coefficients).isExplosive(coefficients));
    }

    @Test
    void drawsNothingForSingularPivot() {
        ResponseRule rule = new ResponseRule(
                TemperatureResponse.ofQuadratic(1, 2, new double[][] {{4, 6}, {6, 9}}), Timing.BY_YEAR, 1);
        assertArrayEquals(
                new double[] {3, 5},
                rule.drawCoefficients(DoubleStream.of(1, 100).iterator()::nextDouble),
                1e-12);
    }

    /** The expected values are those of Python's {@code math.erfc}. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.5",
        "0.3, 0.6179114221889526",
        "-1.998, 0.02285833006110743",
        "-2.001, 0.022696194945641558",
        "3.3, 0.9995165758576162",
        "-7.77, 3.924306316131585e-15"
    })
    void interpolatesNormalDistribution(double x, double expected) {
        assertEquals(expected, NormalDistribution.computeCumulative(x), Math.min(1e-12, 1e-8 * expected));
    }
}
