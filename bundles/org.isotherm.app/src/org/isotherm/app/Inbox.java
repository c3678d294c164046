package org.isotherm.app;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.isotherm.solver.module.Example;

/**
 * Passes studies from a new start to the window that is already open. That window holds a lock in a folder, and takes
 * the files that others put there. The system frees the lock even after a crash.
 */
final class Inbox implements AutoCloseable {
    private static final String REQUEST = ".request";

    private final Path folder;
    private final FileChannel lockFile;
    private FileLock lock;

    private Inbox(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        lockFile = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /**
     * There is one for each installation and screen. Empty where no lock can be had, so that each start gets a window.
     */
    static Optional<Inbox> open() {
        String place = Integer.toHexString(Objects.hash(
                Platform.getInstallLocation().getURL().getPath(),
                Platform.getLocation().toString(),
                System.getenv("DISPLAY"),
                System.getenv("WAYLAND_DISPLAY")));
        // A home folder may be shared between machines, which the runtime folder never is.
        String runtime = Platform.OS.isLinux() ? System.getenv("XDG_RUNTIME_DIR") : null;
        Path parent = runtime == null ? Platform.getLocation().toPath() : Path.of(runtime);
        try {
            Inbox inbox = new Inbox(parent.resolve("isotherm-inbox").resolve(place));
            inbox.claim();
            return Optional.of(inbox);
        } catch (IOException _) {
            return Optional.empty();
        }
    }

    private boolean claim() throws IOException {
        if (lock == null) {
            lock = lockFile.tryLock();
        }
        return lock != null;
    }

    /** False unless another window will open them. Even with no study, that window comes to the front. */
    boolean handsOver(List<String> studies) {
        try {
            if (claim()) {
                return false;
            }
            Path draft = Files.write(
                    Files.createTempFile(folder, "", ""),
                    studies.stream()
                            .map(study -> study.startsWith(Example.PREFIX) ? study : new File(study).getAbsolutePath())
                            .toList());
            Files.move(draft, draft.resolveSibling(draft.getFileName() + REQUEST), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException _) {
            return false;
        }
    }

    /** The studies of each start that has handed over since the last call. */
    List<List<String>> take() throws IOException {
        List<List<String>> requests = new ArrayList<>();
        if (claim()) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + REQUEST)) {
                for (Path file : files) {
                    requests.add(Files.readAllLines(file));
                    Files.delete(file);
                }
            }
        }
        return requests;
    }

    @Override
    public void close() throws IOException {
        lockFile.close();
    }
}
