package org.isotherm.numerics;

import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Tells from the share of some work that is done how long the rest will take. Any thread may call it. */
public final class Pace {
    private static final double LEAST_SECONDS = 1;
    private static final double WINDOW_SECONDS = 5;

    private final DoubleSupplier seconds;
    private Mark older;
    private Mark newer;
    private Mark latest;

    private record Mark(double seconds, double share) {}

    public Pace() {
        this(() -> System.nanoTime() / 1e9);
    }

    Pace(DoubleSupplier seconds) {
        this.seconds = seconds;
    }

    public synchronized void note(double share) {
        latest = new Mark(seconds.getAsDouble(), share);
        if (older == null) {
            older = latest;
            newer = latest;
        } else if (latest.seconds - newer.seconds >= WINDOW_SECONDS && share > newer.share) {
            // Only the recent rate counts, since work starts slowly while Java compiles it.
            older = newer;
            newer = latest;
        }
    }

    /** Such as "40 s left"; empty until there is a rate to go by. */
    public synchronized Optional<String> timeLeft() {
        if (older == null || latest.seconds - older.seconds < LEAST_SECONDS || latest.share <= older.share) {
            return Optional.empty();
        }
        return Optional.of(duration(Math.max(
                        1, (1 - latest.share) * (latest.seconds - older.seconds) / (latest.share - older.share)))
                + " left");
    }

    /** What is going on, followed by the time that is left once that is known. */
    public String describe(String activity) {
        return timeLeft()
                .map(left -> activity.isEmpty() ? left : activity + ", " + left)
                .orElse(activity);
    }

    /** Such as "0.4 s", "12 min" or "2.5 h". */
    public static String duration(double seconds) {
        if (seconds < 90) {
            return (seconds < 1 ? Numbers.rounded(Math.max(0.1, seconds), 1) : Long.toString(Math.round(seconds)))
                    + " s";
        }
        return seconds < 5400 ? Math.round(seconds / 60) + " min" : Numbers.rounded(seconds / 3600, 2) + " h";
    }
}
