package org.isotherm.data.parquet;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDriver;
import org.isotherm.numerics.InputException;

/** The embedded engine that decodes Parquet. It starts at first use, and can neither fetch nor load an extension. */
final class DuckDb {
    private static DuckDBConnection root;

    private DuckDb() {}

    static synchronized Connection connect() throws SQLException {
        if (root == null) {
            Properties settings = new Properties();
            settings.setProperty("autoinstall_known_extensions", "false");
            settings.setProperty("autoload_known_extensions", "false");
            settings.setProperty("allow_community_extensions", "false");
            settings.setProperty("enable_external_file_cache", "false");
            // DuckDB then starts no threads and works on its callers' threads, so --threads limits it too.
            settings.setProperty("threads", "1");
            settings.setProperty("memory_limit", "2GB");
            settings.setProperty("temp_directory", "");
            settings.setProperty(DuckDBDriver.JDBC_STREAM_RESULTS, "true");
            try {
                root = (DuckDBConnection) new DuckDBDriver().connect("jdbc:duckdb:", settings);
            } catch (LinkageError e) {
                throw new InputException(
                        "The Parquet library cannot start. It needs 100 MB in " + System.getProperty("java.io.tmpdir")
                                + ", and permission to run programs in that directory. It is not available on Intel Macs.",
                        e);
            }
        }
        return root.duplicate();
    }

    /** A pattern that matches just this file. Being absolute, it is never taken for an address. */
    static String pattern(Path file) {
        return file.toAbsolutePath().toString().replaceAll("[*?\\[]", "[$0]");
    }

    static String reason(SQLException failure) {
        return String.valueOf(failure.getMessage())
                .lines()
                .filter(line -> !line.contains("pending query result"))
                .findFirst()
                .orElse("")
                .replaceFirst("^.*Error: ", "");
    }
}
