package org.isotherm.solver.output;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.isotherm.numerics.InputException;
import org.isotherm.results.Result;
import org.isotherm.solver.Plan;

/**
 * Replaces each resolved file path in a message with the path as the study gives it. The report and {@code run.json}
 * are meant for sharing, and an absolute path reveals user and directory names. Libraries and add-ons write such paths
 * into their messages, so they are replaced where the output is written.
 */
final class PathRedaction implements UnaryOperator<String> {
    /** Longest first, so that a file is replaced before the directory that contains it. */
    private final Map<String, String> replacements =
            new TreeMap<>(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    PathRedaction(Plan plan) {
        for (String step : plan.graph().names()) {
            try {
                plan.location().files(plan.graph().step(step)).forEach(this::addFile);
            } catch (InputException _) {
                // An invalid path was never resolved, so no message contains its absolute form.
                continue;
            }
        }
    }

    private void addFile(String specifiedPath, Path resolved) {
        if (!new File(specifiedPath).isAbsolute()) {
            replacements.put(resolved.toString(), specifiedPath);
        }
    }

    @Override
    public String apply(String text) {
        String redacted = text;
        for (Map.Entry<String, String> replacement : replacements.entrySet()) {
            redacted = redacted.replace(replacement.getKey(), replacement.getValue());
        }
        return redacted;
    }

    Result applyToNotes(Result result) {
        return result.withNotes(result.notes().stream()
                .map(note -> note.withMessage(apply(note.diagnostic().message())))
                .toList());
    }
}
