package org.isotherm.ui.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.StatusLineLayoutData;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.services.IEvaluationService;
import org.isotherm.solver.Diagnosis;
import org.isotherm.ui.Views;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Background;
import org.isotherm.ui.widgets.Widgets;

/** The status line: how the last run went, how far the present one is, and the count of problems. */
public final class RunStatus extends ContributionItem {
    private static final int POLL_MILLISECONDS = 150;

    private final IWorkbenchWindow window;
    private final Runnable poll = this::refresh;
    private Link problems;
    private ProgressBar bar;
    private List<Object> commandState = List.of();

    public RunStatus(IWorkbenchWindow window) {
        super("org.isotherm.ui.status");
        this.window = window;
    }

    @Override
    public void fill(Composite parent) {
        // The status line would stretch the bar, which then draws itself along the lower edge.
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayoutData(size(160));
        GridLayoutFactory.fillDefaults().applyTo(holder);
        bar = new ProgressBar(holder, SWT.SMOOTH);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(bar);
        bar.setMaximum(1000);
        bar.setVisible(false);

        problems = new Link(parent, SWT.NONE);
        problems.setLayoutData(size(230));
        problems.addListener(SWT.Selection, _ -> Views.show(Views.PROBLEMS));
        Sessions.listen(bar, new Sessions.Listener() {
            @Override
            public void changed(StudySession session) {
                refresh();
                // Activating a part clears the line after this has been heard.
                bar.getDisplay().timerExec(POLL_MILLISECONDS, poll);
            }

            @Override
            public void failed(StudySession session) {
                if (Sessions.active().equals(Optional.of(session))) {
                    Views.show(Views.PROBLEMS, null, IWorkbenchPage.VIEW_VISIBLE);
                }
            }
        });
    }

    private static StatusLineLayoutData size(int width) {
        StatusLineLayoutData data = new StatusLineLayoutData();
        data.widthHint = width;
        return data;
    }

    private void refresh() {
        if (bar.isDisposed()) {
            return;
        }
        Optional<StudySession> active = Sessions.active();
        Optional<Background.Activity> activity = Stream.concat(active.stream(), Sessions.all().stream())
                .flatMap(session -> session.activity().stream())
                .findFirst();
        ((IStatusLineManager) getParent())
                .setMessage(activity.map(Background.Activity::text)
                        .or(() -> active.map(StudySession::summary))
                        .orElse("")
                        .replace("&", "&&"));
        bar.setVisible(activity.isPresent());
        bar.setSelection(activity.map(now -> (int) (1000 * now.fraction())).orElse(0));
        problems.setLinkForeground(Widgets.Tone.LINK.colour());
        problems.setText(active.map(session -> count(session.diagnoses())).orElse(""));
        if (activity.isPresent()) {
            bar.getDisplay().timerExec(POLL_MILLISECONDS, poll);
        }
        refreshCommands(List.of(
                active, activity.isPresent(), active.map(session -> List.of(session.isLive(), session.isEditable()))));
    }

    private void refreshCommands(List<Object> state) {
        if (!state.equals(commandState)) {
            commandState = state;
            window.getService(ICommandService.class).refreshElements(LiveHandler.COMMAND, null);
            window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
        }
    }

    private static String count(List<Diagnosis> diagnoses) {
        long errors = diagnoses.stream()
                .filter(diagnosis -> diagnosis.kind().isError())
                .count();
        long warnings = diagnoses.stream()
                .filter(diagnosis -> diagnosis.kind() == Diagnosis.Kind.WARNING)
                .count();
        String text = Stream.of(count(errors, "problem"), count(warnings, "warning"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return diagnoses.isEmpty() ? "" : "<a>" + (text.isEmpty() ? diagnoses.size() + " skipped" : text) + "</a>";
    }

    private static String count(long number, String thing) {
        return number == 0 ? "" : number + " " + thing + (number == 1 ? "" : "s");
    }
}
