package org.isotherm.ui.editors;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.ui.session.Selection;
import org.isotherm.ui.session.StudyInput;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Widgets;

/** One step in a tab of its own, which takes the whole width of the window while it is in front. */
abstract class StepEditor extends SessionEditor {
    private Selection followed;
    private Composite page;
    private List<?> builtFor = List.of();

    /** Fills a page that has a grid of one column. */
    abstract void build(Composite parent, StudySession study, Step step);

    abstract void show(StudySession study, Step step);

    /** The page is built anew when this changes. */
    List<?> shape(Step step) {
        return List.of(step);
    }

    @Override
    final void createPages(StudySession study) {
        followed = new Selection(study.document());
        page = Widgets.panel(getContainer(), 1);
        addPage(page);
        IWorkbenchPage window = getSite().getPage();
        IPartListener2 zooming = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                partHidden(part);
            }

            @Override
            public void partHidden(IWorkbenchPartReference part) {
                if (part.getPart(false) == StepEditor.this) {
                    zoomLater(window);
                }
            }
        };
        window.addPartListener(zooming);
        page.addDisposeListener(_ -> {
            window.removePartListener(zooming);
            zoomLater(window);
        });
    }

    /** The workbench cannot change its layout while it is telling of a change. */
    private static void zoomLater(IWorkbenchPage window) {
        Display.getCurrent().asyncExec(() -> {
            IEditorPart front = PlatformUI.getWorkbench().isClosing() ? null : window.getActiveEditor();
            if (front != null && window.isPageZoomed() != front instanceof StepEditor) {
                window.setPartState(
                        window.getReference(front),
                        front instanceof StepEditor ? IWorkbenchPage.STATE_MAXIMIZED : IWorkbenchPage.STATE_RESTORED);
            }
        });
    }

    /** It follows a renaming, and comes back when its deletion is undone. */
    private Optional<Step> step(StudySession study) {
        followed.follow();
        if (followed.steps().isEmpty()) {
            followed.set(study.document().step(((StudyInput) getEditorInput()).step()).stream()
                    .toList());
        }
        return followed.steps().stream().findFirst();
    }

    @Override
    final StudyInput currentInput(StudySession study) {
        return new StudyInput(
                study.document().file(),
                step(study).map(StudyPaths::segment).orElse(((StudyInput) getEditorInput()).step()));
    }

    @Override
    final void refresh(StudySession study) {
        Optional<Step> step = step(study);
        List<?> shape = step.<List<?>>map(this::shape).orElse(List.of(this));
        if (!shape.equals(builtFor)) {
            builtFor = shape;
            Widgets.clear(page);
            step.ifPresentOrElse(
                    present -> build(page, study, present),
                    () -> Widgets.paragraph(page, "  The study no longer has this step.", Widgets.Tone.MUTED));
            page.layout(true, true);
        }
        step.ifPresent(present -> show(study, present));
    }

    /** Run, Help and the other commands then act on its step. */
    @Override
    public void setFocus() {
        session().ifPresent(study -> {
            Widgets.restFocus(page);
            step(study)
                    .filter(step -> !study.selection().steps().equals(List.of(step)))
                    .ifPresent(step -> study.select(List.of(step)));
        });
    }

    @Override
    public void reveal(String path) {
        setFocus();
    }
}
