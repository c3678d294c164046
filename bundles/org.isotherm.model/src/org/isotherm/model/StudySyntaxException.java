package org.isotherm.model;

import java.util.List;
import java.util.stream.Collectors;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;

/** The errors in the elements of a study file, each with its line. */
public final class StudySyntaxException extends InputException {
    private static final long serialVersionUID = 1;

    private final transient List<Diagnostic> errors;

    StudySyntaxException(List<Diagnostic> errors) {
        super(errors.getFirst()
                .withMessage(errors.stream().map(Diagnostic::message).collect(Collectors.joining("\n"))));
        this.errors = errors;
    }

    public List<Diagnostic> getErrors() {
        return errors;
    }
}
