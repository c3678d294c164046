package org.isotherm.data.cube;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How one value is stored. */
public record Element(Kind kind, int bytes, ByteOrder order) {
    /** Text of no fixed width counts as a reference of this size towards the limit on chunks. */
    public static final Element TEXT = new Element(Kind.UTF8, 16, ByteOrder.LITTLE_ENDIAN);

    /** What its bytes mean. */
    public enum Kind {
        SIGNED,
        UNSIGNED,
        FLOAT,
        UTF8,
        UTF32
    }

    public boolean isText() {
        return kind == Kind.UTF8 || kind == Kind.UTF32;
    }

    public boolean isReadable() {
        return isText()
                ? bytes > 0 && (kind == Kind.UTF8 || bytes % 4 == 0)
                : bytes == 4 || bytes == 8 || kind != Kind.FLOAT && (bytes == 1 || bytes == 2);
    }

    /**
     * The number that this type would store for a value, such as a mark for missing values that is given as a double.
     */
    public double stored(double value) {
        return kind == Kind.FLOAT && bytes == Float.BYTES ? (float) value : value;
    }

    /** The values in some bytes, as a chunk whose last dimension varies fastest. */
    public Chunk chunk(byte[] data) {
        return new PackedChunk(this, data);
    }

    public Chunk chunk(ByteBuffer data) {
        byte[] copy = new byte[data.remaining()];
        data.get(data.position(), copy);
        return chunk(copy);
    }
}
