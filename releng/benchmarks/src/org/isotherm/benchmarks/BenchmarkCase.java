package org.isotherm.benchmarks;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.isotherm.numerics.Workers;

/**
 * One piece of timed work.
 *
 * @param preparation loads the inputs, untimed, and returns the work, which starts from scratch at each call and gives
 *     its check value
 */
record BenchmarkCase(String name, Function<Setup, DoubleSupplier> preparation) {
    /**
     * What a case may use.
     *
     * @param work a folder for files. It already holds the peers' inputs when the peers have run
     * @param referenceData the peers' data folder; without it a case makes inputs of the same size
     * @param scale multiplies the rows, regions, grid points or draws of a case that makes its own inputs
     */
    record Setup(Workers workers, Path work, Optional<Path> referenceData, int scale) {}
}
