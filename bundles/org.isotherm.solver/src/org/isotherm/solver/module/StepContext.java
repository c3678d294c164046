package org.isotherm.solver.module;

import java.nio.file.Path;
import org.isotherm.model.Declarations;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;

/** All that a running step may use besides its own parameters. */
public interface StepContext {
    /** The result of a step that this one names as an input, or of one further upstream. */
    Result result(String stepName);

    /** The value that an input gives. */
    default <T> T input(String stepName, Class<T> type) {
        return result(stepName)
                .value(type)
                .orElseThrow(() -> new InputException(
                                "'" + stepName + "' gives no " + Declarations.inWords(type.getSimpleName())
                                        + " with its present settings. Change them, or choose another input.")
                        .withSubject(Subject.ofInput(stepName)));
    }

    /** Where the file is that a file parameter names. */
    Path file(String path);

    Progress progress();

    /** The threads that the step may use. */
    Workers workers();

    /** False when an analysis reruns the step and keeps only quantities and values: work for display can be skipped. */
    boolean wantsDetail();
}
