package org.isotherm.health;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.isotherm.data.DataFiles;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.health.panel.YearlyTemperature;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.testing.SharedData;

/** Reads the reference files. */
public final class Reference {
    private Reference() {}

    public static TableSource source(String file) {
        return DataFiles.open(SharedData.path("health/" + file), Progress.NONE);
    }

    /** The rows that have these values in these columns, given in turn. */
    public static Table table(String file, String... columnsAndValues) {
        Table table = source(file).loadAll(Progress.NONE);
        Table rows = table.take(IntStream.range(0, table.rowCount())
                .filter(row -> IntStream.range(0, columnsAndValues.length / 2)
                        .allMatch(i ->
                                table.get(columnsAndValues[2 * i]).text(row).equals(columnsAndValues[2 * i + 1])))
                .toArray());
        assertTrue(rows.rowCount() > 0, file);
        return rows;
    }

    public static Table typed(String... lines) {
        return CsvTable.ofText(String.join("\n", lines), "The test's rows").loadAll(Progress.NONE);
    }

    public static YearlyTemperature landTemperature() {
        return YearlyTemperature.read(source("reference_temperature.csv"), "year", "land_anomaly", Progress.NONE);
    }

    public static void assertRelative(double[] expected, double[] actual, double tolerance) {
        assertEquals(expected.length, actual.length);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], actual[i], tolerance * Math.abs(expected[i]), "at " + i);
        }
    }

    public static void assertRefused(String part, Runnable work) {
        String message = assertThrows(InputException.class, work::run).getMessage();
        assertTrue(message.contains(part), message);
    }
}
