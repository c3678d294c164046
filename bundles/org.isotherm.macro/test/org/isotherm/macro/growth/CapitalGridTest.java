package org.isotherm.macro.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.junit.jupiter.api.Test;

class CapitalGridTest {
    private final Economy economy = new Economy(0.02, 2, 0.33, 0.08);
    private final double steady = economy.steadyState(1).capital();
    private final CapitalGrid whole = new CapitalGrid(economy, 1000, 1);

    private double valueAfterAShock(CapitalGrid grid) {
        double[] value = new double[grid.size()];
        grid.stepBack(grid.stationary(1, Progress.NONE), 0.999, value);
        return grid.interpolate(value, steady);
    }

    @Test
    void aStretchHasTheValuesOfTheWholeGrid() {
        assertEquals(valueAfterAShock(whole), valueAfterAShock(whole.stretch(0.97 * steady, 1.03 * steady)), 1e-9);
    }

    @Test
    void aStretchThatCapitalLeavesIsRefused() {
        assertThrows(
                SolveException.class,
                () -> whole.stretch(0.97 * steady, 1.03 * steady).stationary(0.8, Progress.NONE));
    }
}
