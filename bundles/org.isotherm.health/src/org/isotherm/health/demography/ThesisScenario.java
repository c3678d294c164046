package org.isotherm.health.demography;

import java.util.Locale;

/** The thesis's four temperature paths. */
public enum ThesisScenario {
    HISTORICAL(0.01, 1.5),
    OPTIMISTIC(0.61, 2),
    INTERMEDIATE(0.61, 3),
    PESSIMISTIC(0.61, 4);

    private final double start;
    private final double end;

    ThesisScenario(double start, double end) {
        this.start = start;
        this.end = end;
    }

    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    public Exposure exposure() {
        return Exposure.line(start, end);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
