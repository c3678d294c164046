package org.isotherm.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.isotherm.data.cube.CubeTable;
import org.isotherm.data.grid.Archive;
import org.isotherm.data.grid.Bytes;
import org.isotherm.data.grid.GridTable;
import org.isotherm.data.grid.SheetChoice;
import org.isotherm.data.missing.MaskedFile;
import org.isotherm.data.netcdf.NetCdf;
import org.isotherm.data.parquet.ParquetTable;
import org.isotherm.data.read.Cubes;
import org.isotherm.data.read.FolderTable;
import org.isotherm.data.stata.StataTable;
import org.isotherm.data.zarr.ZarrStore;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/** Opens a data file of any supported format, or a folder of like files. Opening reads only a bounded sample. */
public final class DataFiles {
    private static final long SMALL_BYTES = 8_000_000;

    private static final String ZIP = "PK\3\4";
    private static final String OLD_WORKBOOK = "\u00D0\u00CF\u0011\u00E0";

    private DataFiles() {}

    public static DataFile open(Path path, Progress progress) {
        return open(path, ReadOptions.DETECT, progress);
    }

    public static DataFile open(Path path, ReadOptions options, Progress progress) {
        return open(path, options, Workers.ONE, progress);
    }

    /** A large text file is then read on two of the workers' threads. */
    public static DataFile open(Path path, ReadOptions options, Workers workers, Progress progress) {
        boolean small = isSmall(path);
        boolean isDirectory = Files.isDirectory(path) && !ZarrStore.isStore(path);
        DataFile table = isDirectory
                ? FolderTable.open(
                        path,
                        options,
                        (file, each, part) -> openFile(file, each, small, workers, part),
                        small,
                        progress)
                : openFile(path, options, small, workers, progress);
        options.checkTypes(table);
        return options.missing().isEmpty()
                ? table
                : MaskedFile.wrapFile(
                        table,
                        options.missing(),
                        classifyFile(isDirectory ? filesIn(path).getFirst() : path, options)
                                .isTyped());
    }

    /** The files of a folder that are read as its table. */
    public static List<Path> filesIn(Path folder) {
        return ZarrStore.isStore(folder) ? ZarrStore.files(folder) : FolderTable.files(folder);
    }

    /** Whether reading all of a file or folder takes no time to speak of. */
    public static boolean isSmall(Path path) {
        return (Files.isDirectory(path) ? filesIn(path) : List.of(path))
                        .stream().mapToLong(file -> file.toFile().length()).sum()
                <= SMALL_BYTES;
    }

    /** Whether it is a NetCDF file or a Zarr store. */
    public static boolean isCube(Path path) {
        return Files.isDirectory(path)
                ? ZarrStore.isStore(path)
                : ZarrStore.isMetadata(path) || NetCdf.isStart(start(path));
    }

    private static DataFile openFile(
            Path file, ReadOptions options, boolean small, Workers workers, Progress progress) {
        FileKind kind = classifyFile(file, options);
        kind.rejectUnsupportedSettings(file, options);
        return switch (kind) {
            case CUBE -> new CubeTable(file, () -> Cubes.open(file), options);
            case STATA -> StataTable.open(file, options, progress);
            case PARQUET -> ParquetTable.open(file, options);
            case WORKBOOK -> SheetChoice.open(file, start(file).startsWith(OLD_WORKBOOK), options, small, progress);
            case ARCHIVE ->
                GridTable.ofTextFile(Archive.table(file, options, progress), options, small, workers, progress);
            case TEXT -> GridTable.ofTextFile(Bytes.of(file), options, small, workers, progress);
        };
    }

    private static FileKind classifyFile(Path file, ReadOptions options) {
        if (isCube(file)) {
            return FileKind.CUBE;
        }
        return switch (options.format().orElseGet(() -> formatOf(file))) {
            case STATA -> FileKind.STATA;
            case PARQUET -> FileKind.PARQUET;
            case XLSX -> isArchive(file) ? FileKind.ARCHIVE : FileKind.WORKBOOK;
            case TEXT -> isArchive(file) ? FileKind.ARCHIVE : FileKind.TEXT;
        };
    }

    private static boolean isArchive(Path file) {
        return start(file).startsWith(ZIP) && Archive.isPlain(file);
    }

    private static String start(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(ForeignFormat.BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw InputException.ofFile("read", file, e);
        }
    }

    /** Detects the format from the first bytes. Extensions are often wrong, and serve only to spot a damaged file. */
    private static FileFormat formatOf(Path file) {
        String start = start(file);
        if (start.isEmpty()) {
            throw new InputException(file + " is empty.");
        }
        ForeignFormat.refuse(file, start);
        if (start.startsWith(ZIP) || start.startsWith(OLD_WORKBOOK)) {
            return FileFormat.XLSX;
        }
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (start.startsWith("PAR1\u0015") || name.endsWith(".parquet")) {
            return FileFormat.PARQUET;
        }
        boolean oldStata = start.length() > 2 && (start.charAt(1) == 1 || start.charAt(1) == 2) && start.charAt(2) == 1;
        return oldStata || start.startsWith("<stata_dta>") || name.endsWith(".dta")
                ? FileFormat.STATA
                : FileFormat.TEXT;
    }
}
