package org.isotherm.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.isotherm.numerics.InputException;
import org.isotherm.solver.Catalog;
import org.isotherm.ui.widgets.Widgets;

/** The open studies. One stays open for as long as any editor shows it. For the UI thread only. */
public final class Sessions {
    private static final int WATCH_MILLISECONDS = 3000;
    private static final Map<StudySession, Integer> EDITORS = new LinkedHashMap<>();
    private static final List<Listener> LISTENERS = new ArrayList<>();
    private static Catalog catalog;
    private static IWorkbenchPage followed;

    private Sessions() {}

    /** Hears of every open study. */
    public interface Listener {
        /** Its document, results or selection have changed, or it was opened, closed or brought to the front. */
        void changed(StudySession session);

        /** A run that the user started has ended with a failed step. */
        default void failed(StudySession session) {}
    }

    public static synchronized Catalog catalog() {
        if (catalog == null) {
            catalog = Catalog.installed();
        }
        return catalog;
    }

    public static List<StudySession> all() {
        return List.copyOf(EDITORS.keySet());
    }

    public static Optional<StudySession> find(Path file) {
        return all().stream()
                .filter(session ->
                        session.document().file().equals(file.toAbsolutePath().normalize()))
                .findFirst();
    }

    /** The study of the editor in front. */
    public static Optional<StudySession> active() {
        return Optional.ofNullable(followed)
                .map(IWorkbenchPage::getActiveEditor)
                .filter(SessionPart.class::isInstance)
                .flatMap(editor -> ((SessionPart) editor).session())
                .filter(EDITORS::containsKey);
    }

    /** Opens the study if it is not open yet. Each call needs one of {@link #release}. */
    public static StudySession acquire(Path file, IWorkbenchPage page) {
        StudySession session = find(file).orElseGet(() -> new StudySession(catalog(), file));
        EDITORS.merge(session, 1, Integer::sum);
        if (followed != page) {
            followed = page;
            follow(page);
        }
        return session;
    }

    private static void follow(IWorkbenchPage page) {
        page.addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }

            @Override
            public void partVisible(IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                all().forEach(Sessions::changed);
            }
        });
        Shell window = page.getWorkbenchWindow().getShell();
        watchData(window);
        window.addListener(
                SWT.Activate,
                _ -> window.getDisplay()
                        .asyncExec(
                                () -> all().forEach(session -> session.saving().checkFiles())));
    }

    /** A script may rewrite a data file while the window keeps the focus. */
    private static void watchData(Shell window) {
        window.getDisplay().timerExec(WATCH_MILLISECONDS, () -> {
            if (!window.isDisposed()) {
                all().stream()
                        .map(StudySession::document)
                        .filter(document -> document.plan().hasChangedFiles())
                        .forEach(StudyDocument::refresh);
                watchData(window);
            }
        });
    }

    public static void release(StudySession session) {
        if (EDITORS.merge(session, -1, Integer::sum) == 0) {
            EDITORS.remove(session);
            session.close();
            changed(session);
        }
    }

    /** Opens an editor, or brings it to the front. */
    public static SessionPart edit(StudyInput input, String editor) {
        try {
            return (SessionPart) Widgets.page().openEditor(input, editor);
        } catch (PartInitException e) {
            throw new InputException(e.getMessage(), e);
        }
    }

    /** The listener hears for as long as the control lives. */
    public static void listen(Control owner, Listener listener) {
        LISTENERS.add(listener);
        owner.addDisposeListener(_ -> LISTENERS.remove(listener));
    }

    static void changed(StudySession session) {
        tell(listener -> listener.changed(session));
    }

    static void failed(StudySession session) {
        tell(listener -> listener.failed(session));
    }

    private static void tell(Consumer<Listener> news) {
        for (Listener listener : List.copyOf(LISTENERS)) {
            if (LISTENERS.contains(listener) && !PlatformUI.getWorkbench().isClosing()) {
                news.accept(listener);
            }
        }
    }
}
