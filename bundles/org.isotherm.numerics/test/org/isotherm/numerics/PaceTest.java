package org.isotherm.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class PaceTest {
    private double now;

    @Test
    void theTimeLeftFollowsTheRecentRate() {
        Pace pace = new Pace(() -> now);
        pace.note(0);
        assertEquals(Optional.empty(), pace.timeLeft());
        now = 10;
        pace.note(0.001);
        assertEquals(Optional.of("2.8 h left"), pace.timeLeft());
        now = 20;
        pace.note(0.201);
        assertEquals(Optional.of("40 s left"), pace.timeLeft());
    }
}
