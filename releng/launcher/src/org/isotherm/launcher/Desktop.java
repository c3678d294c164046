package org.isotherm.launcher;

import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JOptionPane;

/** What a start by a double click needs, since it has neither a terminal nor a script that waits for it. */
final class Desktop {
    private Desktop() {}

    static boolean startedIt() {
        String mark = System.getenv("ISOTHERM_DESKTOP");
        return mark != null && !mark.isEmpty();
    }

    /** Shows a message in a dialog, and waits until it is closed. */
    static void explain(Path folder, String message) {
        if (System.getProperty("os.name").startsWith("Windows")) {
            JOptionPane.showMessageDialog(null, message.replace(". ", ".\n"), "Isotherm", JOptionPane.ERROR_MESSAGE);
            return;
        }
        // Here Java may lack Swing, and on a Mac Swing cannot have the first thread.
        try {
            new ProcessBuilder("sh", folder.resolve("explain.sh").toString(), message)
                    .inheritIO()
                    .start()
                    .waitFor();
        } catch (IOException | InterruptedException e) {
            System.err.println("No dialog can be shown: " + e.getMessage());
        }
    }

    /** Starts the program anew if the workbench ended by asking for that, and no script is there to do it. */
    static boolean restartsAfter(int status) throws IOException {
        String program = System.getProperty("isotherm.executable");
        if (program == null || status != 23 && status != 24) {
            return false;
        }
        (program.endsWith(".app") ? new ProcessBuilder("open", "-n", program) : new ProcessBuilder(program)).start();
        return true;
    }
}
