package org.isotherm.data.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.TableSource;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.TemporaryFolder;

/** Writes Parquet by way of a temporary CSV file, which streams, and lets the names be parameters and not SQL. */
public final class ParquetExport {
    // One thread reads, so the rows stay in order. Asked to preserve it, DuckDB would hold them all in memory.
    private static final String COPY =
            "COPY (SELECT * FROM read_csv($1, names = $2, types = $3, header = true, delim = ',', quote = '\"', escape = '\"', hive_partitioning = false, parallel = false, max_line_size = 8000000)) TO $4 (FORMAT parquet, PRESERVE_ORDER false)";

    private static final int MOST_COLUMNS = 10_000;
    private static final Pattern YEAR = Pattern.compile("(?i)(.*[ _.])?(years?|yr|time)([ _.].*)?");

    private ParquetExport() {}

    /** Leaves the stream open. */
    public static void write(TableSource source, OutputStream out, Progress progress) throws IOException {
        if (source.columns().size() > MOST_COLUMNS) {
            throw new InputException("An export to Parquet holds at most " + MOST_COLUMNS
                    + " columns. Export as CSV, or make the table long first.");
        }
        Set<String> years = wholeYears(source, progress.silent());
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            Path rows = folder.path().resolve("rows.csv");
            Path parquet = folder.path().resolve("rows.parquet");
            try (OutputStream plain = Files.newOutputStream(rows)) {
                CsvExport.write(source, plain, UnaryOperator.identity(), progress);
            }
            try (Connection connection = DuckDb.connect();
                    PreparedStatement copy = connection.prepareStatement(COPY)) {
                copy.setString(1, DuckDb.pattern(rows));
                copy.setObject(
                        2, connection.createArrayOf("VARCHAR", source.names().toArray()));
                copy.setObject(
                        3,
                        connection.createArrayOf(
                                "VARCHAR",
                                source.columns().stream()
                                        .map(column -> column.type() == ColumnType.NUMBER
                                                ? years.contains(column.name()) ? "BIGINT" : "DOUBLE"
                                                : "VARCHAR")
                                        .toArray()));
                copy.setString(4, parquet.toString());
                copy.execute();
            } catch (SQLException e) {
                throw new IOException(DuckDb.reason(e), e);
            }
            Files.copy(parquet, out);
        }
    }

    /** The columns that are named for years and hold only whole numbers. Other programs join on those. */
    private static Set<String> wholeYears(TableSource source, Progress progress) {
        List<String> named = source.columns().stream()
                .filter(column -> column.type() == ColumnType.NUMBER
                        && YEAR.matcher(column.name()).matches())
                .map(ColumnInfo::name)
                .toList();
        Set<String> whole = new HashSet<>(named);
        if (!named.isEmpty()) {
            source.scan(
                    named,
                    progress,
                    batch -> whole.removeIf(name -> Arrays.stream(batch.numbers(name))
                            .anyMatch(value -> !Double.isNaN(value) && value != (int) value)));
        }
        return whole;
    }
}
