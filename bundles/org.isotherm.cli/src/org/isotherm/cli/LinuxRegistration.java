package org.isotherm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isotherm.numerics.InputException;

/** A desktop entry and a file type, as freedesktop.org specifies them. */
final class LinuxRegistration implements Registration {
    private static final String ENTRY = """
            [Desktop Entry]
            Type=Application
            Name=Isotherm
            Comment=The economics of climate change
            Exec=env ISOTHERM_DESKTOP=1 sh "%s" %%F
            Icon=%s
            Categories=Science;Economy;
            MimeType=application/x-isotherm-study+xml;
            StartupWMClass=Isotherm
            """;
    private static final String TYPE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
              <mime-type type="application/x-isotherm-study+xml">
                <comment>Isotherm study</comment>
                <sub-class-of type="application/xml"/>
                <glob pattern="*.study"/>
              </mime-type>
            </mime-info>
            """;

    private final Path data = variable("XDG_DATA_HOME")
            .orElseGet(() -> variable("HOME")
                    .orElse(Path.of(System.getProperty("user.home")))
                    .resolve(".local/share"));
    private final Path entry = data.resolve("applications/isotherm.desktop");
    private final Path type = data.resolve("mime/packages/isotherm.xml");

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    @Override
    public void add(Path product) {
        // An argument is escaped once for its quotes, and once more as a value of the file.
        String program = product.resolve("isotherm").toString().replaceAll("[\"`$\\\\]", "\\\\$0");
        write(
                entry,
                ENTRY.formatted(
                        asValue(program),
                        asValue(product.resolve("isotherm-128.png").toString())));
        write(type, TYPE);
        refresh();
    }

    private static String asValue(String text) {
        return text.replace("\\", "\\\\").replace("\n", "\\n");
    }

    private static void write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw InputException.ofFile("write", file, e);
        }
    }

    @Override
    public void remove() {
        for (Path file : List.of(entry, type)) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw InputException.ofFile("remove", file, e);
            }
        }
        refresh();
    }

    private void refresh() {
        update("update-mime-database", data.resolve("mime"));
        update("update-desktop-database", entry.getParent());
    }

    private static void update(String program, Path folder) {
        try {
            new ProcessBuilder(program, folder.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join();
        } catch (IOException _) {
            IsothermCommand.ERR.println(
                    "The program " + program + " is missing, so the desktop may not notice the change.");
        }
    }
}
