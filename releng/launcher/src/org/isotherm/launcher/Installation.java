package org.isotherm.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** An unpacked product, and the places where it keeps what changes. */
final class Installation {
    private final Path folder;
    private final Path userFolder;

    Installation(Path folder, Path userFolder) {
        this.folder = folder;
        this.userFolder = userFolder;
    }

    Path equinoxLauncher() throws IOException {
        if (!isUsable(folder)) {
            throw new IOException("Eclipse cannot load from " + folder + ". Move it to a path without % # ? or !.");
        }
        Path plugins = folder.resolve("plugins");
        if (Files.isDirectory(plugins)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(plugins)) {
                for (Path file : files) {
                    if (file.getFileName().toString().startsWith("org.eclipse.equinox.launcher_")) {
                        return file;
                    }
                }
            }
        }
        throw new IOException("files are missing from " + plugins + ". Unpack the whole archive again.");
    }

    /**
     * Where Equinox keeps its caches and the list of bundles, with p2's records and the add-ons beside it. A product
     * that is read-only gets one for each user, which Equinox lays over the product's own.
     *
     * <p>Empty for the product's own, which must not be named. On Windows, Equinox spells the drive letter of its
     * default in lower case, so it would take the named folder for another, and p2 would start an empty profile.
     */
    Optional<Path> usersConfiguration() throws IOException {
        Path own = folder.resolve("configuration");
        if (isWritable(folder) && isWritable(own)) {
            return Optional.empty();
        }
        // A user's configuration fits one set of bundles, so a new product in the same folder gets its own.
        byte[] bundles = Files.readAllBytes(own.resolve("org.eclipse.equinox.simpleconfigurator/bundles.info"));
        String key = Long.toHexString((long) folder.toString().hashCode() << 32 ^ Arrays.hashCode(bundles));
        return Optional.of(writable("installations/".concat(key)).resolve("configuration"));
    }

    /** Where the workbench keeps its preferences and drafts. */
    Path workspace() throws IOException {
        return writable("workspace");
    }

    /** A folder of the user's, or one that lasts for this run if the user has nowhere to write. */
    private Path writable(String name) throws IOException {
        Path wanted = userFolder.resolve(name);
        wanted.toFile().mkdirs();
        if (isUsable(wanted) && Files.isDirectory(wanted) && isWritable(wanted)) {
            return wanted;
        }
        Path temporary = Files.createTempDirectory("isotherm");
        System.setProperty("isotherm.unwritable", userFolder.toString());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(temporary)));
        return temporary;
    }

    /** Equinox writes paths into URLs as they are, where these characters have a meaning. */
    private static boolean isUsable(Path place) {
        return !place.toString().matches(".*([%#?]|!([/\\\\]|$)).*");
    }

    /** The administrator could write anywhere, but leaves alone what is marked read-only. */
    private static boolean isWritable(Path place) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(place, PosixFileAttributeView.class);
        return Files.isWritable(place)
                && (posix == null || posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
    }

    private static void delete(Path tree) {
        try (Stream<Path> files = Files.walk(tree)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            System.err.println("Cannot remove " + tree + ".");
        }
    }
}
