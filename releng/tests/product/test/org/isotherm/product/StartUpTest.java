package org.isotherm.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class StartUpTest {
    @TempDir
    Path folder;

    @Test
    void aRunStartsNeitherP2NorTheWorkbenchAndLaterOnesUseAClassArchive() throws Exception {
        Product product = Product.built()
                .with("ISOTHERM_HOME", folder.resolve("my home").toString())
                .with("ISOTHERM_JAVA_OPTIONS", "-Xlog:class+load:file=loaded.txt::filecount=0");
        product.succeed(folder, "run", "example:quickstart");
        assertEquals(List.of(), loaded(".* org\\.eclipse\\.(e4|ui|swt|jface|equinox\\.(internal\\.)?p2)\\..*"));

        product.run(folder, "run", "absent.study");
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(10);
        while (archiveName().isEmpty()) {
            assertTrue(System.nanoTime() < deadline, "No archive appears.");
            Thread.sleep(200);
        }
        assertTrue(product.succeed(folder, "--version").matches("Isotherm \\S+\n"));
        assertEquals(
                1,
                loaded(".* org\\.isotherm\\.cli\\.CliApplication source: shared objects.*")
                        .size());

        Path archive = archives().resolve(archiveName().orElseThrow());
        byte[] whole = Files.readAllBytes(archive);
        Files.delete(archive);
        Files.write(archive, Arrays.copyOf(whole, whole.length / 4));
        product.succeed(folder, "--version");
    }

    private List<String> loaded(String pattern) throws IOException {
        return Files.readAllLines(folder.resolve("loaded.txt")).stream()
                .filter(line -> line.matches(pattern))
                .toList();
    }

    private Path archives() {
        return folder.resolve("my home/classes").toFile().listFiles()[0].toPath();
    }

    /** Empty until the background process has finished. */
    private Optional<String> archiveName() {
        return Stream.of(archives().toFile().list())
                .filter(name ->
                        name.endsWith(".jsa") && !Files.exists(archives().resolve(name + ".tried/results")))
                .findFirst();
    }
}
