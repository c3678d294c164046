package org.isotherm.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void keepsTheOrderOfResults() {
        assertEquals(List.of(0, 1, 4, 9, 16), new Workers(3).map(5, i -> i * i));
    }

    @Test
    void throwsTheFirstFailure() {
        InputException failure = assertThrows(
                InputException.class,
                () -> new Workers(4).forEach(1000, i -> {
                    if (i >= 7) {
                        throw new InputException("task " + i);
                    }
                }));
        assertEquals("task 7", failure.getMessage());
    }
}
