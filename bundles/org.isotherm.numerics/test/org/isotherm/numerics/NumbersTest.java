package org.isotherm.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Test
    void exactTextReadsBack() {
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            assertEquals(value, Numbers.parse(Numbers.exact(value)));
        }
        assertEquals("0.0001", Numbers.exact(1e-4));
        assertEquals("2", Numbers.exact(2));
    }

    @Test
    void roundsForPeople() {
        assertEquals("963.24", Numbers.rounded(963.2391, 5));
        assertEquals("113483", Numbers.rounded(113483.2, 5));
    }

    @Test
    void progressGroupsTheThousandsOfItsCounts() {
        StringBuilder said = new StringBuilder();
        Progress progress = (_, activity) -> said.append(activity).append("; ");
        progress.report(0, 999, "draws");
        progress.report(1204, 1_000_000, "rows");
        assertEquals("0 of 999 draws; 1,204 of 1,000,000 rows; ", said.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1d", "0x10", "Infinity", "1e999", "1,5", ""})
    void refusesWhatIsNoPlainNumber(String text) {
        assertTrue(Double.isNaN(Numbers.parse(text)));
    }
}
