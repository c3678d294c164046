package org.isotherm.ui;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.isotherm.ui.session.StudyInput;
import org.isotherm.ui.widgets.Widgets;

/** Opens the workbench's views, and its Welcome page. */
public final class Views {
    public static final String RESULT = "org.isotherm.ui.result";
    public static final String PROBLEMS = "org.isotherm.ui.problems";
    public static final String STUDIES = "org.isotherm.ui.navigator";
    public static final String HELP = "org.isotherm.ui.help";
    public static final String ERROR_LOG = "org.eclipse.pde.runtime.LogView";

    private static final String WELCOME = "org.isotherm.ui.welcome";

    private Views() {}

    public static void show(String id) {
        show(id, null, IWorkbenchPage.VIEW_ACTIVATE);
    }

    /** {@code copy} tells several views of one id apart, and is null for the first. */
    public static Optional<IViewPart> show(String id, String copy, int mode) {
        IWorkbenchPage page = Widgets.page();
        if (page.isPageZoomed() && page.getActiveEditor() != null && !id.equals(RESULT)) {
            // The view would otherwise only peep out from the edge.
            page.setPartState(page.getReference(page.getActiveEditor()), IWorkbenchPage.STATE_RESTORED);
        }
        try {
            return Optional.of(page.showView(id, copy, mode));
        } catch (PartInitException e) {
            ILog.of(Views.class).log(e.getStatus());
            return Optional.empty();
        }
    }

    /** Closes the result views once no editor is left that they could follow. */
    public static void hideIdleResults() {
        IWorkbenchPage page = Widgets.page();
        if (Arrays.stream(page.getEditorReferences())
                .allMatch(editor -> editor.getId().equals(WELCOME))) {
            Arrays.stream(page.getViewReferences())
                    .filter(view -> view.getId().split(":")[0].equals(RESULT))
                    .forEach(page::hideView);
        }
    }

    public static void showWelcome() {
        try {
            Widgets.page().openEditor(new StudyInput(Studies.homeFolder().resolve("Welcome")), WELCOME);
        } catch (PartInitException e) {
            ILog.of(Views.class).log(e.getStatus());
        }
    }
}
