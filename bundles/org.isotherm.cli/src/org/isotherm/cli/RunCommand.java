package org.isotherm.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isotherm.data.export.TableExport;
import org.isotherm.model.Problem;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.results.export.FigureExport;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.output.Formats;
import org.isotherm.solver.output.OtherStudy;
import org.isotherm.solver.output.OutputFolder;
import org.isotherm.solver.output.RunRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code isotherm run}. */
@Command(name = "run", description = "Run a study, print its headline results and write the output folder.")
final class RunCommand implements Callable<Integer> {
    @ParentCommand
    IsothermCommand root;

    @Mixin
    StudyOptions options;

    @Option(names = "--out", paramLabel = "DIR", description = "The output folder; by default NAME-results.")
    Path folder;

    @Option(names = "--step", paramLabel = "NAME", description = "Run only this step and those that it needs.")
    List<String> steps = new ArrayList<>();

    @Option(
            names = "--figures",
            split = ",",
            paramLabel = "FORMAT",
            description = "Also write figures as svg, pdf or png.")
    List<String> figures = new ArrayList<>();

    @Option(
            names = "--tables",
            split = ",",
            paramLabel = "FORMAT",
            description = "Also write tables as csv, xlsx, tex or parquet.")
    List<String> tables = new ArrayList<>();

    @Option(
            names = "--dpi",
            paramLabel = "N",
            description = "The resolution of PNG files; by default 300, or a figure step's own.")
    Integer dotsPerInch;

    @Mixin
    ThreadsOption threads;

    private Formats formats;

    @Override
    public Integer call() {
        if (dotsPerInch != null) {
            new Checks().between("The resolution", dotsPerInch, 30, 1200).orThrow();
        }
        formats = new Formats(
                named(figures, FigureExport.values(), FigureExport::extension),
                named(tables, TableExport.values(), TableExport::extension),
                dotsPerInch == null ? OptionalInt.empty() : OptionalInt.of(dotsPerInch));
        return options.with(this::run);
    }

    private static <F> Set<F> named(List<String> names, F[] known, Function<F, String> ending) {
        return names.stream()
                .map(name -> Arrays.stream(known)
                        .filter(format -> ending.apply(format).equalsIgnoreCase(name.strip()))
                        .findFirst()
                        .orElseThrow(() -> new InputException("There is no format '" + name
                                + "' for this option. Choose from "
                                + Names.list(Arrays.stream(known).map(ending).toList()) + ".")))
                .collect(Collectors.toSet());
    }

    private int run(OpenedStudy study) {
        Plan plan = study.plan();
        List<String> needed =
                plan.graph().withUpstream(steps.isEmpty() ? plan.graph().names() : steps);
        List<Problem> problems = plan.problems().stream()
                .filter(problem -> needed.contains(problem.step()))
                .toList();
        if (!problems.isEmpty()) {
            problems.forEach(options::print);
            return ExitStatus.BAD_INPUT;
        }
        plan.warnings().stream()
                .filter(warning -> needed.contains(warning.step()))
                .forEach(StudyOptions::printWarning);
        Path out = folder == null ? Path.of(study.name() + "-results") : folder;
        OutputFolder.checkWritable(out);
        ProgressBar bar = new ProgressBar(needed.size());
        Run run = new Solver(threads.workers()).start(plan, needed, bar);
        try (Interruption interruption = new Interruption(run)) {
            run.await();
            bar.clear();
            if (run.fault().isPresent()) {
                return root.report(run.fault().get());
            }
            return finish(run, out, interruption.happened());
        }
    }

    private int finish(Run run, Path out, boolean interrupted) {
        new Console(run, root.verbose).print(steps);
        int status = status(run);
        boolean isWritten = false;
        // An interrupted run is written only if it has finished draws to keep.
        Outcome.Status worthKeeping = interrupted ? Outcome.Status.CANCELLED : Outcome.Status.DONE;
        if (status == ExitStatus.DONE
                || run.steps().stream()
                        .map(run::outcome)
                        .anyMatch(outcome -> outcome.status() == worthKeeping
                                && outcome.result().isPresent())) {
            if (folder == null && status == ExitStatus.DONE) {
                OtherStudy.setAside(out, options.source)
                        .ifPresent(kept -> IsothermCommand.ERR.println(
                                out + " held the results of another study, which are now in " + kept + "."));
            }
            OutputFolder.Written written = OutputFolder.save(run, options.source, out, formats, Progress.NONE);
            written.setAside()
                    .forEach(kept -> IsothermCommand.ERR.println(
                            "A file that you made or changed is no part of these results, and is now " + kept + "."));
            IsothermCommand.OUT.println((status == ExitStatus.DONE ? "Results" : "Incomplete results") + " are in "
                    + written.folder() + ". Start with report.html.");
            isWritten = written.folder().equals(out);
        }
        if (!isWritten && Files.exists(out.resolve(RunRecord.FILE_NAME))) {
            IsothermCommand.ERR.println(out + " is unchanged, and still holds the results of an earlier run.");
        }
        return status;
    }

    private int status(Run run) {
        int status = ExitStatus.DONE;
        for (String name : run.steps()) {
            Outcome outcome = run.outcome(name);
            outcome.cause().ifPresent(root::trace);
            if (outcome.status() == Outcome.Status.FAILED || outcome.status() == Outcome.Status.CANCELLED) {
                status = Math.max(status, outcome.isBadInput() ? ExitStatus.BAD_INPUT : ExitStatus.FAILED);
            }
        }
        return status;
    }
}
