package org.isotherm.data.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.grid.RowKinds.Kind;

/** The rules that cut a sample into tables. */
final class TableRules {
    private static final int MOST_TABLES = 200;

    private TableRules() {}

    /** {@code whole} says that the sample is all of the file. */
    static List<Block> split(List<Row> rows, boolean whole, ReadOptions options, Grid grid, Remarks remarks) {
        Header header = HeaderRules.find(rows, options, grid, remarks);
        // A table's number counts every header, so that it means the same whatever the other rules decide.
        if (options.table().isPresent()) {
            return blocks(rows, header, options, grid, false);
        }
        List<Block> blocks = blocks(rows, header, options, grid, true);
        Block first = blocks.getFirst();
        if (blocks.size() > 1
                && !(whole && holdsNumbers(first) && blocks.stream().skip(1).noneMatch(TableRules::holdsRows))) {
            return blocks(rows, header, options, grid, false);
        }
        rows.subList(header.end(), first.end()).stream()
                .filter(first.kinds()::repeatsHeader)
                .findFirst()
                .ifPresent(again -> remarks.decide(
                        "Repeated names",
                        "the blocks are one table",
                        "line " + again.line + " repeats the names with no title before it"));
        List<Row> footers = rows.subList(first.end(), rows.size());
        if (!footers.isEmpty()) {
            remarks.decide(
                    "Notes",
                    "the lines from line " + footers.getFirst().line + " are passed over",
                    "they are no rows of the table");
        }
        return List.of(new Block(
                first.titles(),
                first.header(),
                first.firstLine(),
                first.data(),
                footers,
                first.kinds(),
                first.end(),
                first.isLast()));
    }

    private static boolean holdsNumbers(Block block) {
        return new Shape(block.data()).numeric.length > 0;
    }

    /** Sentences can pass for a row of names, but have no rows of their width below them. */
    private static boolean holdsRows(Block block) {
        return block.data().stream()
                .anyMatch(row -> row.count() == block.header().count()
                        || IntStream.range(0, row.extent())
                                                .filter(j -> NumberSyntax.isNumber(row, j))
                                                .count()
                                        * 2
                                >= row.filled());
    }

    private static List<Block> blocks(
            List<Row> rows, Header firstHeader, ReadOptions options, Grid grid, boolean joinsRepeats) {
        List<Block> blocks = new ArrayList<>();
        int start = 0;
        for (Header header = firstHeader; ; ) {
            long firstLine = Math.max(
                    header.end() == 0 ? 1 : rows.get(header.end() - 1).line + 1,
                    options.firstLine().orElse(0));
            int first = header.end();
            while (first < rows.size() && rows.get(first).line < firstLine) {
                first++;
            }
            RowKinds kinds =
                    new RowKinds(header.names(), rows.subList(first, rows.size()), grid, options, joinsRepeats);
            List<Row> data = new ArrayList<>();
            int end = first;
            int next = first;
            for (Kind kind = Kind.HEADER; next < rows.size(); next++) {
                kind = kinds.of(rows.get(next), kind);
                if (kind == Kind.HEADER) {
                    break;
                }
                if (kind == Kind.DATA) {
                    data.add(rows.get(next));
                    end = next + 1;
                }
            }
            boolean isLast = next == rows.size();
            blocks.add(new Block(
                    rows.subList(start, Math.max(start, header.start())),
                    header.names(),
                    firstLine,
                    data,
                    isLast ? rows.subList(end, next) : List.of(),
                    kinds,
                    end,
                    isLast));
            if (isLast || blocks.size() == MOST_TABLES) {
                return blocks;
            }
            start = end;
            header = Header.at(rows, next);
        }
    }
}
