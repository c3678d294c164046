package org.isotherm.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void aSampleHasTheExtremesOfEachMeasure() {
        double[] first = Vectors.sequence(0, 10_000);
        double[] second = new double[first.length];
        second[77] = 1;
        second[4321] = -1;
        second[5] = Double.NaN;
        List<Integer> kept =
                Arrays.stream(Thinning.keep(10, first, second)).boxed().toList();
        assertEquals(10, kept.size());
        assertTrue(kept.containsAll(List.of(0, 9999, 77, 4321)), kept.toString());
    }
}
