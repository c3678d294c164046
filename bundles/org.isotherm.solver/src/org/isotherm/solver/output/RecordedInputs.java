package org.isotherm.solver.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.Digests;
import org.isotherm.solver.Location;
import org.isotherm.solver.Plan;
import org.isotherm.solver.module.Example;

/** Locates the data files of a recorded run, and compares them with their recorded digests. */
record RecordedInputs(RunRecord record, Path outputDirectory, Optional<Path> dataDirectory) {
    /** Extracts an example's own data into {@code temporaryDirectory}, which then serves as the study's directory. */
    Location locate(Catalog catalog, Path temporaryDirectory) {
        if (record.inputs().stream().anyMatch(RecordedInputs::isExampleData)) {
            catalog.example(record.source().substring(Example.PREFIX.length())).copyTo(temporaryDirectory);
        }
        Map<String, Path> files = new HashMap<>();
        record.inputs().stream()
                .filter(input -> !isExampleData(input))
                .forEach(input -> files.put(input.path(), findFile(input)));
        // A directory that contains none of the inputs must not supply an optional file that the run lacked.
        return new Location(
                temporaryDirectory,
                dataDirectory.filter(
                        data -> record.inputs().stream().anyMatch(input -> Files.exists(data.resolve(input.path())))),
                files);
    }

    /** The data directory comes first. The working directory serves when the output directory has moved. */
    private Path findFile(RunRecord.Input input) {
        Path recorded = outputDirectory.toAbsolutePath().resolve(input.location());
        return Stream.concat(
                        dataDirectory.stream()
                                .flatMap(data -> Stream.of(
                                        data.resolve(input.path()).normalize(), data.resolve(recorded.getFileName()))),
                        Stream.of(recorded, Path.of(input.location()), Path.of(input.path())))
                .filter(Files::exists)
                .findFirst()
                .orElse(recorded)
                .toAbsolutePath();
    }

    /** Returns a sentence for each input that is missing or changed. */
    List<String> findChanges(Plan plan) {
        return record.inputs().stream()
                .filter(input -> !isUnchanged(input, plan))
                .map(input -> describeChange(input, plan.location().resolve(input.path())))
                .toList();
    }

    private static String describeChange(RunRecord.Input input, Path file) {
        if (isExampleData(input)) {
            return "The example's data have been corrected since the run: " + input.path() + " of '" + input.step()
                    + "' was replaced.";
        }
        return "Input " + file + " of '" + input.step() + "' "
                + (Files.exists(file) ? "has changed since the run." : "is missing.");
    }

    /** For a directory, a record has the digest of the files that were read or, from version 1.0, of all its files. */
    private static boolean isUnchanged(RunRecord.Input input, Plan plan) {
        Path file = plan.location().resolve(input.path());
        return Files.exists(file)
                && (Digests.ofFiles(file, plan.filesRead(input.step(), file)).equals(input.sha256())
                        || Files.isDirectory(file)
                                && (Digests.ofFile(file).equals(input.sha256())
                                        || Digests.ofFiles(file, Digests.visibleFilesIn(file))
                                                .equals(input.sha256())));
    }

    private static boolean isExampleData(RunRecord.Input input) {
        return input.location().isEmpty();
    }
}
