package org.isotherm.panel.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.UnitYears;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.panel.terms.Variables;

/** Narrows the cells of a panel down to those of a sample, and groups them. */
final class Selection {
    private final UnitYears layout;
    private final Variables variables;
    private final Map<String, Grouping> groupings = new ConcurrentHashMap<>();
    private int[] cells;
    private int[] rows;

    Selection(UnitYears layout, Variables variables, int rowCount) {
        this.layout = layout;
        this.variables = variables;
        int[] rowOfCell = layout.rowOfCell();
        cells = new int[rowCount];
        rows = new int[rowCount];
        for (int cell = 0, next = 0; cell < rowOfCell.length; cell++) {
            if (rowOfCell[cell] >= 0) {
                cells[next] = cell;
                rows[next++] = rowOfCell[cell];
            }
        }
    }

    int[] cells() {
        return cells;
    }

    /** Keeps the rows at these places among the present ones, in that order. Gives the number that it drops. */
    int take(int[] places) {
        int dropped = cells.length - places.length;
        cells = at(cells, places);
        rows = at(rows, places);
        groupings.clear();
        return dropped;
    }

    private static int[] at(int[] values, int[] places) {
        return Arrays.stream(places).map(place -> values[place]).toArray();
    }

    /** Keeps the rows whose value in a column of the table passes. */
    int keep(double[] column, DoublePredicate passes) {
        return take(IntStream.range(0, rows.length)
                .filter(place -> passes.test(column[rows[place]]))
                .toArray());
    }

    int keepPresent(String variable, int lag) {
        if (lag == 0 && Vectors.allFinite(variables.column(variable))) {
            return 0;
        }
        double[] values = variables.values(variable, lag, cells);
        return take(IntStream.range(0, cells.length)
                .filter(place -> Double.isFinite(values[place]))
                .toArray());
    }

    /** Repeats until no row is alone in a level of any effect. */
    int dropSingletons(List<String> effects, Workers workers) {
        int all = cells.length;
        while (true) {
            List<int[]> sizes = workers.map(
                    effects.size(), effect -> grouping(effects.get(effect)).sizes());
            if (sizes.stream().flatMapToInt(Arrays::stream).noneMatch(size -> size == 1)) {
                return all - cells.length;
            }
            List<int[]> levels =
                    effects.stream().map(effect -> grouping(effect).levels()).toList();
            take(IntStream.range(0, cells.length)
                    .filter(place -> IntStream.range(0, sizes.size())
                            .allMatch(effect -> sizes.get(effect)[levels.get(effect)[place]] > 1))
                    .toArray());
        }
    }

    /** Of a column, or of columns that are joined by ':'. */
    Grouping grouping(String combination) {
        Grouping known = groupings.get(combination);
        if (known == null) {
            known = parts(combination)
                    .map(column -> Grouping.of(variables.column(column), rows))
                    .reduce(Grouping::by)
                    .orElseThrow();
            groupings.put(combination, known);
        }
        return known;
    }

    static Stream<String> parts(String combination) {
        return Stream.of(combination.split(":", -1)).map(part -> part.strip().replace("`", ""));
    }

    /** Its levels follow the calendar, so some may have no rows. */
    Grouping years() {
        int[] years = new int[cells.length];
        int count = layout.yearCount();
        for (int place = 0, start = 0; place < cells.length; place++) {
            // A division for each row would take longer than the rest of the loop.
            if (cells[place] < start || cells[place] >= start + count) {
                start = cells[place] / count * count;
            }
            years[place] = cells[place] - start;
        }
        return new Grouping(years, count);
    }
}
