package org.isotherm.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.model.FilePaths;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.study.Dataset;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.TemporaryFolder;
import org.isotherm.solver.Digests;
import org.isotherm.solver.Location;
import org.isotherm.solver.module.Example;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.Prompts;

/** The copies of examples that the workbench opens, so that users can change and save them. */
final class ExampleCopies {
    private ExampleCopies() {}

    /** Empty if the example needs data that do not ship with it, and the user names no folder. */
    static Optional<Path> of(Example example) {
        try (TemporaryFolder scratch = TemporaryFolder.create()) {
            Path fresh = example.copyTo(scratch.path());
            Study study = Sessions.catalog().format().load(fresh);
            Optional<Path> absent = absentFile(study, Location.of(fresh));
            if (absent.isPresent()) {
                return Prompts.folder("Choose the Folder with " + absent.get().getFileName(), Studies.homeFolder())
                        .map(data -> withData(example, study, data));
            }
            Path earlier = Studies.homeFolder().resolve(example.name());
            boolean untouched = Stream.concat(
                            example.dataFiles().stream(),
                            Stream.of(fresh.getFileName().toString()))
                    .allMatch(file -> Files.exists(earlier.resolve(file))
                            && Digests.ofFile(earlier.resolve(file))
                                    .equals(Digests.ofFile(scratch.path().resolve(file))));
            return Optional.of(
                    untouched
                            ? earlier.resolve(fresh.getFileName())
                            : example.copyTo(Studies.freeFolder(example.name())));
        }
    }

    private static Optional<Path> absentFile(Study study, Location location) {
        return study.getSteps().stream()
                .filter(step -> !(step instanceof Dataset dataset && dataset.isOptional()))
                .flatMap(step -> location.files(step).values().stream())
                .filter(Files::notExists)
                .findFirst();
    }

    private static Path withData(Example example, Study study, Path data) {
        Path file = example.copyTo(Studies.freeFolder(example.name()));
        FilePaths.rewrite(
                study,
                path -> example.dataFiles().contains(path)
                        ? path
                        : FilePaths.from(file.getParent(), data.resolve(path)));
        StudyFormat.save(study, file);
        return file;
    }
}
