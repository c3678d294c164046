package org.isotherm.ui.editors;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablesSource;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.isotherm.numerics.InputException;
import org.isotherm.ui.Studies;
import org.isotherm.ui.Views;
import org.isotherm.ui.editors.source.SourcePage;
import org.isotherm.ui.session.SessionPart;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StudyInput;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.FileDrops;
import org.isotherm.ui.widgets.ScrolledPage;
import org.isotherm.ui.widgets.Widgets;

/** What all editors of a study share: its session, and with it one undo history and one dirty mark. */
abstract class SessionEditor extends MultiPageEditorPart implements SessionPart, ISaveablesSource {
    private StudySession session;
    private String fault = "";
    private Label notice;
    private boolean dirty;
    private boolean shown;

    /** Adds the pages. */
    abstract void createPages(StudySession study);

    /** Brings what is in view up to date. */
    abstract void refresh(StudySession study);

    /** The input as it should be now, after Save As or a renaming. */
    abstract StudyInput currentInput(StudySession study);

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        setPartName(input.getName());
        try {
            session = Sessions.acquire(((StudyInput) input).file(), site.getPage());
        } catch (InputException e) {
            // As when the file went while the workbench was closed.
            fault = e.getMessage();
        }
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        Composite outer = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(outer);
        notice = Widgets.paragraph(outer, "", Widgets.Tone.WARNING);
        Composite pages = new Composite(outer, SWT.NONE);
        Widgets.fill(pages);
        return pages;
    }

    @Override
    protected final void createPages() {
        if (session == null) {
            Widgets.show(notice, false);
            ScrolledPage page = new ScrolledPage(getContainer(), 1);
            Widgets.paragraph(page.body(), "The study cannot be opened. " + fault, Widgets.Tone.ERROR);
            addPage(page.control());
        } else {
            createPages(session);
            FileDrops.accept(getContainer(), file -> Studies.importData(session, file));
            Sessions.listen(getContainer(), changed -> {
                if (changed == session) {
                    update();
                }
            });
        }
        if (getPageCount() == 1) {
            ((CTabFolder) getContainer()).setTabHeight(0);
        }
    }

    @Override
    protected void pageChange(int page) {
        update();
        super.pageChange(page);
    }

    private void update() {
        if (session == null) {
            return;
        }
        StudyInput input = currentInput(session);
        if (!input.equals(getEditorInput())) {
            setInputWithNotify(input);
            setPartName(input.getName());
        }
        if (dirty != isDirty()) {
            dirty = !dirty;
            firePropertyChange(PROP_DIRTY);
        }
        boolean blocked = !session.isEditable()
                && !(getControl(Math.max(0, getActivePage())).getData() instanceof SourcePage);
        Widgets.setOptionalText(
                notice,
                blocked
                        ? "  This page is locked, since the text on the study's Source page has a fault. Correct it, or undo the typing."
                        : session.document().isRecovered()
                                ? "  Edits that were unsaved when Isotherm last stopped are back. Save them, or drop them with File > Revert."
                                : "");
        getControl(Math.max(0, getActivePage())).setEnabled(!blocked);
        if (getSite().getPage().isPartVisible(this) || !shown) {
            shown = true;
            refresh(session);
        }
    }

    @Override
    public Optional<StudySession> session() {
        return Optional.ofNullable(session);
    }

    @Override
    public Saveable[] getSaveables() {
        return session().map(StudySession::saving).stream().toArray(Saveable[]::new);
    }

    @Override
    public Saveable[] getActiveSaveables() {
        return getSaveables();
    }

    @Override
    public boolean isDirty() {
        return session != null && session.document().isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        session.saving().doSave(monitor);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return session != null;
    }

    @Override
    public void doSaveAs() {
        session.saving().saveAs();
    }

    @Override
    public void dispose() {
        super.dispose();
        session().ifPresent(Sessions::release);
        Display.getCurrent().asyncExec(() -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                Views.hideIdleResults();
            }
        });
    }
}
