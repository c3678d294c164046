package org.isotherm.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Starts Equinox in this process, with the workbench or the command line. */
public final class Launcher {
    private static final int MIN_JAVA_VERSION = 25;
    private static final int CANNOT_START = 2;

    private Launcher() {}

    public static void main(String[] arguments) throws ReflectiveOperationException, URISyntaxException {
        URL jar = Launcher.class.getProtectionDomain().getCodeSource().getLocation();
        Path folder = Paths.get(jar.toURI()).getParent();
        if (isTooOld(System.getProperty("java.specification.version"))) {
            refuse(
                    folder,
                    "Isotherm needs Java " + MIN_JAVA_VERSION + " or newer, but " + System.getProperty("java.home")
                            + " holds Java " + System.getProperty("java.version")
                            + ". Install a newer one, or set JAVA_HOME to its folder.");
        }
        if (!needsServices(arguments)) {
            System.setProperty("osgi.startLevel", "4");
        }
        Installation installation = new Installation(folder, userFolder());
        try {
            URL[] classPath = {installation.equinoxLauncher().toUri().toURL()};
            Object options = equinoxOptions(installation, arguments).toArray(new String[0]);
            // Charts are drawn to images. AWT must never open a window of its own beside SWT.
            System.setProperty("java.awt.headless", "true");
            Class<?> equinox = Class.forName("org.eclipse.equinox.launcher.Main", true, new URLClassLoader(classPath));
            int status = (Integer) equinox.getMethod("run", String[].class)
                    .invoke(equinox.getConstructor().newInstance(), options);
            System.exit(Desktop.restartsAfter(status) ? 0 : status);
        } catch (IOException e) {
            refuse(folder, "Isotherm cannot start: " + e.getMessage());
        }
    }

    /** Up to Java 8, versions read "1.8". */
    static boolean isTooOld(String version) {
        return Integer.parseInt(version.split("\\.")[0]) < MIN_JAVA_VERSION;
    }

    private static boolean opensWorkbench(String[] arguments) {
        String first = arguments.length == 0 ? "" : arguments[0];
        return Desktop.startedIt() || first.isEmpty() || first.endsWith(".study") || first.startsWith("example:");
    }

    /** Declarative Services starts at level 5. Only the workbench and p2 use it. */
    private static boolean needsServices(String[] arguments) {
        return opensWorkbench(arguments) || Arrays.asList(arguments).contains("extras");
    }

    private static Path userFolder() {
        String chosen = System.getenv("ISOTHERM_HOME");
        if (chosen != null && !chosen.isEmpty()) {
            return Paths.get(chosen).toAbsolutePath();
        }
        // Java takes user.home from the list of accounts, which in a container may not have this user.
        String home = System.getProperty("os.name").startsWith("Windows") ? null : System.getenv("HOME");
        return Paths.get(home == null || home.isEmpty() ? System.getProperty("user.home") : home, ".isotherm");
    }

    static List<String> equinoxOptions(Installation installation, String[] arguments) throws IOException {
        List<String> options = new ArrayList<>(Collections.singletonList("-nosplash"));
        installation
                .usersConfiguration()
                .ifPresent(place -> options.addAll(Arrays.asList("-configuration", place.toString())));
        if (opensWorkbench(arguments)) {
            options.addAll(Arrays.asList(
                    "-name", "Isotherm", "-data", installation.workspace().toString()));
        } else {
            options.addAll(Arrays.asList("-application", "org.isotherm.cli.application", "-data", "@none"));
        }
        for (String argument : arguments) {
            // The colon keeps Equinox from taking an argument for an option of its own.
            options.add(":".concat(argument));
        }
        return options;
    }

    private static void refuse(Path folder, String message) {
        System.err.println(message);
        if (Desktop.startedIt()) {
            Desktop.explain(folder, message);
        }
        System.exit(CANNOT_START);
    }
}
