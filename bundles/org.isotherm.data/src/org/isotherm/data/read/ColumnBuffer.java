package org.isotherm.data.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TextColumn;

/** One column of the batch that is being read. Text is coded without making a String for a cell seen before. */
public final class ColumnBuffer {
    private static final int FIRST_CAPACITY = 64;

    private final String name;
    private final UnaryOperator<String> cleaning;
    private double[] values;
    private int[] codes;
    private final Map<String, Integer> dictionary = new LinkedHashMap<>();
    private char[][] keys;
    private int[] keyCodes;
    private int keyCount;
    private int lastSlot;
    private long characters;
    private int size;

    private ColumnBuffer(String name, UnaryOperator<String> cleaning) {
        this.name = name;
        this.cleaning = cleaning;
        reset(FIRST_CAPACITY);
    }

    public static ColumnBuffer ofNumbers(String name) {
        return new ColumnBuffer(name, null);
    }

    /** The cleaning is applied once to each distinct range of characters. */
    public static ColumnBuffer ofText(String name, UnaryOperator<String> cleaning) {
        return new ColumnBuffer(name, cleaning);
    }

    public boolean holdsNumbers() {
        return cleaning == null;
    }

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** Adds text as it is, with no cleaning. */
    public void add(String text) {
        addCode(code(text));
    }

    public void add(char[] text, int from, int to) {
        // Panels repeat the cell above more often than not.
        if (!holds(lastSlot, text, from, to)) {
            lastSlot = slot(text, from, to);
            if (keys[lastSlot] == null) {
                keyCodes[lastSlot] = code(cleaning.apply(new String(text, from, to - from)));
                keys[lastSlot] = Arrays.copyOfRange(text, from, to);
                if (++keyCount * 2 > keys.length) {
                    rehash();
                    lastSlot = slot(text, from, to);
                }
            }
        }
        addCode(keyCodes[lastSlot]);
    }

    /** The length of all distinct text in the batch. */
    long characters() {
        return characters;
    }

    /** The batch so far; the next one starts empty. */
    Column drain() {
        Column column = holdsNumbers()
                ? new NumberColumn(name, size == values.length ? values : Arrays.copyOf(values, size))
                : new TextColumn(
                        name,
                        size == codes.length ? codes : Arrays.copyOf(codes, size),
                        List.copyOf(dictionary.keySet()));
        reset(size);
        return column;
    }

    private void reset(int capacity) {
        size = 0;
        if (holdsNumbers()) {
            values = new double[capacity];
            return;
        }
        codes = new int[capacity];
        dictionary.clear();
        keys = new char[FIRST_CAPACITY][];
        keyCodes = new int[FIRST_CAPACITY];
        keyCount = 0;
        lastSlot = 0;
        characters = 0;
    }

    private int code(String text) {
        return text.isEmpty()
                ? -1
                : dictionary.computeIfAbsent(text, key -> {
                    characters += key.length();
                    return dictionary.size();
                });
    }

    private void addCode(int code) {
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, 2 * size);
        }
        codes[size++] = code;
    }

    private boolean holds(int slot, char[] text, int from, int to) {
        char[] key = keys[slot];
        if (key == null || key.length != to - from) {
            return false;
        }
        for (int i = 0; i < key.length; i++) {
            if (key[i] != text[from + i]) {
                return false;
            }
        }
        return true;
    }

    private int slot(char[] text, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + text[i]) * 0x9E3779B1;
        }
        int mask = keys.length - 1;
        int slot = hash >>> Integer.numberOfLeadingZeros(mask);
        while (keys[slot] != null && !holds(slot, text, from, to)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void rehash() {
        char[][] oldKeys = keys;
        int[] oldCodes = keyCodes;
        keys = new char[4 * oldKeys.length][];
        keyCodes = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldKeys[i] != null) {
                int slot = slot(oldKeys[i], 0, oldKeys[i].length);
                keys[slot] = oldKeys[i];
                keyCodes[slot] = oldCodes[i];
            }
        }
    }
}
