package org.isotherm.app;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.isotherm.ui.Studies;
import org.isotherm.ui.widgets.Widgets;

/** Opens the studies that the desktop sends, once the window is ready for them. */
final class Arrivals {
    private static final int POLLING_MILLISECONDS = 300;

    private final Display display;
    private final Optional<Inbox> inbox;
    private final Queue<List<String>> waiting = new ArrayDeque<>();

    /** macOS sends its studies as events, the first of them before there is a window. */
    Arrivals(Display display, Optional<Inbox> inbox) {
        this.display = display;
        this.inbox = inbox;
        display.addListener(SWT.OpenDocument, event -> waiting.add(List.of(event.text)));
    }

    void watch() {
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        try {
            if (inbox.isPresent()) {
                waiting.addAll(inbox.get().take());
            }
        } catch (IOException e) {
            ILog.get().warn("Studies from the desktop can no longer be taken.", e);
            return;
        }
        // While a dialog is open, an edit may be under way.
        while (!waiting.isEmpty() && Stream.of(display.getShells()).noneMatch(Arrivals::isModal)) {
            Shell window = Widgets.page().getWorkbenchWindow().getShell();
            window.setMinimized(false);
            window.forceActive();
            waiting.remove().forEach(Studies::open);
        }
        display.timerExec(POLLING_MILLISECONDS, this::watch);
    }

    private static boolean isModal(Shell shell) {
        return shell.isVisible() && (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0;
    }
}
