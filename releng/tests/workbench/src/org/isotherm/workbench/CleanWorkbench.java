package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.isotherm.solver.Solver;
import org.isotherm.ui.session.Keeper;
import org.isotherm.ui.widgets.Background;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts each test with no editor, view or kept result, and fails it if anything reaches the error log. */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, _) -> logged.add(status);

    /** A dialog that no test answers would block for ever, so it is closed and counts as an error. */
    private final Listener dialogGuard = event -> {
        if (event.widget instanceof Shell shell
                && shell.getData() instanceof Dialog
                && !(shell.getData() instanceof WizardDialog)) {
            shell.getDisplay().timerExec(5000, () -> {
                if (!shell.isDisposed()) {
                    logged.add(Status.error("Unexpected dialog: "
                            + Robot.all(shell, Label.class).stream()
                                    .map(Label::getText)
                                    .toList()));
                    shell.close();
                }
            });
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        Robot.page().closeAllEditors(false);
        Arrays.stream(Robot.page().getViewReferences()).forEach(Robot.page()::hideView);
        Keeper.flush();
        Keeper.store().clear();
        Robot.window().forceActive();
        logged.clear();
        Platform.addLogListener(listener);
        Display.getCurrent().addFilter(SWT.Show, dialogGuard);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Robot.page().closeAllEditors(false);
        AtomicBoolean drained = new AtomicBoolean();
        Display.getCurrent().asyncExec(() -> drained.set(true));
        Robot.waitUntil(
                "all work has stopped",
                () -> drained.get()
                        && Stream.of(Solver.JOB_FAMILY, Background.class)
                                .allMatch(family -> Job.getJobManager().find(family).length == 0));
        Platform.removeLogListener(listener);
        Display.getCurrent().removeFilter(SWT.Show, dialogGuard);
        assertEquals(List.of(), logged);
    }
}
