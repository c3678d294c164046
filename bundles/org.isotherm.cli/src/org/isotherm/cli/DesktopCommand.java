package org.isotherm.cli;

import java.io.File;
import org.eclipse.core.runtime.Platform;
import org.isotherm.numerics.InputException;
import picocli.CommandLine.Command;

/** {@code isotherm desktop}. */
@Command(name = "desktop", description = "Let a double click open studies, for this user.")
final class DesktopCommand {
    @Command(name = "install", description = "Register this installation for .study files and, on Linux, in the menu.")
    void install() {
        registration().add(new File(Platform.getInstallLocation().getURL().getPath()).toPath());
        IsothermCommand.OUT.println(
                "A double click on a study now opens it in Isotherm. Run this again if its folder moves.");
    }

    @Command(name = "remove", description = "Undo that.")
    void remove() {
        registration().remove();
        IsothermCommand.OUT.println("The desktop no longer opens studies in Isotherm.");
    }

    private static Registration registration() {
        if (Platform.OS.isMac()) {
            throw new InputException(
                    "macOS needs no command for this. Move Isotherm.app to Applications, and open it once.");
        }
        return Platform.OS.isWindows() ? new WindowsRegistration() : new LinuxRegistration();
    }
}
