package org.isotherm.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.isotherm.numerics.Pace;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.RunListener;

/**
 * One line on standard error that shows how far a run is. The bar is that of the step that has run longest, since steps
 * differ too much in length to be added up. It stays silent unless the launcher saw a terminal.
 */
final class ProgressBar implements RunListener {
    private static final int WIDTH = 16;
    private static final long PAUSE_NANOS = 80_000_000;
    private static final String ERASE_LINE = "\r\033[K";

    private final boolean visible = Boolean.getBoolean("isotherm.terminal");
    private final Map<String, Pace> running = new LinkedHashMap<>();
    private final int stepCount;
    private int ended;
    private long lastDrawn = System.nanoTime() - PAUSE_NANOS;

    ProgressBar(int stepCount) {
        this.stepCount = stepCount;
    }

    @Override
    public synchronized void started(String step) {
        running.put(step, new Pace());
        progressed(step, 0, "");
    }

    @Override
    public synchronized void progressed(String step, double fraction, String activity) {
        running.get(step).note(fraction);
        if (visible
                && System.nanoTime() - lastDrawn >= PAUSE_NANOS
                && running.keySet().iterator().next().equals(step)) {
            lastDrawn = System.nanoTime();
            int filled = (int) (fraction * WIDTH);
            IsothermCommand.ERR.printf(
                    Locale.ROOT,
                    "%s[%s%s] %.60s",
                    ERASE_LINE,
                    "#".repeat(filled),
                    "-".repeat(WIDTH - filled),
                    (ended + 1) + "/" + stepCount + " " + step + " " + activity
                            + running.get(step).timeLeft().map(", "::concat).orElse(""));
        }
    }

    @Override
    public synchronized void ended(String step, Outcome outcome) {
        running.remove(step);
        ended++;
    }

    void clear() {
        if (visible) {
            IsothermCommand.ERR.print(ERASE_LINE);
        }
    }
}
