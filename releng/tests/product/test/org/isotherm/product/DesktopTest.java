package org.isotherm.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starts by a double click, on Linux. */
@EnabledOnOs(OS.LINUX)
class DesktopTest {
    @TempDir
    Path folder;

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(folder.resolve("bin")).resolve(name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void theEntryNamesTheProductAndCanBeRemoved() throws Exception {
        Product product = Product.built().with("XDG_DATA_HOME", folder.toString());
        assertEquals(0, product.run(folder, "desktop", "install").status());
        Path entry = folder.resolve("applications/isotherm.desktop");
        assertTrue(Files.readString(entry).contains("\"" + product.launcher().toRealPath() + "\" %F"));
        assertTrue(Files.exists(Path.of(Files.readString(entry).replaceFirst("(?s).*\nIcon=([^\n]*).*", "$1"))));
        assertEquals(0, product.run(folder, "desktop", "remove").status());
        assertFalse(Files.exists(entry));
    }

    @Test
    void aMissingJavaOrFileIsExplainedInADialog() throws Exception {
        script("zenity", "echo \"$*\" >>dialogs");
        Product product = Product.built()
                .with("ISOTHERM_DESKTOP", "1")
                .with("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        assertEquals(2, product.with("JAVA_HOME", folder.toString()).run(folder).status());

        Path broken = Files.createDirectory(folder.resolve("broken"));
        for (String name : List.of("isotherm", "launcher.jar", "explain.sh")) {
            Files.copy(product.launcher().resolveSibling(name), broken.resolve(name));
        }
        assertEquals(
                2,
                new Product(broken.resolve("isotherm"), product.environment())
                        .run(folder)
                        .status());
        List<String> dialogs = Files.readAllLines(folder.resolve("dialogs"));
        assertTrue(
                dialogs.get(0).contains("needs Java 25") && dialogs.get(1).contains("Unpack the whole archive"),
                dialogs.toString());
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
    void aStudyOpensInTheRunningWindow() throws Exception {
        Path studies = folder.resolve("studies");
        Product product = Product.built()
                .with("DISPLAY", System.getenv("DISPLAY"))
                .with("ISOTHERM_HOME", folder.resolve("home").toString())
                .with("ISOTHERM_DESKTOP", "1");
        ProcessBuilder first = new ProcessBuilder(product.launcher().toString(), "example:scc")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("first.log").toFile());
        first.environment()
                .putAll(product.with("ISOTHERM_JAVA_OPTIONS", "-Disotherm.studies=" + studies)
                        .environment());
        Process window = first.start();
        try {
            await(studies.resolve("scc"), window);
            assertEquals(
                    0,
                    product.with("ISOTHERM_JAVA_OPTIONS", "-Disotherm.studies=" + folder.resolve("other"))
                            .run(folder, "example:quickstart")
                            .status());
            await(studies.resolve("quickstart"), window);
        } finally {
            List<ProcessHandle> java = window.descendants().toList();
            java.forEach(ProcessHandle::destroyForcibly);
            java.forEach(process -> process.onExit().join());
            window.destroyForcibly().waitFor();
        }
    }

    private static void await(Path copy, Process window) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
        while (!Files.exists(copy)) {
            assertTrue(window.isAlive() && System.nanoTime() < deadline, copy + " does not appear.");
            Thread.sleep(200);
        }
    }
}
