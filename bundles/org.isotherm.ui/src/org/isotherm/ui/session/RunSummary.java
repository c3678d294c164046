package org.isotherm.ui.session;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isotherm.numerics.Pace;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;

/** A run in one line, such as "7 done, 1 failed, 2 skipped, in 3 s". */
final class RunSummary {
    private RunSummary() {}

    static String of(Run run, double seconds) {
        // A run that live mode superseded may still be ending.
        Map<Outcome.Status, Long> counts = run.steps().stream()
                .map(run::outcome)
                .collect(Collectors.groupingBy(
                        outcome -> outcome == null ? Outcome.Status.CANCELLED : outcome.status(),
                        TreeMap::new,
                        Collectors.counting()));
        return counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().word())
                        .collect(Collectors.joining(", "))
                + ", in " + Pace.duration(seconds);
    }
}
