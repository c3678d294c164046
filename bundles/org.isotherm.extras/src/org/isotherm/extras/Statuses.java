package org.isotherm.extras;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;

/** Turns p2's trees of statuses into text. */
final class Statuses {
    private Statuses() {}

    static boolean isFailure(IStatus status) {
        return status.matches(IStatus.ERROR | IStatus.CANCEL);
    }

    /** One indented line for each cause, each after a line break. */
    static String causes(IStatus status) {
        return messages(status)
                .filter(message -> !message.isBlank() && !message.startsWith("session context was"))
                .distinct()
                .map(message -> "\n  " + message.strip())
                .collect(Collectors.joining());
    }

    private static Stream<String> messages(IStatus status) {
        Throwable cause = status.getException();
        return Stream.of(
                        Stream.of(status.getMessage()),
                        Stream.ofNullable(cause == null ? null : cause.getMessage()),
                        Arrays.stream(status.getChildren())
                                .filter(Statuses::isFailure)
                                .flatMap(Statuses::messages))
                .flatMap(lines -> lines);
    }
}
