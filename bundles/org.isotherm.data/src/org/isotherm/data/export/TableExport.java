package org.isotherm.data.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.isotherm.data.TableSource;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.data.parquet.ParquetExport;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/** The formats that a table can be saved in. */
public enum TableExport {
    CSV("csv"),
    XLSX("xlsx"),
    PARQUET("parquet"),
    LATEX("tex");

    private final String extension;

    TableExport(String extension) {
        this.extension = extension;
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    /** The format that a file's name asks for. */
    public static TableExport of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "Cannot tell the format of " + file + ". End its name in .csv, .xlsx, .parquet or .tex."));
    }

    /** Writes the whole file or, on failure, leaves what was there. */
    public void write(TableSource source, Path file) {
        write(source, file, Progress.NONE);
    }

    /** Writes {@code display} in the formats that people read, and {@code source} in those that programs read. */
    public void write(TableSource source, DisplayTable display, Path file) {
        switch (this) {
            case CSV, PARQUET -> write(source, file);
            case XLSX -> AtomicFile.write(file, out -> XlsxExport.write(display, out));
            case LATEX -> AtomicFile.write(file, out -> LatexExport.write(display, out));
        }
    }

    public void write(TableSource source, Path file, Progress progress) {
        AtomicFile.write(file, out -> {
            switch (this) {
                case CSV -> CsvExport.write(source, out, CsvExport::inert, progress);
                case XLSX -> XlsxExport.write(source, out, progress);
                case PARQUET -> ParquetExport.write(source, out, progress);
                case LATEX -> LatexExport.write(DisplayTable.of(source.loadAll(progress)), out);
            }
        });
    }
}
