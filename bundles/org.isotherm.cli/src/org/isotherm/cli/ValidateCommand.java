package org.isotherm.cli;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.isotherm.model.Problem;
import org.isotherm.model.Problems;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Dataset;
import org.isotherm.numerics.Workers;
import org.isotherm.solver.Diagnosis;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code isotherm validate}. */
@Command(
        name = "validate",
        description = "List every problem of a study. It reads the datasets, but estimates and solves nothing.")
final class ValidateCommand implements Callable<Integer> {
    @Mixin
    StudyOptions options;

    @Override
    public Integer call() {
        return options.with(this::validate);
    }

    private int validate(OpenedStudy study) {
        Plan plan = study.plan();
        StepGraph graph = plan.graph();
        List<String> datasets = graph.names().stream()
                .filter(name -> graph.withUpstream(List.of(name)).stream()
                        .allMatch(needed -> graph.step(needed) instanceof Dataset))
                .toList();
        Solver solver = new Solver(Workers.allCores());
        Run run = solver.start(plan, datasets, new RunListener() {}).await();
        Problems unreadable = new Problems();
        datasets.stream()
                .filter(name ->
                        plan.problems(name).isEmpty() && run.outcome(name).status() == Outcome.Status.FAILED)
                .forEach(name -> unreadable.add(
                        graph.step(name),
                        run.outcome(name).message()
                                + StudyOptions.describeFix(run.outcome(name).findFix(graph.step(name)))));
        List<Problem> problems = Stream.of(plan.problems(), unreadable.list(), solver.columnProblems(plan))
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Problem::line))
                .toList();
        problems.forEach(options::print);
        plan.warnings().forEach(StudyOptions::printWarning);
        datasets.stream()
                .flatMap(name -> Diagnosis.listWarnings(plan, name, run.outcome(name)).stream())
                .forEach(warning -> IsothermCommand.ERR.println(Console.wrapped("Warning about " + warning.path() + ": "
                        + warning.message() + StudyOptions.describeFix(warning.fix()))));
        if (!problems.isEmpty()) {
            return ExitStatus.BAD_INPUT;
        }
        IsothermCommand.OUT.println(options.source + " has no problems.");
        return ExitStatus.DONE;
    }
}
