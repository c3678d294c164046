package org.isotherm.numerics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * A message for the user, with the data from which code makes every decision about it. The exception or note that
 * contains it supplies the severity and the step.
 *
 * @param code identifies the condition whatever the wording, as in {@code data.several-sheets}; may be empty
 * @param subjects the most specific first
 */
public record Diagnostic(String code, String message, List<Subject> subjects, Optional<QuickFix> fix) {
    public Diagnostic {
        subjects = List.copyOf(subjects);
    }

    public static Diagnostic of(String code, String message) {
        return new Diagnostic(code, message, List.of(), Optional.empty());
    }

    /** Returns a diagnostic without a code, which is grouped only with one that has an identical message. */
    public static Diagnostic ofMessage(String message) {
        return of("", message);
    }

    public Diagnostic withSubject(Subject subject) {
        return new Diagnostic(
                code,
                message,
                Stream.concat(subjects.stream(), Stream.of(subject)).toList(),
                fix);
    }

    public Diagnostic withFix(QuickFix quickFix) {
        return new Diagnostic(code, message, subjects, Optional.of(quickFix));
    }

    public Diagnostic withMessage(String newMessage) {
        return new Diagnostic(code, newMessage, subjects, fix);
    }

    /** Returns the line of the first subject that has one, counted from 1. */
    public OptionalLong findLine() {
        return subjects.stream()
                .mapToLong(subject -> subject instanceof Subject.FileLocation file ? file.line() : 0)
                .filter(line -> line > 0)
                .findFirst();
    }
}
