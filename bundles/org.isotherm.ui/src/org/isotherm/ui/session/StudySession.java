package org.isotherm.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.isotherm.model.Fix;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Scenario;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.Diagnosis;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;
import org.isotherm.ui.widgets.Background;
import org.isotherm.ui.widgets.Prompts;

/** An open study, as all its editors and views share it: document, results and selection. For the UI thread only. */
public final class StudySession {
    private final StudyDocument document;
    private final StudyRunner runner;
    private final Selection selection;
    private final AutoRunner autoRunner;
    private final StudySaving saving;
    private final Background writing = new Background();
    private final Map<Control, List<Step>> inView = new LinkedHashMap<>();
    private final List<Runnable> afterRecall = new ArrayList<>();
    private Study recalledFor;
    private List<Diagnosis> diagnoses;
    private Run usersRun;
    private String summary = "";
    private boolean live;
    private boolean showsFault;

    StudySession(Catalog catalog, Path file) {
        document = new StudyDocument(catalog, file);
        runner = new StudyRunner(document, Preferences.workers(), this::showFault);
        selection = new Selection(document);
        autoRunner = new AutoRunner(this);
        saving = new StudySaving(this);
        document.onChange(this::edited);
        runner.onChange(this::ran);
        // The first scenario is the step whose result a reader most likely came for.
        List<Step> steps = document.study().getSteps();
        selection.set(List.of(steps.stream()
                .filter(Scenario.class::isInstance)
                .map(EObject.class::cast)
                .findFirst()
                .orElse(steps.isEmpty() ? document.study() : steps.getLast())));
        recall();
    }

    public StudyDocument document() {
        return document;
    }

    public StudyRunner runner() {
        return runner;
    }

    public Selection selection() {
        return selection;
    }

    public StudySaving saving() {
        return saving;
    }

    private void recall() {
        recalledFor = document.study();
        runner.recall(() -> {
            autoRunner.request();
            List<Runnable> waiting = List.copyOf(afterRecall);
            afterRecall.clear();
            waiting.forEach(Runnable::run);
        });
    }

    private void edited() {
        selection.follow();
        if (document.study() != recalledFor) {
            recall();
        }
        diagnoses = null;
        autoRunner.request();
        Sessions.changed(this);
    }

    private void ran() {
        diagnoses = null;
        if (usersRun != null && !runner.isRunning()) {
            Run ended = usersRun;
            usersRun = null;
            summary = "Last run: " + RunSummary.of(ended, runner.lastSeconds());
            if (ended.steps().stream()
                    .map(ended::outcome)
                    .anyMatch(outcome -> outcome != null && outcome.status() == Outcome.Status.FAILED)) {
                Sessions.failed(this);
            }
        }
        Sessions.changed(this);
    }

    public void select(List<?> elements) {
        if (!elements.equals(selection.elements())) {
            selection.set(elements);
            autoRunner.request();
            Sessions.changed(this);
        }
    }

    /** Notes whose results a view or editor shows, which Run and live mode then keep current. */
    public void watch(Control viewer, List<Step> steps) {
        if (!steps.equals(Objects.requireNonNullElse(
                steps.isEmpty() ? inView.remove(viewer) : inView.put(viewer, steps), List.of()))) {
            autoRunner.request();
        }
    }

    public List<String> stepsInView() {
        List<Step> shown = inView.keySet().stream()
                .filter(Control::isVisible)
                .flatMap(viewer -> inView.get(viewer).stream())
                .toList();
        return (shown.isEmpty() ? selection.steps() : shown)
                .stream()
                        .filter(step -> step.eContainer() == document.study())
                        .map(StudyPaths::segment)
                        .distinct()
                        .toList();
    }

    /** False while the Source page holds text that is no study, which any other edit would lose. */
    public boolean isEditable() {
        return document.refusedSource().isEmpty();
    }

    public boolean isLive() {
        return live;
    }

    public void toggleLive() {
        live = !live;
        autoRunner.request();
        Sessions.changed(this);
    }

    /** Everything that is wrong with the study as it stands, errors first. */
    public List<Diagnosis> diagnoses() {
        if (diagnoses == null) {
            diagnoses = Stream.concat(
                            document.refusedSource().map(source -> Diagnosis.ofInvalidSource(source.reason())).stream(),
                            Diagnosis.listAll(document.plan(), runner.problems(), runner::currentOutcome).stream())
                    .toList();
        }
        return diagnoses;
    }

    /** Replaces the parameter names in {@code text} with labels, as far as the diagnoses of {@code steps} name them. */
    public String insertLabels(String text, List<Step> steps) {
        String labelled = text;
        for (Diagnosis diagnosis : diagnoses()) {
            if (steps.stream().map(StudyPaths::segment).anyMatch(diagnosis::isWithin)) {
                labelled = diagnosis.insertLabels(labelled);
            }
        }
        return labelled;
    }

    /** Runs the selected steps and those in view; with nothing selected, all. */
    public void runSelected() {
        List<String> selected =
                selection.stepsWithGroups().stream().map(StudyPaths::segment).toList();
        if (selected.isEmpty()) {
            runAll();
        } else {
            run(
                    () -> Stream.concat(
                                    selection.stepsWithGroups().stream().map(StudyPaths::segment),
                                    stepsInView().stream())
                            .toList(),
                    true);
        }
    }

    public void runAll() {
        run(() -> document.plan().graph().names(), false);
    }

    private void run(Supplier<List<String>> targets, boolean renewsLabels) {
        if (!prepareRun()) {
            return;
        }
        if (runner.isRecalling()) {
            afterRecall.add(() -> run(targets, renewsLabels));
        } else {
            List<String> renamed = targets.get().stream()
                    .filter(step -> renewsLabels && !runner.formerNames(step).isEmpty())
                    .toList();
            runner.renewLabels(renamed);
            List<String> due = targets.get().stream()
                    .filter(step -> renamed.contains(step) || runner.state(step) != StepState.CURRENT)
                    .toList();
            if (due.isEmpty()) {
                summary = "The results were already current, so nothing ran.";
                Sessions.changed(this);
            } else {
                usersRun = renamed.isEmpty() ? runner.start(due) : runner.startAfresh(due);
            }
        }
    }

    /** Works these steps out without kept results, so that they have their files and their present labels. */
    public Optional<Run> runAfresh(List<String> steps) {
        if (!prepareRun()) {
            return Optional.empty();
        }
        runner.renewLabels(steps);
        usersRun = runner.startAfresh(steps);
        return Optional.of(usersRun);
    }

    private boolean prepareRun() {
        if (!isAllAccepted()) {
            return false;
        }
        document.refresh();
        autoRunner.yieldToUser();
        runner.solver().use(Preferences.workers());
        return true;
    }

    /** False if the screen holds text that the study has refused, which the user is then told and shown. */
    boolean isAllAccepted() {
        Optional<Diagnosis> refused = document.refusedSource()
                .map(refusal -> Diagnosis.ofInvalidSource(refusal.reason()))
                .or(() -> document.refusedTexts().stream()
                        .findFirst()
                        .map(problem -> Diagnosis.of(Diagnosis.Kind.INVALID, problem)));
        refused.ifPresent(fault -> {
            Prompts.error(
                    "Some text is not valid",
                    (fault.path().isEmpty()
                                    ? "Correct the Source page, or undo the typing, first. "
                                    : "Correct or reset " + fault.path() + " first. ")
                            + fault.message());
            reveal(fault.path());
        });
        return refused.isEmpty();
    }

    /** Brings the study's editor to the front, at the field, part or step with this path. */
    public void reveal(String path) {
        Parts.nearest(document.study(), path).ifPresent(part -> select(List.of(part)));
        Sessions.edit(new StudyInput(document.file()), StudyInput.EDITOR).reveal(path);
    }

    public void apply(Fix fix) {
        if (isEditable()) {
            document.edit(fix.label(), () -> fix.applyTo(document.study()));
        }
    }

    /** For writing what a run gave. Its progress follows the run's, and Cancel stops it too. */
    public Background writing() {
        return writing;
    }

    public Optional<Background.Activity> activity() {
        return runner.activity().or(writing::activity);
    }

    public boolean isBusy() {
        return activity().isPresent() || runner.isRecalling();
    }

    /** How the last run that the user started went. */
    public String summary() {
        return summary;
    }

    public void cancel() {
        afterRecall.clear();
        runner.cancel();
        writing.cancel();
        Sessions.changed(this);
    }

    private void showFault(Throwable fault) {
        ILog.of(StudySession.class).error("A run met an unexpected error.", fault);
        // Show one dialog at a time: in live mode every move of a slider may repeat the fault.
        if (!showsFault) {
            showsFault = true;
            Prompts.error("The run failed", Outcome.explain(fault));
            showsFault = false;
        }
    }

    void close() {
        autoRunner.stop();
        writing.cancel();
        runner.dispose();
        document.close();
    }
}
