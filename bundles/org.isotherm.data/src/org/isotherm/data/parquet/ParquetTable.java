package org.isotherm.data.parquet;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.ColumnType;
import org.isotherm.data.DataFile;
import org.isotherm.data.Decision;
import org.isotherm.data.FileFormat;
import org.isotherm.data.Limits;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.Table;
import org.isotherm.data.read.Batcher;
import org.isotherm.data.read.ColumnBuffer;
import org.isotherm.data.read.FileTable;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** A Parquet file. Queries name columns by position and take the path as a parameter, so neither becomes SQL. */
public final class ParquetTable extends FileTable {
    private static final String FROM = " FROM read_parquet(?, hive_partitioning = false)";
    private static final Pattern NUMERIC =
            Pattern.compile("BOOLEAN|U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\\([\\d, ]*\\)");
    /** DuckDB names a zoned timestamp in nanoseconds TIMESTAMPTZ_NS, and gives it no JDBC type. */
    private static final Pattern ZONED_TIMESTAMP = Pattern.compile("TIMESTAMP WITH TIME ZONE|TIMESTAMPTZ\\w*");

    private final Path file;
    private final long rowCount;
    private final Map<String, ZoneId> zones = new HashMap<>();

    private ParquetTable(Path file, ReadOptions options, Connection connection) throws SQLException {
        super(file.toString());
        this.file = file;
        try (PreparedStatement query = prepare(connection, "SELECT *" + FROM + " LIMIT 0");
                ResultSet rows = query.executeQuery()) {
            ResultSetMetaData schema = rows.getMetaData();
            for (int j = 1; j <= schema.getColumnCount(); j++) {
                String name = schema.getColumnLabel(j).strip();
                boolean numeric = NUMERIC.matcher(schema.getColumnTypeName(j)).matches()
                        && options.textColumns().stream().noneMatch(name::equalsIgnoreCase);
                addColumn(name, numeric ? ColumnType.NUMBER : ColumnType.TEXT);
                if (ZONED_TIMESTAMP.matcher(schema.getColumnTypeName(j)).matches()) {
                    zones.put(name, ZoneOffset.UTC);
                }
            }
        }
        if (!zones.isEmpty()) {
            chooseZones(connection);
        }
        try (PreparedStatement query = prepare(connection, "SELECT num_rows FROM parquet_file_metadata(?)");
                ResultSet rows = query.executeQuery()) {
            rowCount = rows.next() ? rows.getLong(1) : 0;
        }
        found("format", FileFormat.PARQUET, options.format().isPresent());
        found("layout", rowCount + " rows", false);
    }

    private void chooseZones(Connection connection) throws SQLException {
        try (PreparedStatement query = prepare(
                        connection,
                        "SELECT decode(value) FROM parquet_kv_metadata(?) WHERE key = 'ARROW:schema'::BLOB");
                ResultSet rows = query.executeQuery()) {
            Map<String, ZoneId> recorded = rows.next() ? TimeZones.byColumn(rows.getString(1)) : Map.of();
            for (String name : names().stream().filter(zones::containsKey).toList()) {
                zones.put(name, recorded.getOrDefault(name, ZoneOffset.UTC));
                decided(new Decision(
                        "Time zone",
                        "'" + name + "' is given in " + (recorded.containsKey(name) ? recorded.get(name) : "UTC"),
                        recorded.containsKey(name) ? "the file records that zone" : "the file records no zone"));
                if (!recorded.containsKey(name)) {
                    warn(Diagnostic.of(
                                    "data.no-time-zone",
                                    "The file records no time zone for '" + name
                                            + "', so its times are given in UTC. If they were meant in another zone, dates may be off by a day.")
                            .withSubject(Subject.ofColumn(name)));
                }
            }
        }
    }

    public static DataFile open(Path file, ReadOptions options) {
        try (Connection connection = DuckDb.connect()) {
            return new ParquetTable(file, options, connection);
        } catch (SQLException e) {
            throw unreadable(file, e);
        }
    }

    private static InputException unreadable(Path file, SQLException cause) {
        return new InputException(
                file + " cannot be read as Parquet, and may be damaged or cut off: " + DuckDb.reason(cause), cause);
    }

    private PreparedStatement prepare(Connection connection, String sql) throws SQLException {
        PreparedStatement query = connection.prepareStatement(sql);
        query.setString(1, DuckDb.pattern(file));
        return query;
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        List<String> distinct = names.stream().distinct().toList();
        if (distinct.isEmpty()) {
            return;
        }
        ColumnBuffer[] buffers = distinct.stream()
                .map(name -> column(name).type() == ColumnType.NUMBER
                        ? ColumnBuffer.ofNumbers(name)
                        : ColumnBuffer.ofText(name, UnaryOperator.identity()))
                .toArray(ColumnBuffer[]::new);
        String selection = IntStream.of(positions(distinct))
                .mapToObj(j -> columns().get(j).type() == ColumnType.NUMBER
                        ? "coalesce(#" + (j + 1) + "::DOUBLE, 'NaN'::DOUBLE)"
                        : zones.containsKey(columns().get(j).name())
                                ? "epoch_us(#" + (j + 1) + "::TIMESTAMPTZ)"
                                : "coalesce(#" + (j + 1) + "::VARCHAR, '')")
                .collect(Collectors.joining(", "));
        ZoneId[] zoneOf =
                distinct.stream().map(name -> zones.get(column(name).name())).toArray(ZoneId[]::new);
        Batcher batcher = new Batcher(buffers, consumer);
        try (Connection connection = DuckDb.connect();
                PreparedStatement query = prepare(connection, "SELECT " + selection + FROM);
                ResultSet rows = query.executeQuery()) {
            long row = 0;
            for (; rows.next(); row++) {
                if (row % 4096 == 0) {
                    progress.report((double) row / rowCount);
                }
                for (int j = 0; j < buffers.length; j++) {
                    if (buffers[j].holdsNumbers()) {
                        buffers[j].add(rows.getDouble(j + 1));
                    } else if (zoneOf[j] != null) {
                        long instant = rows.getLong(j + 1);
                        buffers[j].add(rows.wasNull() ? "" : TimeZones.text(instant, zoneOf[j]));
                    } else {
                        String text = rows.getString(j + 1);
                        Limits.checkCell(origin(), text.length());
                        buffers[j].add(text);
                    }
                }
                batcher.endRow();
            }
            // The driver ends a stream quietly when a page cannot be decoded.
            if (row != rowCount) {
                throw new SQLException("it gives " + row + " of its " + rowCount + " rows.");
            }
            batcher.flush();
        } catch (SQLException e) {
            throw unreadable(file, e);
        }
    }
}
