package org.isotherm.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
    @Test
    void matchesTheStandardGenerator() {
        assertEquals(0.6964691856, RandomStream.of(123).uniform(), 1e-10);
    }

    @Test
    void normalsHaveTheNormalQuantiles() {
        double[] draws = DoubleStream.generate(RandomStream.of(1, 2)::normal)
                .limit(100_000)
                .sorted()
                .toArray();
        assertEquals(1.96, Quantiles.LINEAR.of(draws, 0.975), 0.03);
    }

    @Test
    void quantileConventionsDiffer() {
        double[] values = {1, 2, 3, 4};
        assertEquals(1.75, Quantiles.LINEAR.of(values, 0.25));
        assertEquals(1.5, Quantiles.MIDPOINT.of(values, 0.25));
    }
}
