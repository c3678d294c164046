package org.isotherm.solver;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.isotherm.model.Fix;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.DiagnosticException;
import org.isotherm.numerics.InputException;
import org.isotherm.results.Result;

/**
 * How a step ended.
 *
 * @param diagnostic why it is not done; its message is empty if it is
 * @param fingerprint that of the step when it ran
 */
public record Outcome(
        Status status, Optional<Result> result, Diagnostic diagnostic, Optional<Throwable> cause, String fingerprint) {
    /** A step is skipped when its optional file is absent, or when one of its inputs failed or was skipped. */
    public enum Status {
        DONE,
        FAILED,
        CANCELLED,
        SKIPPED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Outcome {
        Objects.requireNonNull(diagnostic, "diagnostic");
    }

    public String message() {
        return diagnostic.message();
    }

    static Outcome done(Result result, String fingerprint) {
        return new Outcome(Status.DONE, Optional.of(result), Diagnostic.ofMessage(""), Optional.empty(), fingerprint);
    }

    static Outcome skipped(Diagnostic reason, String fingerprint) {
        return new Outcome(Status.SKIPPED, Optional.empty(), reason, Optional.empty(), fingerprint);
    }

    static Outcome cancelled(String fingerprint) {
        return new Outcome(
                Status.CANCELLED,
                Optional.empty(),
                Diagnostic.of("solver.cancelled", "The run was cancelled."),
                Optional.empty(),
                fingerprint);
    }

    static Outcome partial(Result result, String fingerprint) {
        return new Outcome(
                Status.CANCELLED,
                Optional.of(result),
                Diagnostic.of("solver.partial-result", "Its result is partial."),
                Optional.empty(),
                fingerprint);
    }

    static Outcome failed(Throwable cause, String fingerprint) {
        Diagnostic diagnostic = cause instanceof DiagnosticException expected
                ? expected.getDiagnostic()
                : Diagnostic.of("solver.unexpected-error", explain(cause));
        return new Outcome(Status.FAILED, Optional.empty(), diagnostic, Optional.of(cause), fingerprint);
    }

    /** What to tell the user about a failure of any kind. */
    public static String explain(Throwable cause) {
        if (cause instanceof DiagnosticException) {
            return cause.getMessage();
        }
        if (cause instanceof OutOfMemoryError) {
            return "Memory ran out. Make the step smaller, or allow more with ISOTHERM_JAVA_OPTIONS=-Xmx8g.";
        }
        return "An unexpected error occurred, which is a fault in Isotherm or an add-on: " + cause;
    }

    /** Returns the quick fix that the failure of {@code step} carries. */
    public Optional<Fix> findFix(Step step) {
        return diagnostic.fix().flatMap(fix -> Fix.resolve(step, fix));
    }

    public boolean isBadInput() {
        return cause.orElse(null) instanceof InputException;
    }

    /** Whether it failed through a fault in the program, and not through its input, its settings or the memory. */
    public boolean isFault() {
        return cause.filter(known -> !(known instanceof DiagnosticException || known instanceof OutOfMemoryError))
                .isPresent();
    }
}
