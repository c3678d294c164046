package org.isotherm.data.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads just the time zones from an Arrow schema, a FlatBuffers message. Arrow's own library is far too large for that.
 */
final class ArrowSchema {
    // The places of fields in their tables, and a member of the union of types, as Arrow's Message.fbs and Schema.fbs
    // have them.
    private static final int MESSAGE_HEADER = 2;
    private static final int SCHEMA_FIELDS = 1;
    private static final int FIELD_NAME = 0;
    private static final int FIELD_KIND = 2;
    private static final int FIELD_TYPE = 3;
    private static final int TIMESTAMP_ZONE = 1;
    private static final byte TIMESTAMP = 10;

    private final ByteBuffer bytes;

    private ArrowSchema(byte[] message) {
        bytes = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** By the names of the columns. A damaged schema throws an unchecked exception. */
    static Map<String, String> timeZones(byte[] message) {
        ArrowSchema schema = new ArrowSchema(message);
        // Newer writers put a marker before the length.
        int root = schema.target(schema.bytes.getInt(0) == -1 ? 8 : 4);
        int fields = schema.target(schema.field(schema.target(schema.field(root, MESSAGE_HEADER)), SCHEMA_FIELDS));
        Map<String, String> zones = new HashMap<>();
        for (int i = 1; i <= schema.bytes.getInt(fields); i++) {
            int column = schema.target(fields + Integer.BYTES * i);
            if (schema.bytes.get(schema.field(column, FIELD_KIND)) == TIMESTAMP) {
                int zone = schema.field(schema.target(schema.field(column, FIELD_TYPE)), TIMESTAMP_ZONE);
                if (zone >= 0) {
                    zones.put(schema.text(schema.field(column, FIELD_NAME)), schema.text(zone));
                }
            }
        }
        return zones;
    }

    private int target(int reference) {
        return reference + bytes.getInt(reference);
    }

    /** Where a table keeps a field, or -1 if it leaves it out. */
    private int field(int table, int place) {
        int layout = table - bytes.getInt(table);
        int offset = 4 + 2 * place < bytes.getShort(layout) ? bytes.getShort(layout + 4 + 2 * place) : 0;
        return offset == 0 ? -1 : table + offset;
    }

    private String text(int reference) {
        int start = target(reference);
        return new String(bytes.array(), start + Integer.BYTES, bytes.getInt(start), StandardCharsets.UTF_8);
    }
}
