package org.isotherm.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive, unpacked into a read-only folder with spaces in its name, and started through a link. */
@EnabledOnOs(OS.LINUX)
class ArchiveTest {
    @TempDir
    static Path shared;

    private static Path home;
    private static Product linked;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        Path launcher = Product.unpacked(Files.createDirectory(shared.resolve("my programs")))
                .launcher();
        home = launcher.getParent();
        files().forEach(file -> file.toFile().setWritable(false, false));
        linked = new Product(Files.createSymbolicLink(shared.resolve("link"), shared.relativize(launcher)));
    }

    @Test
    void runsTwiceAtOnceAndTakesAnAddOnWithoutWritingToItsFolder() throws Exception {
        List<Path> before = files();
        ExecutorService second = Executors.newSingleThreadExecutor();
        Future<String> other = second.submit(() -> linked.succeed(folder, "run", "example:quickstart", "--out", "b"));
        second.shutdown();
        linked.succeed(folder, "run", "example:quickstart", "--out", "a $1 *");
        other.get();
        assertEquals(963.2, Product.summary(folder.resolve("a $1 *"), "cost", "scc"), 0.5);
        assertEquals(963.2, Product.summary(folder.resolve("b"), "cost", "scc"), 0.5);

        linked.succeed(folder, "extras", "install", "dice");
        assertTrue(linked.succeed(folder, "examples").contains("example:dice"));
        assertEquals(before, files());
    }

    @Test
    void passesArgumentsThatAreNotAsciiInAnyLocale() throws Exception {
        Product.Exit exit = new Product(Path.of("/bin/sh"))
                .with("LC_ALL", "C")
                .run(
                        folder,
                        "-c",
                        "\"$0\" run \"$(printf 'example:K\\303\\244nzig')\"",
                        linked.launcher().toString());
        assertEquals(2, exit.status());
        assertTrue(exit.err().contains("'Känzig'"), exit.err());
    }

    @Test
    void explainsAMissingJava() throws Exception {
        Product.Exit exit = linked.with("JAVA_HOME", folder.toString()).run(folder, "--version");
        assertEquals(2, exit.status());
        assertTrue(exit.err().contains("needs Java 25"), exit.err());
    }

    @Test
    void restartsTheWorkbenchUntilItEndsWithAnotherStatus() throws Exception {
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho \"$*\" >>starts\nexit $((22 + $(wc -l <starts)))\n");
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        assertEquals(
                25,
                linked.with("JAVA_HOME", folder.toString())
                        .run(folder, "example:scc")
                        .status());
        assertEquals(
                List.of(true, false, false),
                Files.readAllLines(folder.resolve("starts")).stream()
                        .map(line -> line.endsWith("example:scc"))
                        .toList());
    }

    @Test
    void namesTheLicenceOfEveryLibrary() throws Exception {
        List<String> prefixes = Pattern.compile("(?<=[|,] `)[\\w.-]+(?=`)")
                .matcher(Files.readString(home.resolve("NOTICE.md")))
                .results()
                .map(MatchResult::group)
                .toList();
        assertEquals(
                List.of(),
                Stream.of(home.resolve("plugins").toFile().list())
                        .filter(jar -> !jar.startsWith("org.isotherm.")
                                && prefixes.stream().noneMatch(jar::startsWith))
                        .toList(),
                "These need a row in NOTICE.md.");
        assertTrue(Files.exists(home.resolve("LICENSE.md")));
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.sorted().toList();
        }
    }
}
