package org.isotherm.benchmarks;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.RandomStream;

/** Writes made-up daily temperatures at one degree, as a NetCDF 3 file with one record a day. */
final class SimulatedGrid {
    private static final int ROWS = 180;
    private static final int COLUMNS = 360;
    private static final int FIRST_YEAR = 1991;
    private static final int HEADER_BYTES = 1024;

    private SimulatedGrid() {}

    static void write(Path file, int years) {
        int days =
                (int) ChronoUnit.DAYS.between(LocalDate.of(FIRST_YEAR, 1, 1), LocalDate.of(FIRST_YEAR + years, 1, 1));
        RandomStream random = RandomStream.of(1);
        double[] weather =
                DoubleStream.generate(random::normal).limit(2 * ROWS * COLUMNS).toArray();
        AtomicFile.write(file, out -> {
            out.write(start(days));
            ByteBuffer record = ByteBuffer.allocate(Float.BYTES * (1 + ROWS * COLUMNS));
            for (int day = 0; day < days; day++) {
                record.clear().putFloat(day);
                int next = random.index(ROWS * COLUMNS);
                for (int row = 0; row < ROWS; row++) {
                    double latitude = Math.toRadians(row - 89.5);
                    double normal = 255
                            + 45 * Math.cos(latitude)
                            - 15 * Math.sin(latitude) * Math.cos(2 * Math.PI * day / 365.25);
                    for (int column = 0; column < COLUMNS; column++) {
                        record.putFloat((float) (normal + 3 * weather[next++]));
                    }
                }
                out.write(record.array());
            }
        });
    }

    /** The header and the coordinates. */
    private static byte[] start(int days) {
        int records = HEADER_BYTES + Float.BYTES * (ROWS + COLUMNS);
        ByteBuffer out = ByteBuffer.allocate(records)
                .put(new byte[] {'C', 'D', 'F', 2})
                .putInt(days)
                .putInt(10)
                .putInt(3);
        text(out, "time").putInt(0);
        text(out, "lat").putInt(ROWS);
        text(out, "lon").putInt(COLUMNS);
        out.putLong(0).putInt(11).putInt(4);
        variable(out, "lat", "degrees_north", ROWS, HEADER_BYTES, 1);
        variable(out, "lon", "degrees_east", COLUMNS, HEADER_BYTES + Float.BYTES * ROWS, 2);
        variable(out, "time", "days since " + FIRST_YEAR + "-01-01", 1, records, 0);
        variable(out, "tas", "K", ROWS * COLUMNS, records + Float.BYTES, 0, 1, 2);
        out.position(HEADER_BYTES);
        IntStream.range(0, ROWS).forEach(row -> out.putFloat(row - 89.5f));
        IntStream.range(0, COLUMNS).forEach(column -> out.putFloat(column + 0.5f));
        return out.array();
    }

    private static void variable(ByteBuffer out, String name, String units, int floats, long start, int... dimensions) {
        text(out, name).putInt(dimensions.length);
        Arrays.stream(dimensions).forEach(out::putInt);
        text(out.putInt(12).putInt(1), "units").putInt(2);
        text(out, units).putInt(5).putInt(Float.BYTES * floats).putLong(start);
    }

    private static ByteBuffer text(ByteBuffer out, String text) {
        return out.putInt(text.length())
                .put(Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), (text.length() + 3) / 4 * 4));
    }
}
