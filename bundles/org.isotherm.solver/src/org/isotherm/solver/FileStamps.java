package org.isotherm.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * Computes a string that changes when the content of a step's files changes. It is recomputed after every edit of a
 * study, so it must take milliseconds.
 *
 * <p>Size and modification time are not enough: {@code cp -p}, archives and sync tools restore the time. Small inputs
 * are therefore checksummed. Larger ones add the inode change time, which a program cannot set; Windows does not expose
 * it, and the creation time is used there.
 */
final class FileStamps {
    private static final long MAX_CHECKSUM_BYTES = 16 << 20;

    private FileStamps() {}

    static String compute(List<Path> files) throws IOException {
        long totalBytes = 0;
        for (Path file : files) {
            totalBytes += Files.size(file);
        }
        StringBuilder stamp = new StringBuilder();
        for (Path file : files) {
            stamp.append(file)
                    .append(' ')
                    .append(Files.size(file))
                    .append(' ')
                    .append(totalBytes <= MAX_CHECKSUM_BYTES ? computeChecksum(file) : readTimes(file));
        }
        return stamp.toString();
    }

    private static String computeChecksum(Path file) throws IOException {
        CRC32C checksum = new CRC32C();
        checksum.update(Files.readAllBytes(file));
        return Long.toHexString(checksum.getValue());
    }

    private static String readTimes(Path file) throws IOException {
        boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        return Files.getLastModifiedTime(file) + " " + Files.getAttribute(file, isUnix ? "unix:ctime" : "creationTime");
    }
}
