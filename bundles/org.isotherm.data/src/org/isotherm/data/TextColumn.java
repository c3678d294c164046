package org.isotherm.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Text, as positions in a dictionary of distinct values; -1 stands for missing or empty text. */
public record TextColumn(String name, int[] codes, List<String> dictionary) implements Column {
    public static TextColumn of(String name, List<String> values) {
        Builder builder = new Builder();
        values.forEach(builder::add);
        return builder.build(name);
    }

    @Override
    public int size() {
        return codes.length;
    }

    @Override
    public ColumnType type() {
        return ColumnType.TEXT;
    }

    @Override
    public boolean isMissing(int row) {
        return codes[row] < 0;
    }

    @Override
    public String text(int row) {
        return isMissing(row) ? "" : dictionary.get(codes[row]);
    }

    @Override
    public TextColumn named(String newName) {
        return new TextColumn(newName, codes, dictionary);
    }

    @Override
    public TextColumn take(int[] rows) {
        int[] taken = new int[rows.length];
        Arrays.setAll(taken, i -> rows[i] < 0 ? -1 : codes[rows[i]]);
        return new TextColumn(name, taken, dictionary);
    }

    /** Codes text one cell at a time. */
    public static final class Builder {
        private final Map<String, Integer> dictionary = new LinkedHashMap<>();
        private final IntStream.Builder codes = IntStream.builder();

        public void add(String value) {
            codes.add(value.isEmpty() ? -1 : dictionary.computeIfAbsent(value, _ -> dictionary.size()));
        }

        public TextColumn build(String name) {
            return new TextColumn(name, codes.build().toArray(), List.copyOf(dictionary.keySet()));
        }
    }
}
