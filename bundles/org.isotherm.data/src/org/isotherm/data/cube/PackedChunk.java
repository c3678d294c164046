package org.isotherm.data.cube;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Values of one width, side by side. */
record PackedChunk(Element element, byte[] data) implements Chunk {
    // Quicker than a ByteBuffer, which asks for its byte order and its scope at each value.
    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    @Override
    public void numbers(int base, int[] offsets, double[] into, int at) {
        byte[] bytes = data;
        boolean swaps = element.order() == ByteOrder.BIG_ENDIAN;
        if (element.kind() == Element.Kind.FLOAT && element.bytes() == Float.BYTES) {
            for (int i = 0; i < offsets.length; i++) {
                into[at + i] = Float.intBitsToFloat(intAt(bytes, base + offsets[i], swaps));
            }
        } else if (element.kind() == Element.Kind.FLOAT) {
            for (int i = 0; i < offsets.length; i++) {
                into[at + i] = Double.longBitsToDouble(longAt(bytes, base + offsets[i], swaps));
            }
        } else {
            for (int i = 0; i < offsets.length; i++) {
                into[at + i] = whole(base + offsets[i], swaps);
            }
        }
    }

    private static short shortAt(byte[] bytes, int offset, boolean swaps) {
        short bits = (short) SHORTS.get(bytes, offset * Short.BYTES);
        return swaps ? Short.reverseBytes(bits) : bits;
    }

    private static int intAt(byte[] bytes, int offset, boolean swaps) {
        int bits = (int) INTS.get(bytes, offset * Integer.BYTES);
        return swaps ? Integer.reverseBytes(bits) : bits;
    }

    private static long longAt(byte[] bytes, int offset, boolean swaps) {
        long bits = (long) LONGS.get(bytes, offset * Long.BYTES);
        return swaps ? Long.reverseBytes(bits) : bits;
    }

    private double whole(int offset, boolean swaps) {
        long value = switch (element.bytes()) {
            case 1 -> data[offset];
            case 2 -> shortAt(data, offset, swaps);
            case 4 -> intAt(data, offset, swaps);
            default -> longAt(data, offset, swaps);
        };
        if (value >= 0 || element.kind() == Element.Kind.SIGNED) {
            return value;
        }
        return element.bytes() == Long.BYTES
                ? 0x1p63 + (value & Long.MAX_VALUE)
                : value + (1L << Byte.SIZE * element.bytes());
    }

    @Override
    public String text(int offset) {
        int width = element.bytes();
        String text = new String(
                data,
                offset * width,
                width,
                element.kind() == Element.Kind.UTF8
                        ? StandardCharsets.UTF_8
                        : Charset.forName(element.order() == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE"));
        if (element.kind() == Element.Kind.UTF8 && text.indexOf('\uFFFD') >= 0) {
            // Old files predate UTF-8.
            text = new String(data, offset * width, width, StandardCharsets.ISO_8859_1);
        }
        int end = text.indexOf(0);
        return (end < 0 ? text : text.substring(0, end)).stripTrailing();
    }
}
