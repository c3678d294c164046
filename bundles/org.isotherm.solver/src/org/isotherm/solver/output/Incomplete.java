package org.isotherm.solver.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;

/** Keeps a run in which a step failed or was cancelled from replacing the results of an earlier one. */
final class Incomplete {
    private static final String DONE = Outcome.Status.DONE.word();
    private static final String FAILED = Outcome.Status.FAILED.word();
    private static final String CANCELLED = Outcome.Status.CANCELLED.word();

    private Incomplete() {}

    /** A failed run may replace only another failed one, and only if it has a result for each step that that had. */
    static boolean wouldCostResults(Run run, Path folder) {
        Map<String, String> now = run.steps().stream()
                .collect(Collectors.toMap(
                        step -> step, step -> run.outcome(step).status().word()));
        if (!now.containsValue(FAILED) && !now.containsValue(CANCELLED)
                || !Files.exists(folder.resolve(RunRecord.FILE_NAME))) {
            return false;
        }
        List<RunRecord.StepRecord> earlier = RunRecord.read(folder).steps();
        return now.containsValue(CANCELLED)
                || earlier.stream().noneMatch(step -> FAILED.equals(step.status()))
                || earlier.stream()
                        .anyMatch(step -> CANCELLED.equals(step.status())
                                || DONE.equals(step.status()) && !DONE.equals(now.get(step.name())));
    }

    /** Beside the output folder, or within it if that is the working folder or nothing can be written beside it. */
    static Path folder(Path output, int number) {
        String ending = number == 1 ? "" : "-" + number;
        Path whole = output.toAbsolutePath().normalize();
        if (whole.getParent() == null
                || !Files.isWritable(whole.getParent())
                || Path.of("").toAbsolutePath().startsWith(whole)) {
            // Step names have no dots, so this cannot clash with a step's folder.
            return output.resolve("run.incomplete" + ending);
        }
        return output.normalize().resolveSibling(whole.getFileName() + "-incomplete" + ending);
    }
}
