package org.isotherm.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.isotherm.testing.SharedData;

/** Starts an Isotherm launcher with no display. */
record Product(Path launcher, Map<String, String> environment) {
    private static final Path PRODUCTS = SharedData.checkout().resolve("releng/product/target/products");

    Product(Path launcher) {
        this(launcher, Map.of());
    }

    /** How a command ended, and what it printed. */
    record Exit(int status, String out, String err) {}

    /** The product that this build made for this machine. */
    static Product built() {
        try (Stream<Path> files = Files.walk(PRODUCTS, 8)) {
            return new Product(files.filter(file -> file.endsWith("isotherm") && Files.isRegularFile(file))
                    .findFirst()
                    .orElseThrow());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A copy that has never run, from the Linux archive. */
    static Product unpacked(Path folder) throws IOException, InterruptedException {
        new Product(Path.of("tar"))
                .succeed(
                        folder,
                        "-xzf",
                        PRODUCTS.resolve("isotherm-linux.gtk.x86_64.tar.gz").toString());
        return new Product(folder.resolve("isotherm/isotherm"));
    }

    Product with(String variable, String value) {
        Map<String, String> wider = new HashMap<>(environment);
        wider.put(variable, value);
        return new Product(launcher, wider);
    }

    /** Runs a command that must end well and without remarks, and gives what it printed. */
    String succeed(Path folder, String... arguments) throws IOException, InterruptedException {
        Exit exit = run(folder, arguments);
        assertEquals(0, exit.status(), exit.err());
        assertEquals("", exit.err());
        return exit.out();
    }

    /** Starts a command without waiting for it, and discards its output. */
    Process start(Path directory, String... arguments) throws IOException {
        return createCommand(directory, arguments)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private ProcessBuilder createCommand(Path directory, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments))
                        .toList())
                .directory(directory.toFile());
        command.environment().remove("DISPLAY");
        command.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        command.environment()
                .put("ISOTHERM_HOME", PRODUCTS.resolveSibling("test-home").toString());
        // Naming this default keeps the launcher from making a class archive, which would outlast the test.
        command.environment().put("ISOTHERM_JAVA_OPTIONS", "-Xshare:auto");
        command.environment().putAll(environment);
        return command;
    }

    Exit run(Path folder, String... arguments) throws IOException, InterruptedException {
        Path out = Files.createTempFile("isotherm", ".out");
        Path err = Files.createTempFile("isotherm", ".err");
        Process process = createCommand(folder, arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), "The command hangs.");
            return new Exit(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** A value from the {@code summary.csv} of an output folder. */
    static double summary(Path results, String step, String quantity) throws IOException {
        return Files.readAllLines(results.resolve("summary.csv")).stream()
                .filter(line -> line.startsWith(step + "," + quantity + ","))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
                .findFirst()
                .orElseThrow();
    }
}
