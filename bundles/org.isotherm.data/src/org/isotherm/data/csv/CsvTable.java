package org.isotherm.data.csv;

import java.nio.file.Path;
import org.isotherm.data.DataFile;
import org.isotherm.data.DataFiles;
import org.isotherm.data.FileFormat;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.grid.GridTable;
import org.isotherm.data.missing.MaskedFile;
import org.isotherm.numerics.Progress;

/** Tables in text. {@link DataFiles} opens these and every other format. */
public final class CsvTable {
    private CsvTable() {}

    public static DataFile open(Path file, Progress progress) {
        return DataFiles.open(
                file, ReadOptions.builder().format(FileFormat.TEXT).build(), progress);
    }

    /** Typed-in text; messages call it {@code origin}. */
    public static DataFile ofText(String text, String origin) {
        return ofText(text, origin, ReadOptions.DETECT);
    }

    public static DataFile ofText(String text, String origin, ReadOptions options) {
        DataFile table = GridTable.ofText(text, origin, options);
        options.checkTypes(table);
        return MaskedFile.wrapFile(table, options.missing(), false);
    }
}
