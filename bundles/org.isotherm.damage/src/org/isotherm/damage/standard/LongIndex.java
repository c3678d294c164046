package org.isotherm.damage.standard;

/** Numbers keys 0, 1, 2 and so on as they first appear. Boxed keys would cost more than all the arithmetic. */
public final class LongIndex {
    private long[] keys = new long[64];
    /** A key's number plus one, so that 0 is a free place. */
    private int[] numbers = new int[64];

    private int size;

    public int size() {
        return size;
    }

    public int numberOf(long key) {
        int place = place(key);
        if (numbers[place] != 0) {
            return numbers[place] - 1;
        }
        keys[place] = key;
        numbers[place] = ++size;
        if (2 * size > keys.length) {
            grow();
        }
        return size - 1;
    }

    private int place(long key) {
        int mask = keys.length - 1;
        int place = (int) (key * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(mask));
        while (numbers[place] != 0 && keys[place] != key) {
            place = place + 1 & mask;
        }
        return place;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldNumbers = numbers;
        keys = new long[2 * oldKeys.length];
        numbers = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldNumbers[i] != 0) {
                int place = place(oldKeys[i]);
                keys[place] = oldKeys[i];
                numbers[place] = oldNumbers[i];
            }
        }
    }
}
