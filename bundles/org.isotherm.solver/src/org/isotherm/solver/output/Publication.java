package org.isotherm.solver.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.TemporaryFolder;
import org.isotherm.solver.Digests;

/**
 * Moves staged results into their folder. The old run's files all go before the first new one comes, so the folder
 * never shows two runs. Once the staging folder has its {@code run.json}, each move can be resumed, so the next run
 * finishes what a kill cut short. The only files removed are those that the old {@code run.json} lists and that are
 * unchanged.
 */
final class Publication {
    private static final String STAGING = ".isotherm-staging";
    private static final String OLD_RECORD = ".old-run.json";

    private final Path folder;
    private final Path staging;
    private final Runnable beforeChange;
    private final List<Path> setAside = new ArrayList<>();

    /** The caller holds the folder's lock. */
    Publication(Path folder, Runnable beforeChange) {
        this.folder = folder.toAbsolutePath().normalize();
        this.staging = this.folder.resolve(STAGING);
        this.beforeChange = beforeChange;
    }

    /** Whether the folder holds whole results that are not yet all in their places. */
    static boolean isUnfinished(Path folder) {
        return Files.exists(folder.resolve(STAGING).resolve(RunRecord.FILE_NAME));
    }

    Path staging() {
        return staging;
    }

    /** Declares the staged results whole. */
    void commit(RunRecord record) throws IOException {
        Set<Path> inputs = inputs(record);
        for (RunRecord.Output output : record.outputs()) {
            Path target = folder.resolve(output.path());
            if (inputs.contains(target) || Files.isDirectory(target)) {
                throw new InputException("The results would replace " + target
                        + ", which is a folder or an input of the study. Choose another output folder.");
            }
            if (Files.isRegularFile(target.getParent())) {
                throw new FileAlreadyExistsException(target.getParent().toString());
            }
        }
        AtomicFile.write(
                staging.resolve(RunRecord.FILE_NAME),
                out -> out.write(record.json().getBytes(StandardCharsets.UTF_8)));
    }

    void dropUncommitted() {
        if (Files.exists(staging, LinkOption.NOFOLLOW_LINKS) && !isUnfinished(folder)) {
            TemporaryFolder.delete(staging);
        }
    }

    /** Moves whatever is committed into place. Returns the new names of the user's files that were in the way. */
    List<Path> finish() throws IOException {
        setAside.clear();
        if (isUnfinished(folder)) {
            RunRecord record = RunRecord.read(staging);
            Path oldRecord = staging.resolve(OLD_RECORD);
            if (Files.exists(folder.resolve(RunRecord.FILE_NAME))) {
                RunRecord.read(folder);
                move(folder.resolve(RunRecord.FILE_NAME), oldRecord);
            }
            if (Files.exists(oldRecord)) {
                clear(RunRecord.readFile(oldRecord), inputs(record));
                beforeChange.run();
                Files.delete(oldRecord);
            }
            for (RunRecord.Output output : record.outputs()) {
                place(output);
            }
            move(staging.resolve(RunRecord.FILE_NAME), folder.resolve(RunRecord.FILE_NAME));
        }
        dropUncommitted();
        return List.copyOf(setAside);
    }

    private Set<Path> inputs(RunRecord record) {
        return record.inputs().stream()
                .filter(input -> !input.location().isEmpty())
                .map(input -> folder.resolve(input.location()).normalize())
                .collect(Collectors.toSet());
    }

    /** Backwards, so that the summary goes first. A file that was changed is renamed, lest it pass for a new result. */
    private void clear(RunRecord old, Set<Path> inputs) throws IOException {
        for (int i = old.outputs().size() - 1; i >= 0; i--) {
            RunRecord.Output output = old.outputs().get(i);
            Path file = folder.resolve(output.path()).normalize();
            if (file.startsWith(folder) && !inputs.contains(file)) {
                vacate(file, output);
                if (!file.getParent().equals(folder)
                        && Files.isDirectory(file.getParent(), LinkOption.NOFOLLOW_LINKS)) {
                    // Succeeds only if the step's folder is now empty.
                    file.getParent().toFile().delete();
                }
            }
        }
    }

    private void place(RunRecord.Output output) throws IOException {
        Path staged = staging.resolve(output.path()).normalize();
        if (staged.startsWith(staging) && Files.exists(staged)) {
            Path target = folder.resolve(staging.relativize(staged));
            Files.createDirectories(target.getParent());
            vacate(target, output);
            move(staged, target);
        }
    }

    /** Removes the file if it holds just this output, and otherwise gives it another name. */
    private void vacate(Path file, RunRecord.Output output) throws IOException {
        if (!Files.isRegularFile(file)) {
            return;
        }
        beforeChange.run();
        if (Digests.ofFile(file).equals(output.sha256())) {
            Files.delete(file);
        } else {
            setAside.add(Files.move(file, freeName(file)));
        }
    }

    private static Path freeName(Path file) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(
                        file.getFileName().toString().replaceFirst("(\\.[^.]*)?$", ".kept-" + number + "$0")))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    private void move(Path from, Path to) throws IOException {
        beforeChange.run();
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
}
