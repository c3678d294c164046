package org.isotherm.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.isotherm.numerics.InputException;

/** SHA-256 digests of text, files and directories. A directory stands for all files within it. */
public final class Digests {
    private static final Pattern LITTER = Pattern.compile("(?i)[.~].*|thumbs\\.db|desktop\\.ini");

    private Digests() {}

    public static String ofText(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static String ofFile(Path path) {
        return ofFiles(path, filesIn(path));
    }

    /** The digest of a folder as if it held only these files, or of a file that is its own list. */
    public static String ofFiles(Path path, List<Path> files) {
        MessageDigest digest = sha256();
        try {
            for (Path file : files.stream().sorted().toList()) {
                digest.update(
                        path.relativize(file).toString().replace('\\', '/').getBytes(StandardCharsets.UTF_8));
                try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        } catch (IOException e) {
            throw InputException.ofFile("read", path, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The files in a folder and below it, without the hidden ones that file managers and editors leave. */
    public static List<Path> visibleFilesIn(Path folder) {
        return filesIn(folder).stream()
                .filter(file -> StreamSupport.stream(folder.relativize(file).spliterator(), false)
                        .noneMatch(part -> LITTER.matcher(part.toString()).matches()))
                .toList();
    }

    private static List<Path> filesIn(Path path) {
        try (Stream<Path> files = Files.walk(path, 4, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw InputException.ofFile("read", path, e);
        } catch (UncheckedIOException e) {
            throw InputException.ofFile("read", path, e.getCause());
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
