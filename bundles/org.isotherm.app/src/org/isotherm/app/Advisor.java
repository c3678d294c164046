package org.isotherm.app;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.isotherm.ui.Studies;
import org.isotherm.ui.Views;
import org.isotherm.ui.commands.RunStatus;
import org.isotherm.ui.session.Keeper;
import org.isotherm.ui.widgets.Widgets;

/** Sets up the workbench's one window. */
final class Advisor extends WorkbenchAdvisor {
    private final List<String> studies;
    private final Arrivals arrivals;
    private boolean focusWasLost;

    Advisor(List<String> studies, Arrivals arrivals) {
        this.arrivals = arrivals;
        this.studies = studies;
    }

    @Override
    public void initialize(IWorkbenchConfigurer workbench) {
        workbench.setSaveAndRestore(true);
        // The Progress view knows only the jobs that start after this service has.
        workbench.getWorkbench().getProgressService();
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new ActionBarAdvisor(bars) {
                    @Override
                    protected void fillStatusLine(IStatusLineManager line) {
                        line.add(new RunStatus(window.getWindow()));
                    }
                };
            }

            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(1760, screen.width), Math.min(1000, screen.height)));
                window.setTitle("Isotherm");
                window.setShowCoolBar(true);
                window.setShowStatusLine(true);
            }
        };
    }

    @Override
    public void postStartup() {
        if (studies.isEmpty() && Widgets.page().getEditorReferences().length == 0) {
            Views.showWelcome();
        }
        Studies.recover();
        studies.forEach(Studies::open);
        Views.hideIdleResults();
        arrivals.watch();
    }

    /** On GTK no key works while nothing has the focus, as when the Progress view is active but empty. */
    @Override
    public void eventLoopIdle(Display display) {
        IWorkbenchWindow window = getWorkbenchConfigurer().getWorkbench().getActiveWorkbenchWindow();
        if (window != null && window.getActivePage() != null && display.getActiveShell() == window.getShell()) {
            Control focus = display.getFocusControl();
            boolean lost = focus == null || focus == window.getShell();
            if (lost && !focusWasLost) {
                Optional.ofNullable(window.getActivePage().getActiveEditor()).ifPresent(IWorkbenchPart::setFocus);
            }
            focusWasLost = lost;
        }
        super.eventLoopIdle(display);
    }

    @Override
    public void postShutdown() {
        Keeper.flush();
    }
}
