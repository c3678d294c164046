package org.isotherm.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class WarmingPathTest {
    @Test
    void isLinearInsideAndFlatOutside() {
        WarmingPath path = new WarmingPath(new double[] {2000, 2100}, new double[] {1, 3}, "1900");
        assertEquals(1, path.at(1900));
        assertEquals(1.5, path.at(2025));
        assertEquals(3, path.at(2300));
    }

    @Test
    void refusesYearsOutOfOrder() {
        assertThrows(
                IllegalArgumentException.class, () -> new WarmingPath(new double[] {2100, 2000}, new double[2], ""));
    }
}
