package org.isotherm.solver.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;
import org.isotherm.solver.module.Example;

/** Two studies of one name have one default output folder, and must not cost each other their results. */
public final class OtherStudy {
    private OtherStudy() {}

    /**
     * Renames the folder if it holds the results of a study that still exists and is not {@code source}, and gives its
     * new name.
     */
    public static Optional<Path> setAside(Path folder, String source) {
        if (!Files.exists(folder.resolve(RunRecord.FILE_NAME))) {
            return Optional.empty();
        }
        try {
            if (!differs(RunRecord.read(folder).source(), source, folder)) {
                return Optional.empty();
            }
            return Optional.of(Files.move(
                    folder,
                    IntStream.iterate(1, number -> number + 1)
                            .mapToObj(number -> folder.resolveSibling(folder.getFileName() + "-earlier-" + number))
                            .filter(Files::notExists)
                            .findFirst()
                            .orElseThrow()));
        } catch (IOException e) {
            throw InputException.ofFile("set aside another study's results in", folder, e);
        }
    }

    private static boolean differs(String earlier, String source, Path folder) throws IOException {
        if (earlier == null || earlier.equals(source)) {
            return false;
        }
        if (earlier.startsWith(Example.PREFIX)) {
            return true;
        }
        // A record names its study from the output folder, or as it was typed in the folder above.
        Optional<Path> study = Stream.of(
                        folder.resolve(earlier), folder.toAbsolutePath().resolveSibling(earlier))
                .filter(Files::exists)
                .findFirst();
        return study.isPresent()
                && (source.startsWith(Example.PREFIX) || !Files.isSameFile(study.get(), Path.of(source)));
    }
}
