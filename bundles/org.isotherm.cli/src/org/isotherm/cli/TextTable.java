package org.isotherm.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Rows of text, printed in aligned columns. */
final class TextTable {
    private final List<String[]> rows = new ArrayList<>();

    TextTable row(String... cells) {
        rows.add(cells);
        return this;
    }

    /** The columns with these numbers are aligned on the right. */
    void print(Integer... rightAligned) {
        lines(rightAligned).forEach(IsothermCommand.OUT::println);
    }

    List<String> lines(Integer... rightAligned) {
        List<String> lines = new ArrayList<>();
        int[] widths = new int[rows.isEmpty() ? 0 : rows.getFirst().length];
        Arrays.setAll(
                widths,
                j -> rows.stream().mapToInt(row -> row[j].length()).max().orElse(0));
        for (String[] row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int j = 0; j < widths.length; j++) {
                String padding = " ".repeat(widths[j] - row[j].length());
                line.add(List.of(rightAligned).contains(j) ? padding + row[j] : row[j] + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
