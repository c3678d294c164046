package org.isotherm.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reference data that may not be committed, in the folder {@code shared/data} beside the checkout. */
public final class SharedData {
    private SharedData() {}

    /** A reference file. Without the folder the calling test is skipped, or fails in CI. */
    public static Path path(String relative) {
        Path folder = checkout().resolveSibling("shared").resolve("data");
        if (!Files.isDirectory(folder)) {
            String reason = "This test needs the reference data in " + folder + ", which is absent.";
            if ("true".equals(System.getenv("CI"))) {
                throw new AssertionError(reason);
            }
            abort(reason);
        }
        return folder.resolve(relative);
    }

    /** The root of the checkout that is being tested. */
    public static Path checkout() {
        return Path.of(System.getProperty("isotherm.checkout")).toAbsolutePath().normalize();
    }
}
