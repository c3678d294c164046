package org.isotherm.ui.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.Platform;
import org.isotherm.numerics.AtomicFile;

/** Copies of unsaved edits, kept so that they survive a crash. A draft is removed when its study is saved or closed. */
public final class Drafts {
    private Drafts() {}

    /** The first line of a draft is the id of the process that edits it, the second its study's path. */
    private record Draft(long process, Path study, String text) {
        boolean isAbandoned() {
            return ProcessHandle.of(process)
                    .flatMap(owner -> owner.info().command())
                    .filter(command -> command.contains("java"))
                    .isEmpty();
        }
    }

    static void write(Path study, String text) {
        byte[] bytes = (ProcessHandle.current().pid() + "\n" + study + "\n" + text).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(fileOf(study), out -> out.write(bytes));
    }

    static void remove(Path study) {
        if (read(fileOf(study))
                .filter(draft -> draft.process == ProcessHandle.current().pid() || draft.isAbandoned())
                .isPresent()) {
            fileOf(study).toFile().delete();
        }
    }

    /** The edits to this study that a crashed workbench left behind. */
    static Optional<String> abandoned(Path study) {
        return read(fileOf(study)).filter(Draft::isAbandoned).map(Draft::text);
    }

    /** The studies that have such edits. */
    public static List<Path> abandonedStudies() {
        return Arrays.stream(folder().toFile().listFiles())
                .flatMap(file -> read(file.toPath()).stream())
                .filter(Draft::isAbandoned)
                .map(Draft::study)
                .toList();
    }

    private static Optional<Draft> read(Path file) {
        try {
            String[] parts = Files.readString(file).split("\n", 3);
            return parts.length == 3 && parts[0].matches("\\d{1,18}")
                    ? Optional.of(new Draft(Long.parseLong(parts[0]), Path.of(parts[1]), parts[2]))
                    : Optional.empty();
        } catch (IOException _) {
            return Optional.empty();
        }
    }

    private static Path fileOf(Path study) {
        return folder().resolve(UUID.nameUUIDFromBytes(study.toString().getBytes(StandardCharsets.UTF_8)) + ".draft");
    }

    private static Path folder() {
        return Platform.getStateLocation(Platform.getBundle("org.isotherm.ui")).toPath();
    }
}
