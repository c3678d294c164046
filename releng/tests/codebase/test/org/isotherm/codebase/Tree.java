package org.isotherm.codebase;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.testing.SharedData;

/** The projects in the checkout. */
final class Tree {
    static final Path ROOT = SharedData.checkout();

    private Tree() {}

    /** The folders that have one of these files, as paths from the root with forward slashes. */
    static List<String> foldersWith(String... files) {
        return Stream.of("bundles", "features", "target-platform", "releng", "releng/tests")
                .flatMap(parent ->
                        Stream.of(ROOT.resolve(parent).toFile().list()).sorted().map(name -> parent + "/" + name))
                .filter(folder -> Stream.of(files).anyMatch(file -> has(folder, file)))
                .toList();
    }

    static List<String> bundles() {
        return foldersWith("META-INF/MANIFEST.MF");
    }

    static boolean has(String folder, String file) {
        return Files.exists(ROOT.resolve(folder).resolve(file));
    }

    static String read(String file) {
        try {
            return Files.readString(ROOT.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first group of each match. */
    static List<String> findAll(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    static Headers headers(String bundle) {
        try (InputStream in = Files.newInputStream(ROOT.resolve(bundle).resolve("META-INF/MANIFEST.MF"))) {
            return new Headers(new Manifest(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
