package org.isotherm.solver.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Declarations;
import org.isotherm.model.MainResults;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Dataset;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.results.export.Outline;
import org.isotherm.results.export.Report;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;

/** Makes the report of a finished run. */
public final class RunReport {
    private static final int MOST_MAIN = 3;

    private RunReport() {}

    public static Report of(Run run, String fallbackTitle) {
        Study study = run.plan().study();
        PathRedaction redaction = new PathRedaction(run.plan());
        List<Report.Section> sections = run.plan().graph().names().stream()
                .filter(run.steps()::contains)
                .map(name -> section(run, name, redaction))
                .toList();
        return new Report(
                Objects.requireNonNullElse(study.getTitle(), fallbackTitle),
                Objects.toString(study.getDescription(), ""),
                Objects.toString(study.getCredits(), ""),
                sections);
    }

    /**
     * Without marks, the main steps are the last that have a headline result or a figure and that no other such step
     * uses.
     */
    public static Outline outline(Run run) {
        StepGraph graph = run.plan().graph();
        List<String> done = graph.names().stream()
                .filter(name ->
                        run.steps().contains(name) && run.outcome(name).result().isPresent())
                .toList();
        List<String> main = done.stream()
                .filter(name -> MainResults.isMarked(graph.step(name)))
                .toList();
        if (main.isEmpty()) {
            List<String> headlined = done.stream()
                    .filter(name -> !run.outcome(name)
                            .result()
                            .orElseThrow()
                            .quantities()
                            .isEmpty())
                    .toList();
            List<String> telling = headlined.isEmpty()
                    ? done.stream()
                            .filter(name -> !run.outcome(name)
                                    .result()
                                    .orElseThrow()
                                    .figures()
                                    .isEmpty())
                            .toList()
                    : headlined;
            List<String> last = new ArrayList<>(telling.stream()
                    .filter(name -> telling.stream().noneMatch(other -> graph.needs(other, name)))
                    .toList());
            Collections.reverse(last);
            main = last.stream().limit(MOST_MAIN).toList();
        }
        return new Outline(
                main,
                run.steps().stream()
                        .map(name -> new Outline.Node(
                                name,
                                graph.inputs(name),
                                graph.step(name) instanceof Dataset,
                                Declarations.help(graph.step(name).eClass())))
                        .toList());
    }

    private static Report.Completion describeCompletion(Run run, String name, PathRedaction redaction) {
        Outcome outcome = run.outcome(name);
        String reason = redaction.apply(outcome.message());
        return switch (outcome.status()) {
            case DONE -> Report.Completion.DONE;
            case FAILED -> new Report.Completion(Report.Status.FAILED, name, "This step failed. " + reason);
            case CANCELLED ->
                new Report.Completion(
                        Report.Status.CANCELLED,
                        outcome.result().isPresent() ? name : "",
                        "This step was cancelled. " + reason);
            case SKIPPED ->
                new Report.Completion(Report.Status.SKIPPED, findOrigin(run, name), "This step was skipped. " + reason);
        };
    }

    /** Inputs precede their users, so the first upstream step that is not done caused the skip. */
    private static String findOrigin(Run run, String name) {
        return run.plan().graph().withUpstream(List.of(name)).stream()
                .filter(step -> run.steps().contains(step) && run.outcome(step).status() != Outcome.Status.DONE)
                .findFirst()
                .orElse(name);
    }

    private static Report.Section section(Run run, String name, PathRedaction redaction) {
        Step step = run.plan().graph().step(name);
        TableBuilder settings = new TableBuilder("parameter", "symbol", "value", "unit", "label", "default");
        Setting.within(step).stream()
                .filter(setting -> !setting.text().isEmpty())
                .forEach(setting -> settings.row(
                        setting.path(),
                        setting.parameter().symbol(),
                        setting.text(),
                        setting.parameter().unit(),
                        setting.parameter().label(),
                        setting.parameter().defaultText()));
        return new Report.Section(
                StudyPaths.segment(step),
                Declarations.label(step.eClass()),
                findDescription(step),
                describeCompletion(run, name, redaction),
                run.outcome(name).result().map(redaction::applyToNotes),
                settings.build());
    }

    /** A description that repeats that of a previous step came with a copy, which may have been edited since. */
    private static String findDescription(Step step) {
        boolean isCopied = ((Study) step.eContainer())
                .getSteps().stream()
                        .takeWhile(previous -> previous != step)
                        .anyMatch(previous -> previous.eClass() == step.eClass()
                                && Objects.equals(previous.getDescription(), step.getDescription()));
        return isCopied ? "" : Objects.toString(step.getDescription(), "");
    }
}
