package org.isotherm.app;

import java.io.IOException;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench, and opens the studies that the launcher names. */
public final class WorkbenchApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        // The launcher puts a colon before each of the user's arguments, so that Equinox takes none for its own.
        List<String> studies = Arrays.stream(
                        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .filter(argument -> argument.startsWith(":"))
                .map(argument -> argument.substring(1))
                .toList();
        Optional<Inbox> inbox = Inbox.open();
        boolean fromDesktop =
                !Objects.toString(System.getenv("ISOTHERM_DESKTOP"), "").isEmpty();
        try {
            return fromDesktop && inbox.isPresent() && inbox.get().handsOver(studies) ? EXIT_OK : show(studies, inbox);
        } finally {
            if (inbox.isPresent()) {
                inbox.get().close();
            }
        }
    }

    /** SWT reads this style sheet when it opens the display, and only on Linux. */
    private static void styleGtk() {
        try {
            URL sheet = FileLocator.toFileURL(WorkbenchApplication.class.getResource("gtk.css"));
            System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
        } catch (IOException e) {
            ILog.of(WorkbenchApplication.class).warn("Disabled buttons may look enabled in the dark theme.", e);
        }
    }

    private static Object show(List<String> studies, Optional<Inbox> inbox) {
        styleGtk();
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError _) {
            System.err.println(
                    "The workbench cannot open, since there is no display. 'isotherm run STUDY' needs none.");
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return 2;
        }
        try {

            if (PlatformUI.createAndRunWorkbench(display, new Advisor(studies, new Arrivals(display, inbox)))
                    != PlatformUI.RETURN_RESTART) {
                return EXIT_OK;
            }

            // Otherwise Equinox prints arguments meant for its native launcher.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return EXIT_RESTART;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
