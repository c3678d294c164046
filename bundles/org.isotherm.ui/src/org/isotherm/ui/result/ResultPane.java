package org.isotherm.ui.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.isotherm.model.Fix;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Names;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.results.export.ExportNote;
import org.isotherm.results.figure.Chart;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.analysis.Comparison;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StepState;
import org.isotherm.ui.session.StudyDocument;
import org.isotherm.ui.session.StudyRunner;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.FixLinks;
import org.isotherm.ui.widgets.Widgets;

/** The result of the selected step, or the comparison of several, with a plain mark when it is stale. */
public final class ResultPane {
    private static final Result NOTHING = Result.builder().build();
    private static final int LEAST_HEIGHT_FOR_DEFINITION = 540;
    private static final int LEAST_FIGURE_HEIGHT = 210;
    private static final int MAX_STATUS_COUNT = 4;
    private static final int TRACE_HEIGHT = 210;
    private static final int TRACE_MILLISECONDS = 300;
    private static final int PATIENCE_MILLISECONDS = 400;

    private final StudyDocument document;
    private final StudyRunner runner;
    private final ScrolledComposite scroller;
    private final Composite panel;
    private final Label title;
    private final StudySession session;
    private final Label status;
    private final FixLinks fixLinks;
    private final Label warning;
    private final Headlines headlines;
    private final ResultTabs tabs;
    private final FigurePanel trace;
    private final Runnable followTrace = this::showTrace;
    private final Runnable settle = this::settle;
    private List<Step> steps = List.of();
    private List<Step> shownSteps = List.of();
    private List<Result> shownResults = List.of();
    private boolean shownLive;
    private List<Object> fittedFor = List.of();

    public ResultPane(Composite parent, StudySession session) {
        this.session = session;
        document = session.document();
        runner = session.runner();
        scroller = Widgets.paint(new ScrolledComposite(parent, SWT.V_SCROLL), Widgets.ink());
        panel = Widgets.panel(scroller, 1);
        scroller.setContent(panel);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, _ -> fit());
        panel.addDisposeListener(_ -> session.watch(panel, List.of()));
        GridLayoutFactory.fillDefaults()
                .extendedMargins(12, 12, 4, 6)
                .spacing(6, 4)
                .applyTo(panel);
        title = Widgets.heading(panel, "", 0);

        status = Widgets.paragraph(panel, "", Widgets.Tone.WARNING);
        fixLinks = new FixLinks(panel, session::apply);
        trace = new FigurePanel(panel);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, TRACE_HEIGHT).applyTo(trace.control());

        headlines = new Headlines(panel);
        warning = Widgets.paragraph(panel, "", Widgets.Tone.WARNING);
        tabs = new ResultTabs(
                panel,
                () -> document.file().getParent(),
                () -> session.runAfresh(steps()),
                (menu, figure, view) -> new FigureEdits(session, steps, figure, view).fill(menu));
        present(NOTHING, List.of(), false, UnaryOperator.identity());
    }

    public Control control() {
        return scroller;
    }

    /** Opens on the tables, and on this one if there is one of its name. */
    public void preferTable(String name) {
        tabs.preferTable(name);
    }

    private List<String> steps() {
        return steps.stream().map(StudyPaths::segment).toList();
    }

    /** In live mode the previous curves stay as ghosts. */
    public void show(List<Step> selected) {
        boolean live = session.isLive();
        steps = selected;
        session.watch(panel, steps);
        Widgets.setOptionalText(
                title,
                steps.isEmpty()
                        ? ""
                        : (steps.size() == 1 ? "Result of " : "Comparison of ")
                                + Names.list(steps())
                                + (Sessions.all().size() > 1
                                        ? " in " + document.file().getFileName()
                                        : ""));
        if (!isAboutToFollow()) {
            showStatus();
        }
        showTrace();
        Map<String, Result> results = new LinkedHashMap<>();
        steps().forEach(name -> runner.result(name).ifPresent(result -> results.put(name, result)));
        List<Result> current = List.copyOf(results.values());
        boolean sameResults = current.size() == shownResults.size()
                && IntStream.range(0, current.size()).allMatch(i -> current.get(i) == shownResults.get(i));
        if (!sameResults || !steps.equals(shownSteps) || live != shownLive) {
            Result before = live && steps.size() == 1
                    ? runner.previousResult(steps().getFirst()).orElse(NOTHING)
                    : NOTHING;
            present(
                    current.isEmpty()
                            ? NOTHING
                            : steps.size() == 1
                                    ? current.getFirst()
                                    : Comparison.of(document.plan().graph(), results),
                    current,
                    steps.equals(shownSteps),
                    figure -> withGhost(figure, before));
            shownResults = current;
            shownSteps = steps;
            shownLive = live;
        }
        headlines.markStale(steps().stream().anyMatch(name -> runner.state(name) != StepState.CURRENT));
        fitIfChanged();
        panel.getDisplay().timerExec(live ? PATIENCE_MILLISECONDS : -1, settle);
    }

    /**
     * In live mode a new result usually comes at once, and a line that said so would push the figure down and up at
     * each move. The grey numbers tell of the wait meanwhile.
     */
    private boolean isAboutToFollow() {
        return session.isLive()
                && steps.equals(shownSteps)
                && status.getText().isEmpty()
                && steps().stream().map(runner::state).allMatch(Set.of(StepState.STALE, StepState.RUNNING)::contains);
    }

    /** Does what live mode has put off, once the changes pause. */
    private void settle() {
        if (!panel.isDisposed() && steps.stream().allMatch(step -> step.eContainer() == document.study())) {
            showStatus();
            fit();
        }
    }

    private void fitIfChanged() {
        List<Object> content = List.of(title.getText(), status.getText(), warning.getText(), shownResults.isEmpty());
        if (!content.equals(fittedFor)) {
            fittedFor = content;
            fit();
        }
    }

    /** In a small view the definition gives way, and the rest scrolls, so that the figure stays readable. */
    private void fit() {
        headlines.showDefinition(scroller.getSize().y >= LEAST_HEIGHT_FOR_DEFINITION);
        scroller.setMinHeight(panel.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y
                + (shownResults.isEmpty() ? 0 : LEAST_FIGURE_HEIGHT));
        panel.layout(true, true);
    }

    /** The warnings of the results that are compared hold for their comparison too. */
    private void present(Result result, List<Result> sources, boolean sameStep, UnaryOperator<Figure> onScreen) {
        if (headlines.show(result.quantities()) || !sameStep || !session.isLive()) {
            fittedFor = List.of();
        }
        List<String> warnings = sources.stream()
                .flatMap(source -> source.notes().stream())
                .filter(note -> note.level() == Note.Level.WARNING)
                .map(Note::text)
                .distinct()
                .toList();
        Widgets.setOptionalText(
                warning,
                warnings.isEmpty()
                        ? ""
                        : session.insertLabels(warnings.getFirst(), steps)
                                + (warnings.size() > 1 ? " (" + (warnings.size() - 1) + " more under Notes.)" : ""));
        String studyTitle = Objects.toString(document.plan().study().getTitle(), "");
        List<String> stepNames = steps();
        tabs.show(result, sameStep, onScreen, table -> ExportNote.compose(table, result, studyTitle, stepNames));
    }

    private void showTrace() {
        if (panel.isDisposed()) {
            return;
        }
        Optional<Figure> course =
                steps().stream().flatMap(step -> runner.trace(step).stream()).findFirst();
        Widgets.show(trace.control(), course.isPresent());
        course.ifPresent(trace::show);
        if (runner.isRunning()) {
            panel.getDisplay().timerExec(TRACE_MILLISECONDS, followTrace);
        }
    }

    private void showStatus() {
        boolean faulty = steps().stream()
                .map(runner::state)
                .anyMatch(state -> state == StepState.FAILED || state == StepState.INVALID);
        Widgets.setInk(
                status,
                (steps.isEmpty() ? Widgets.Tone.MUTED : faulty ? Widgets.Tone.ERROR : Widgets.Tone.WARNING).colour());
        String text = steps().stream()
                .filter(name -> !remark(name).isEmpty())
                .map(name -> (steps.size() > 1 ? name + ": " : "") + remark(name))
                .limit(MAX_STATUS_COUNT)
                .collect(Collectors.joining("\n"));
        if (steps.isEmpty()) {
            text = document.study().getSteps().isEmpty()
                    ? "Drop a data file here, or press Add, to make the first step."
                    : "Select a step to see its result, or several to compare them.";
        }
        Widgets.setOptionalText(status, session.insertLabels(text, steps));
        fixLinks.showFixes(steps().stream()
                .flatMap(name -> findFix(name).stream())
                .distinct()
                .limit(MAX_STATUS_COUNT)
                .toList());
    }

    /** Returns the quick fix of a failed step, or that of the upstream step that caused a step to be skipped. */
    private Optional<Fix> findFix(String name) {
        StepState state = runner.state(name);
        if (state != StepState.FAILED && state != StepState.SKIPPED) {
            return Optional.empty();
        }
        // The order is topological, so the first step that is not done is the root cause.
        return document.plan().graph().withUpstream(List.of(name)).stream()
                .filter(step -> state == StepState.SKIPPED || step.equals(name))
                .filter(step -> runner.currentOutcome(step)
                        .filter(outcome -> outcome.status() != Outcome.Status.DONE)
                        .isPresent())
                .findFirst()
                .flatMap(step -> runner.state(step) == StepState.INVALID
                        ? document.problems(step).getFirst().fix()
                        : runner.currentOutcome(step)
                                .flatMap(outcome ->
                                        outcome.findFix(document.plan().graph().step(step))));
    }

    private String remark(String name) {
        String outdated = runner.result(name).isPresent() ? " The result below is from earlier settings." : "";
        return switch (runner.state(name)) {
            case CURRENT ->
                runner.formerNames(name).isEmpty()
                        ? ""
                        : "The numbers are current, but labels may still say " + Names.list(runner.formerNames(name))
                                + ". Press Run to renew them.";
            case NOT_RUN -> session.isBusy() ? "Not run yet." : "Not run yet. Press Run or F9.";
            case STALE -> "Stale: the study or its data changed after this result. Press Run or F9.";
            case PARTIAL -> "Partial: the run was cancelled before it had finished.";
            case RUNNING -> "Running…" + outdated;
            case INVALID ->
                "This step cannot run: " + document.problems(name).getFirst().message() + outdated;
            case FAILED ->
                "Failed: " + runner.currentOutcome(name).orElseThrow().message() + outdated;
            case SKIPPED ->
                "Skipped: " + runner.currentOutcome(name).orElseThrow().message() + outdated;
        };
    }

    private static Figure withGhost(Figure figure, Result before) {
        Chart earlier = before.figures().stream()
                .filter(old -> old.name().equals(figure.name()))
                .map(Figure::chart)
                .findFirst()
                .orElse(null);
        if (!(figure.chart() instanceof XyChart now) || !(earlier instanceof XyChart old)) {
            return figure;
        }
        List<Series> series = new ArrayList<>();
        old.series().stream()
                .filter(line -> line.style() == Series.Style.LINE)
                .forEach(line -> series.add(Series.line(series.isEmpty() ? "Before" : "", line.x(), line.y())
                        .styled(Series.Style.FAINT)));
        series.addAll(now.series());
        return new Figure(figure.name(), figure.title(), new XyChart(now.x(), now.y(), series));
    }
}
