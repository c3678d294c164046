package org.isotherm.numerics;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Data or settings that cannot be used. The message is for the user: it names the cause and what to do next. */
public class InputException extends DiagnosticException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        this(Diagnostic.ofMessage(message));
    }

    public InputException(String message, Throwable cause) {
        super(Diagnostic.ofMessage(message), cause);
    }

    public InputException(String message, QuickFix quickFix) {
        this(new Diagnostic("", message, List.of(), Optional.of(quickFix)));
    }

    public InputException(Diagnostic diagnostic) {
        super(diagnostic, null);
    }

    /** Adds a parameter, column or file that the error concerns, and returns this exception. */
    public InputException withSubject(Subject subject) {
        addSubject(subject);
        return this;
    }

    /** Says in plain words why a file could not be read or written; {@code action} is a verb such as "read". */
    public static InputException ofFile(String action, Path file, IOException cause) {
        String reason = switch (cause) {
            case NoSuchFileException _ -> "there is no such file or folder. Check the path";
            case AccessDeniedException _ -> "permission is denied";
            case CharacterCodingException _ -> "it is not UTF-8 text. Save it as UTF-8";
            case FileAlreadyExistsException existing -> existing.getFile() + " is in the way";
            case FileSystemException system when system.getReason() != null -> system.getReason();
            default -> cause.getMessage();
        };
        return new InputException("Cannot " + action + " " + file + ": " + reason + ".", cause)
                .withSubject(Subject.ofFile(file));
    }
}
