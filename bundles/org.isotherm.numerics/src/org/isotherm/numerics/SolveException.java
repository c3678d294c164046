package org.isotherm.numerics;

import java.util.List;
import java.util.Optional;

/** A computation on valid input that found no trustworthy answer. The message is for the user. */
public class SolveException extends DiagnosticException {
    private static final long serialVersionUID = 1;

    public SolveException(String message) {
        this(Diagnostic.ofMessage(message));
    }

    public SolveException(String message, Throwable cause) {
        super(Diagnostic.ofMessage(message), cause);
    }

    public SolveException(String message, QuickFix quickFix) {
        this(new Diagnostic("", message, List.of(), Optional.of(quickFix)));
    }

    public SolveException(Diagnostic diagnostic) {
        super(diagnostic, null);
    }

    /** Adds a parameter, column or file that the error concerns, and returns this exception. */
    public SolveException withSubject(Subject subject) {
        addSubject(subject);
        return this;
    }
}
