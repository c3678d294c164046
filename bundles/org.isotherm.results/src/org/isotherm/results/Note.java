package org.isotherm.results;

import java.util.Objects;
import java.util.Optional;
import org.isotherm.numerics.Diagnostic;

/**
 * Something that a reader of a result should know: a convention, rows dropped, convergence.
 *
 * @param originStep for a repeated {@link Doubt}, the upstream step that reported it. The subjects and the quick fix
 *     are relative to that step
 */
public record Note(Level level, Diagnostic diagnostic, Optional<String> originStep) {
    /** A warning means that the numbers may mislead. */
    public enum Level {
        INFORMATION,
        WARNING
    }

    public Note {
        Objects.requireNonNull(diagnostic, "diagnostic");
    }

    public Note(Level level, Diagnostic diagnostic) {
        this(level, diagnostic, Optional.empty());
    }

    /** The text to display. */
    public String text() {
        return originStep
                        .map(step -> "Do not rely on this result before you have checked '" + step + "'. ")
                        .orElse("")
                + diagnostic.message();
    }

    public Note withMessage(String message) {
        return new Note(level, diagnostic.withMessage(message), originStep);
    }
}
