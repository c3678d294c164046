package org.isotherm.cli;

import org.isotherm.numerics.Workers;
import picocli.CommandLine.Option;

/** {@code --threads}, for the commands that run steps. */
final class ThreadsOption {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to use; by default one for each core.")
    int threads = Workers.allCores().threads();

    Workers workers() {
        return new Workers(threads);
    }
}
