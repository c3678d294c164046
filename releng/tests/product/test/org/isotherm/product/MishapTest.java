package org.isotherm.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A full disk, a kill, a small heap and other countries' settings. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class MishapTest {
    private static final Product PRODUCT = Product.built();

    @TempDir
    Path folder;

    /** The product, started by a script that first runs this line. */
    private Product after(String line) throws IOException {
        Path script = Files.writeString(
                Files.createTempFile(folder, "start", ".sh"),
                "#!/bin/sh\n" + line + "\nexec '" + PRODUCT.launcher() + "' \"$@\"\n");
        assertTrue(script.toFile().setExecutable(true));
        return new Product(script);
    }

    private Product withJava(String options) throws IOException {
        return after("export ISOTHERM_JAVA_OPTIONS='" + options + "'");
    }

    private Map<Path, String> content(String name) throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder.resolve(name))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.resolve(name).relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return files;
    }

    @Test
    void preservesPreviousOutputWhenDiskIsFull() throws Exception {
        assertEquals(
                0, PRODUCT.run(folder, "run", "example:scc", "--out", "out").status());
        Map<Path, String> old = content("out");
        String[] rerun = {"run", "example:scc", "--set", "*.discountRate=0.03", "--out", "out"};

        // A limit on the size of files stands in for the disk: small ones fit, and the report does not.
        Product.Exit full = after("ulimit -f " + Files.size(folder.resolve("out/report.html")) / 2048)
                .run(folder, rerun);
        assertEquals(2, full.status(), full.toString());
        assertTrue(full.err().contains("Cannot write to out"), full.err());
        assertEquals(old, content("out"));
    }

    /**
     * A breakpoint suspends the product after it has staged every file, and before it commits them.
     * {@code OutputFolderTest} interrupts each later move.
     */
    @Test
    void preservesPreviousOutputWhenProcessIsKilled() throws Exception {
        assertEquals(
                0, PRODUCT.run(folder, "run", "example:scc", "--out", "out").status());
        Map<Path, String> previous = content("out");
        String[] rerun = {"run", "example:scc", "--set", "*.discountRate=0.03", "--out", "out"};

        try (Breakpoint breakpoint = new Breakpoint("org.isotherm.solver.output.Publication", "commit")) {
            Process process =
                    withJava("-Xshare:auto " + breakpoint.getAgentOption()).start(folder, rerun);
            try {
                breakpoint.awaitHit();
            } finally {
                process.destroyForcibly().waitFor();
            }
        }
        Map<Path, String> remaining = content("out");
        assertTrue(remaining.keySet().removeIf(file -> file.toString().startsWith(".")), "No file was staged.");
        assertEquals(previous, remaining);

        assertEquals(0, PRODUCT.run(folder, rerun).status());
        assertNotEquals(previous.get(Path.of("summary.csv")), content("out").get(Path.of("summary.csv")));
    }

    @ParameterizedTest
    @CsvSource({
        "uncertainty,distribution.draws=2000000000",
        "uncertainty,drivers.draws=100000000",
        "scc,global.gridPoints=1000000000",
        "quickstart,response.horizon=1000000",
        "regional,calibration.periods=10000000",
        "damage,projection.draws=2000000000"
    })
    void anAbsurdSizeIsRefusedUnderASmallHeap(String example, String assignment) throws Exception {
        Product.Exit exit = withJava("-Xmx64m").run(folder, "run", "example:" + example, "--set", assignment);
        assertEquals(2, exit.status(), exit.toString());
        assertTrue(exit.err().contains(assignment.split("=")[0]) && exit.err().contains("must be"), exit.err());
    }

    @Test
    void anAbsurdStudyIsRefusedUnderASmallHeap() throws Exception {
        Files.writeString(folder.resolve("deep.study"), "<study format='1'>" + "<a>".repeat(1_000_000));
        Files.writeString(folder.resolve("large.study"), "<study format='1' title='" + "a".repeat(30 << 20) + "'/>");
        Files.writeString(folder.resolve("wide.study"), "<study format='1'>" + "<a/>".repeat(4_000_000) + "</study>");
        for (String study : List.of("deep.study", "large.study", "wide.study")) {
            Product.Exit exit = withJava("-Xmx128m").run(folder, "validate", study);
            assertEquals(2, exit.status(), exit.toString());
            assertTrue(exit.err().startsWith(study), exit.err());
        }
    }

    @Test
    void runningOutOfMemoryIsExplainedAndTheOtherStepsAreKept() throws Exception {
        Product.Exit exit = withJava("-Xmx64m")
                .run(
                        folder,
                        "run",
                        "example:health",
                        "--step",
                        "thesis",
                        "--step",
                        "historical",
                        "--set",
                        "historical.gridPoints=20000",
                        "--threads",
                        "1",
                        "--out",
                        "out");
        assertEquals(1, exit.status(), exit.toString());
        assertTrue(exit.err().contains("Step historical failed: Memory ran out"), exit.err());
        assertEquals(113_483, Product.summary(folder.resolve("out"), "thesis", "income_loss"), 1);
    }

    @ParameterizedTest
    @CsvSource({
        "quickstart,de,DE",
        "linked,tr,TR",
        "damage,tr,TR",
        "health-panel,de,DE",
        "panel,tr,TR",
        "grid,de,DE",
        "valuation,tr,TR"
    })
    void anotherLocaleAndTimeZoneGiveTheSameFiles(String example, String language, String country) throws Exception {
        Product.Exit usual = withJava("-Duser.language=en -Duser.timezone=UTC")
                .run(folder, "run", "example:" + example, "--out", "usual");
        Product.Exit other = withJava("-Duser.language=" + language + " -Duser.country=" + country
                        + " -Duser.timezone=Pacific/Kiritimati")
                .run(folder, "run", "example:" + example, "--out", "other", "--threads", "1");
        assertEquals(0, usual.status(), usual.err());
        assertEquals(usual.out().replace("in usual", "in other"), other.out());
        Map<Path, String> found = content("other");
        content("usual")
                .forEach((file, text) ->
                        assertTrue(timeless(text).equals(timeless(found.get(file))), file + " differs."));
    }

    /** The Lab's metadata says when it was made, in UTC, and so its hash in the run's record changes too. */
    private static String timeless(String text) {
        return text.replaceFirst("\"generated_at\": \"[-\\dT:.]+Z\"", "")
                .replaceFirst("metadata.json\",\\s+\"sha256\": \"\\w+", "");
    }

    @Test
    void aMistypedFileNameCostsNoResults() throws Exception {
        PRODUCT.succeed(folder, "run", "example:quickstart", "--out", "out");
        Map<Path, String> old = content("out");
        Product.Exit exit =
                PRODUCT.run(folder, "run", "example:quickstart", "--set", "world.file=wrold.csv", "--out", "out");
        assertEquals(2, exit.status());
        assertTrue(exit.err().contains("out is unchanged"), exit.err());
        assertTrue(exit.out().contains("Incomplete results are in out-incomplete."), exit.out());
        assertEquals(old, content("out"));
    }
}
