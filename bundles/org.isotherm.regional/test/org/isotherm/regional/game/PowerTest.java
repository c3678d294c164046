package org.isotherm.regional.game;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 1.8, 40})
    void nearbyPowersAreExactToRounding(double exponent) {
        Power power = new Power(exponent);
        Power.Memo memo = new Power.Memo();
        assertEquals(0, power.of(0, memo));
        for (double base = 0.9; base < 1.1; base *= 1.00001) {
            assertEquals(1, power.of(base, memo) / Math.pow(base, exponent), 1e-15 * Math.max(1, exponent));
        }
    }
}
