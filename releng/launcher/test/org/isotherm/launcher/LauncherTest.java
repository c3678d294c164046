package org.isotherm.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws IOException {
        Path bundles = folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        Files.createDirectories(bundles.getParent());
        Files.createFile(bundles);
    }

    @Test
    void explainsAFolderThatEquinoxCannotLoadFrom() {
        Installation installation = new Installation(folder.resolve("C#"), folder);
        assertTrue(assertThrows(IOException.class, installation::equinoxLauncher)
                .getMessage()
                .contains("Move it"));
    }

    @Test
    void loadsOnJava8AndKnowsThatItIsTooOld() throws IOException {
        try (InputStream compiled = Launcher.class.getResourceAsStream("Launcher.class")) {
            assertEquals(52, compiled.readNBytes(8)[7]);
        }
        assertEquals(
                List.of("1.8", "9", "17", "24"),
                List.of("1.8", "9", "17", "24", "25", "26").stream()
                        .filter(Launcher::isTooOld)
                        .toList());
    }

    @Test
    void hidesTheUsersArgumentsFromEquinox() throws IOException {
        Installation installation = new Installation(folder, folder.resolve("user"));
        List<String> options = Launcher.equinoxOptions(installation, new String[] {"run", "-data", "", "a b"});
        assertEquals(List.of(":run", ":-data", ":", ":a b"), options.subList(options.size() - 4, options.size()));
        assertTrue(options.contains("-application"));
        assertFalse(options.contains("-configuration"));
        assertFalse(
                Launcher.equinoxOptions(installation, new String[] {"my.study"}).contains("-application"));
    }

    @Test
    void findsAPlaceToWriteWhenNeitherProductNorUserHasOne() throws IOException {
        Path blocked = Files.createFile(folder.resolve("a file"));
        assertTrue(folder.resolve("configuration").toFile().setWritable(false, false));
        Path configuration =
                new Installation(folder, blocked).usersConfiguration().orElseThrow();
        assertFalse(configuration.startsWith(folder));
        assertTrue(Files.isWritable(configuration.getParent()));
    }
}
