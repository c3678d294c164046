package org.isotherm.data.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.netcdf.NetCdf;
import org.isotherm.data.zarr.ZarrStore;
import org.isotherm.numerics.InputException;

/** Opens a NetCDF file or a Zarr store, whichever a path is. */
public final class Cubes {
    private Cubes() {}

    public static Cube open(Path path) {
        if (ZarrStore.isMetadata(path)) {
            throw new InputException(path + " only describes a Zarr store. Name the folder that holds it.");
        }
        try {
            return Files.isDirectory(path) ? ZarrStore.open(path) : NetCdf.open(path);
        } catch (IOException e) {
            throw InputException.ofFile("read", path, e);
        }
    }

    /** The cube that a path is, or else the NetCDF files and Zarr stores directly in that folder. */
    public static List<Path> in(Path path) {
        if (!Files.isDirectory(path) || ZarrStore.isStore(path)) {
            return List.of(path);
        }
        try (Stream<Path> listed = Files.list(path)) {
            return listed.filter(each -> each.getFileName().toString().matches("(?i)[^._~].*\\.(nc[34]?|cdf|netcdf)")
                            || ZarrStore.isStore(each))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.ofFile("read", path, e);
        }
    }

    /** The files that the cubes of {@link #in} consist of. */
    public static List<Path> files(Path path) {
        return in(path).stream()
                .flatMap(cube -> Files.isDirectory(cube) ? ZarrStore.files(cube).stream() : Stream.of(cube))
                .toList();
    }
}
