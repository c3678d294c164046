package org.isotherm.data.grid;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The content of a file, or of one file within a zip archive.
 *
 * @param member its name in the archive, or empty
 */
public record Bytes(Path file, Optional<String> member) {
    public static Bytes of(Path file) {
        return new Bytes(file, Optional.empty());
    }

    /** What messages call it. */
    String name() {
        return file + member.map(name -> ", " + name).orElse("");
    }

    long size() throws IOException {
        if (member.isEmpty()) {
            return Files.size(file);
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return entry(zip).getSize();
        }
    }

    InputStream open() throws IOException {
        if (member.isEmpty()) {
            return Files.newInputStream(file);
        }
        ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        try {
            return new FilterInputStream(zip.getInputStream(entry(zip))) {
                @Override
                public void close() throws IOException {
                    zip.close();
                }
            };
        } catch (IOException e) {
            zip.close();
            throw e;
        }
    }

    private ZipEntry entry(ZipFile zip) throws IOException {
        return Optional.ofNullable(zip.getEntry(member.orElseThrow()))
                .orElseThrow(() -> new NoSuchFileException(name()));
    }
}
