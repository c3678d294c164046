package org.isotherm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.isotherm.model.Fix;
import org.isotherm.model.Problem;
import org.isotherm.numerics.InputException;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command works on, with the changes asked for. */
final class StudyOptions {
    @Parameters(index = "0", arity = "0..1", paramLabel = "STUDY", description = "A .study file, or example:NAME.")
    String source;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Change step.parameter or step.child.parameter for this run; * means every child.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--data", paramLabel = "DIR", description = "Look for the study's data files in this folder first.")
    Path dataFolder;

    /** Opens the study for the length of a command, and returns that command's exit status. */
    int with(ToIntFunction<OpenedStudy> command) {
        if (source == null) {
            throw new InputException("Name a STUDY: a .study file, or example:NAME. 'isotherm examples' lists those.");
        }
        try (OpenedStudy study = new OpenedStudy(Catalog.installed(), source)) {
            if (dataFolder != null) {
                study.withData(dataFolder);
            }
            assignments.forEach(study::set);
            study.resetSuperseded()
                    .forEach(path ->
                            IsothermCommand.ERR.println(path + " is not used, since --set has made it ineffective."));
            return command.applyAsInt(study);
        }
    }

    void print(Problem problem) {
        IsothermCommand.ERR.println(source + (problem.line() > 0 ? ", line " + problem.line() : "") + ": " + problem
                + describeFix(problem.fix()));
    }

    /** Returns a sentence with the option that applies {@code fix}, preceded by a space; empty if there is no fix. */
    static String describeFix(Optional<Fix> fix) {
        return fix.map(change -> " Try --set \"" + (change.path() + "=" + change.value()).replace("\"", "\\\"") + "\".")
                .orElse("");
    }

    static void printWarning(Problem warning) {
        IsothermCommand.ERR.println(Console.wrapped("Warning about " + warning + describeFix(warning.fix())));
    }
}
