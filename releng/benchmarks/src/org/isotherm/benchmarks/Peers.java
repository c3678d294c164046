package org.isotherm.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The runner that times the programs which Isotherm is compared with. */
record Peers(Path runner) {
    /** The cases that the runner knows. */
    static final Set<String> CASES = Set.of(
            "panel-lp",
            "bootstrap",
            "scc",
            "nash",
            "nash-large",
            "ordered-logit",
            "life-cycle",
            "damage",
            "fixed-effects",
            "climate");

    Optional<Path> referenceData() {
        return Optional.of(runner.toAbsolutePath().getParent().resolveSibling("data"))
                .filter(Files::isDirectory);
    }

    /** Runs a case and returns its CSV rows; if the runner fails, it says so and returns those that it got. */
    List<String> run(String name, Path work, boolean inputsOnly) throws InterruptedException {
        List<String> command = new ArrayList<>(List.of(runner.toString(), name, "--work", work.toString()));
        if (inputsOnly) {
            command.add("--input-only");
        }
        return rows(name, command);
    }

    /** Times xarray on the files that the case of grids has left, with the Python that XARRAY_PYTHON names. */
    static List<String> xarray(Path work) throws InterruptedException {
        return rows(
                GridCases.NAME,
                List.of(
                        System.getenv().getOrDefault("XARRAY_PYTHON", "python3"),
                        Path.of(System.getProperty("isotherm.checkout", "."), "releng/benchmarks/peers/grid.py")
                                .toString(),
                        work.toString()));
    }

    private static List<String> rows(String name, List<String> command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            List<String> rows = process.inputReader()
                    .lines()
                    .filter(line -> line.startsWith(name + ","))
                    .toList();
            if (process.waitFor() != 0) {
                System.err.println("The peers of " + name + " failed. Are their Python and R packages installed?");
            }
            return rows;
        } catch (IOException e) {
            System.err.println("The peers cannot be started: " + e.getMessage());
            return List.of();
        }
    }
}
