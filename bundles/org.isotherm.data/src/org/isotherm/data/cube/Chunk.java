package org.isotherm.data.cube;

import java.util.Arrays;

/** The values of one chunk as they are stored, by their offsets in it. */
public interface Chunk {
    /** Puts the numbers at {@code base + offsets[i]} into {@code into[at + i]}. */
    void numbers(int base, int[] offsets, double[] into, int at);

    String text(int offset);

    default double number(int offset) {
        double[] value = new double[1];
        numbers(offset, new int[1], value, 0);
        return value[0];
    }

    /** A chunk that was never written. */
    static Chunk filled(double number, String text) {
        return new Chunk() {
            @Override
            public void numbers(int base, int[] offsets, double[] into, int at) {
                Arrays.fill(into, at, at + offsets.length, number);
            }

            @Override
            public String text(int offset) {
                return text;
            }
        };
    }

    static Chunk of(String[] texts) {
        return new Chunk() {
            @Override
            public void numbers(int base, int[] offsets, double[] into, int at) {
                throw new IllegalStateException("The chunk holds text.");
            }

            @Override
            public String text(int offset) {
                return texts[offset];
            }
        };
    }
}
