package org.isotherm.data.parquet;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Parquet stores an instant in UTC. Arrow, and so pandas and R, note in the file's metadata which zone it was meant in.
 */
final class TimeZones {

    private static final DateTimeFormatter CLOCK = new DateTimeFormatterBuilder()
            .appendPattern("uuuu-MM-dd HH:mm:ss")
            .appendFraction(ChronoField.MICRO_OF_SECOND, 0, 6, true)
            .toFormatter(Locale.ROOT);

    private TimeZones() {}

    /** The zone of each timestamp with one, from Arrow's schema in Base64. Empty if that cannot be read. */
    static Map<String, ZoneId> byColumn(String arrowSchema) {
        Map<String, ZoneId> zones = new HashMap<>();
        try {
            ArrowSchema.timeZones(Base64.getMimeDecoder().decode(arrowSchema))
                    .forEach((column, zone) -> zones.put(column.strip(), ZoneId.of(zone)));
            return zones;
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException _) {
            return Map.of();
        }
    }

    /** The clock in that zone. In UTC it ends in +00. */
    static String text(long microseconds, ZoneId zone) {
        return CLOCK.format(Instant.EPOCH.plus(microseconds, ChronoUnit.MICROS).atZone(zone))
                + (zone.normalized().equals(ZoneOffset.UTC) ? "+00" : "");
    }
}
