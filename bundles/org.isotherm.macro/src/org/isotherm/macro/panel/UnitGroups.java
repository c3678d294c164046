package org.isotherm.macro.panel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Subject;

/** Ways to choose some of a panel's units. */
public final class UnitGroups {
    private UnitGroups() {}

    /** The distinct values of a column, sorted. */
    public static List<String> values(Panel panel, String column) {
        TextColumn labels = panel.labels(column);
        return Arrays.stream(labels.codes())
                .filter(code -> code >= 0)
                .distinct()
                .mapToObj(labels.dictionary()::get)
                .sorted()
                .toList();
    }

    /** The units that have one of these values in any year. A value that no unit has is an error. */
    public static BitSet withValue(Panel panel, String column, List<String> wanted) {
        List<String> known = values(panel, column);
        for (String value : wanted) {
            if (!known.contains(value)) {
                throw new InputException("No country has '" + value + "' in column '" + column + "'. "
                                + Names.suggest(value, known))
                        .withSubject(Subject.ofColumn(column));
            }
        }
        TextColumn labels = panel.labels(column);
        return matching(panel, unit -> panel.cellsOf(unit).anyMatch(cell -> wanted.contains(labels.text(cell))));
    }

    /** The units whose mean over the years that they have in the window is above one limit and at most the other. */
    public static BitSet withMean(Panel panel, String column, Window years, double above, double atMost) {
        double[] series = panel.series(column, years);
        return matching(panel, unit -> {
            double mean = panel.cellsOf(unit)
                    .mapToDouble(cell -> series[cell])
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN);
            return mean > above && mean <= atMost;
        });
    }

    private static BitSet matching(Panel panel, IntPredicate test) {
        return IntStream.range(0, panel.units().size()).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
