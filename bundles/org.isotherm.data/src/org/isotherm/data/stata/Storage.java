package org.isotherm.data.stata;

import java.nio.ByteBuffer;
import java.util.Optional;

/** How Stata stores a value. The top of each numeric range is its 27 missing codes. */
enum Storage {
    BYTE(1),
    INT(2),
    LONG(4),
    FLOAT(4),
    DOUBLE(8),
    STRL(8),
    STRING(0);

    private final int width;

    Storage(int width) {
        this.width = width;
    }

    /** In bytes; a string's is its type code. */
    int width(int code) {
        return this == STRING ? code : width;
    }

    boolean isNumber() {
        return this != STRL && this != STRING;
    }

    static Optional<Storage> of(int code, boolean tagged) {
        if (code >= 1 && code <= (tagged ? 2045 : 244)) {
            return Optional.of(STRING);
        }
        if (code == 32768) {
            return Optional.of(STRL);
        }
        int index = tagged ? 65530 - code : code - 251;
        return index >= 0 && index <= DOUBLE.ordinal() ? Optional.of(values()[index]) : Optional.empty();
    }

    double number(ByteBuffer data, int at) {
        return switch (this) {
            case BYTE -> below(data.get(at), 101);
            case INT -> below(data.getShort(at), 32_741);
            case LONG -> below(data.getInt(at), 2_147_483_621);
            case FLOAT -> below(data.getFloat(at), 0x1p127);
            case DOUBLE -> below(data.getDouble(at), 0x1p1023);
            case STRL, STRING -> throw new IllegalStateException(this + " is not a number.");
        };
    }

    private static double below(double value, double firstMissing) {
        return value < firstMissing && value != Double.NEGATIVE_INFINITY ? value : Double.NaN;
    }
}
