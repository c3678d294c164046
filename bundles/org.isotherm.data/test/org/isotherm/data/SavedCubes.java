package org.isotherm.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.isotherm.testing.SharedData;

/** The files that xarray and its kin wrote, by the script beside their archive. */
final class SavedCubes {
    private SavedCubes() {}

    static void unpack(Path folder) throws IOException {
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(
                SharedData.checkout().resolve("bundles/org.isotherm.data/test/cubes/cubes.zip")))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(in, file);
                }
            }
        }
    }
}
