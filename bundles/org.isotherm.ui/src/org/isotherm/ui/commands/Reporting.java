package org.isotherm.ui.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.eclipse.swt.program.Program;
import org.isotherm.numerics.Names;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.output.Formats;
import org.isotherm.solver.output.OutputFolder;
import org.isotherm.solver.output.RunRecord;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Prompts;

/** Runs a whole study and writes its output folder. */
final class Reporting {
    private Reporting() {}

    static void write(StudySession session) {
        Path study = session.document().file();
        Prompts.folder("Folder for the Report and Results", study.getParent()).ifPresent(chosen -> {
            Path folder = Files.exists(chosen.resolve(RunRecord.FILE_NAME))
                    ? chosen
                    : chosen.resolve(study.getFileName().toString().replaceFirst("\\.study$", "") + "-results");
            session.runAfresh(session.document().plan().graph().names())
                    .ifPresent(run -> session.writing()
                            .start(
                                    "Writing the report",
                                    progress -> {
                                        if (run.await().steps().stream()
                                                .anyMatch(step ->
                                                        run.outcome(step).status() == Outcome.Status.CANCELLED)) {
                                            throw new CancellationException();
                                        }
                                        return OutputFolder.save(
                                                run, study.toString(), folder, Formats.USUAL, progress);
                                    },
                                    written -> offerReport(written, folder),
                                    message -> Prompts.error("Cannot write the results", message)));
        });
    }

    private static void offerReport(OutputFolder.Written written, Path wanted) {
        String place = written.folder().equals(wanted)
                ? "The results are in " + wanted + "."
                : "A step failed, so the results are in " + written.folder() + ". " + wanted
                        + " still holds those of an earlier run.";
        String renamed = written.setAside().isEmpty()
                ? ""
                : "\n\nFiles that you made or changed were in the way, and are now "
                        + Names.list(
                                written.setAside().stream().map(Path::toString).toList()) + ".";
        if (Prompts.ask("Report", place + renamed, "Open the Report", "Close")) {
            Program.launch(written.folder().resolve("report.html").toString());
        }
    }
}
