package org.isotherm.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyTest {
    private static final Product PRODUCT = Product.built();

    @TempDir
    Path folder;

    @Test
    void anExampleRepeatsWithItsSettingsOnOtherThreads() throws Exception {
        PRODUCT.run(
                folder,
                "run",
                "example:uncertainty",
                "--step",
                "distribution",
                "--set",
                "distribution.draws=50",
                "--out",
                "out");
        Product.Exit exit = PRODUCT.run(folder, "verify", "out", "--threads", "1");
        assertEquals(0, exit.status(), exit.toString());
        assertTrue(exit.out().contains("They are identical"), exit.out());
    }

    @Test
    void namesAChangedInputAndAChangedResult() throws Exception {
        PRODUCT.run(folder, "new", "quickstart", "study");
        PRODUCT.run(folder, "run", "study/quickstart.study", "--step", "cost", "--out", "out");
        assertEquals(0, PRODUCT.run(folder, "verify", "out").status());
        Path data = folder.resolve("study/world.csv");
        Files.writeString(data, Files.readString(data).replaceFirst("\n1990,", "\n1990,1"));
        Files.writeString(folder.resolve("out/cost/paths.csv"), "edited");
        Product.Exit exit = PRODUCT.run(folder, "verify", "out");
        assertEquals(1, exit.status());
        for (String finding : List.of(
                "world.csv of 'world' has changed", "cost/paths.csv has changed", "summary.csv differs on line")) {
            assertTrue(exit.out().contains(finding), exit.out());
        }
    }

    /** Without its intrinsics the JVM rounds exp, log and pow differently, as another processor does. */
    @ParameterizedTest
    @ValueSource(strings = {"quickstart", "health-panel"})
    void acceptsResultsOfAnotherProcessor(String example) throws Exception {
        assertEquals(
                0,
                PRODUCT.run(folder, "run", "example:" + example, "--out", "out").status());
        String verdict = PRODUCT.with(
                        "ISOTHERM_JAVA_OPTIONS", "-Xshare:auto -XX:+UnlockDiagnosticVMOptions -XX:-UseLibmIntrinsic")
                .succeed(folder, "verify", "out");
        assertTrue(verdict.contains("The largest relative difference is") || verdict.contains("identical"), verdict);
    }
}
