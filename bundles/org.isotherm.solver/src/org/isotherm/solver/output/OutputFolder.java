package org.isotherm.solver.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.solver.Run;

/**
 * Writes the results of a run. They are first written to a staging folder, so a failure leaves the old results whole,
 * and then moved into place by a {@link Publication}.
 */
public final class OutputFolder {
    private OutputFolder() {}

    /** Refuses a folder that cannot take results, so that a long run is not lost at its end. It creates nothing. */
    public static void checkWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException("Cannot write to " + folder + ": " + existing
                    + " is not a writable folder. Choose another output folder.");
        }
        if (Files.exists(folder.resolve(RunRecord.FILE_NAME))) {
            RunRecord.read(folder);
        }
    }

    /**
     * Where the results went.
     *
     * @param folder not the one that was asked for, if an incomplete run had to spare the results there
     * @param setAside the new names of files that the user made or changed, and that were in the way
     */
    public record Written(Path folder, List<Path> setAside) {}

    /**
     * Writes to {@code folder}, unless the run failed or was cancelled and would replace earlier results. It then goes
     * to {@code FOLDER-incomplete}. {@code source} is the study as the user named it. Cancelling leaves the directory
     * unchanged.
     */
    public static Written save(Run run, String source, Path folder, Formats formats, Progress progress) {
        return save(run, source, folder, formats, progress, () -> {});
    }

    /** {@code beforeChange} is called whenever a file is about to be moved or removed. */
    static Written save(
            Run run, String source, Path folder, Formats formats, Progress progress, Runnable beforeChange) {
        for (int attempt = 0; ; attempt++) {
            Path place = attempt == 0 ? folder : Incomplete.folder(folder, attempt);
            try {
                Files.createDirectories(place);
                Optional<Written> written = FolderLock.holding(place, () -> {
                    Publication publication = new Publication(place, beforeChange);
                    List<Path> setAside = new ArrayList<>(publication.finish());
                    if (Incomplete.wouldCostResults(run, place)) {
                        return Optional.empty();
                    }
                    try {
                        publication.commit(RunRecord.of(
                                run,
                                source,
                                place,
                                new Staging(publication.staging(), formats).write(run, source, progress)));
                    } catch (UncheckedIOException e) {
                        throw e.getCause();
                    } finally {
                        publication.dropUncommitted();
                    }
                    setAside.addAll(publication.finish());
                    return Optional.of(new Written(place, setAside));
                });
                if (written.isPresent()) {
                    return written.get();
                }
            } catch (IOException e) {
                throw InputException.ofFile("write to", place, e);
            }
        }
    }
}
