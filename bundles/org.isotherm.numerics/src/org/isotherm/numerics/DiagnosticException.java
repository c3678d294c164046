package org.isotherm.numerics;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An expected failure, whose message is for the user. One that wraps another as its cause inherits the cause's code,
 * subjects and quick fix.
 */
public abstract class DiagnosticException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private transient Diagnostic diagnostic;

    DiagnosticException(Diagnostic diagnostic, Throwable cause) {
        super(diagnostic.message(), cause);
        this.diagnostic = diagnostic;
    }

    final void addSubject(Subject subject) {
        diagnostic = diagnostic.withSubject(subject);
    }

    /**
     * Returns this exception's data merged with that of its causes. If none has a code, the code is the source position
     * at which the innermost one was created, which distinguishes failures within one build.
     */
    public final Diagnostic getDiagnostic() {
        Optional<Diagnostic> inherited = Stream.iterate(getCause(), Objects::nonNull, Throwable::getCause)
                .filter(DiagnosticException.class::isInstance)
                .findFirst()
                .map(cause -> ((DiagnosticException) cause).getDiagnostic());
        return new Diagnostic(
                diagnostic.code().isEmpty()
                        ? inherited.map(Diagnostic::code).orElseGet(this::formatSourcePosition)
                        : diagnostic.code(),
                getMessage(),
                Stream.concat(inherited.stream(), Stream.of(diagnostic))
                        .flatMap(each -> each.subjects().stream())
                        .toList(),
                diagnostic.fix().or(() -> inherited.flatMap(Diagnostic::fix)));
    }

    private String formatSourcePosition() {
        return Stream.of(getStackTrace())
                .findFirst()
                .map(frame -> frame.getClassName() + ":" + frame.getLineNumber())
                .orElse(getClass().getName());
    }
}
