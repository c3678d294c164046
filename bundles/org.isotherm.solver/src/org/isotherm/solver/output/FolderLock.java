package org.isotherm.solver.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Lets one run at a time write to a folder. The system frees the lock of a process that is killed. */
final class FolderLock {
    private static final String FILE_NAME = ".isotherm-lock";
    /** File locks tell processes apart, but not threads. */
    private static final Map<Path, Object> MONITORS = new ConcurrentHashMap<>();

    private FolderLock() {}

    /** Work on files. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    static <T> T holding(Path folder, Work<T> work) throws IOException {
        Path file = folder.resolve(FILE_NAME);
        synchronized (MONITORS.computeIfAbsent(folder.toRealPath(), _ -> new Object())) {
            while (true) {
                try (FileChannel channel =
                        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    Optional<Object> opened = identity(file);
                    // The run before removes the file as it leaves, and a lock on a removed file keeps nobody out.
                    if (!lock(channel) || opened.isPresent() && opened.equals(identity(file))) {
                        try {
                            return work.run();
                        } finally {
                            Files.deleteIfExists(file);
                        }
                    }
                }
            }
        }
    }

    /** False on a file system that has no locks, as some network drives do not. Results are written all the same. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.lock().isValid();
        } catch (IOException _) {
            return false;
        }
    }

    private static Optional<Object> identity(Path file) throws IOException {
        try {
            return Optional.of(Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file));
        } catch (NoSuchFileException _) {
            return Optional.empty();
        }
    }
}
