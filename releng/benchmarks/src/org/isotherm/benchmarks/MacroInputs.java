package org.isotherm.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.Equation;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;

/** The tables of the macro cases: the authors' files, or else random ones of the same shape. */
final class MacroInputs {
    private static final int GROUPS = 12;

    private MacroInputs() {}

    /** A table with the columns of an equation, and with temperatures that its shock moves. */
    static Table load(
            BenchmarkCase.Setup setup,
            String file,
            Equation equation,
            int countries,
            Window years,
            List<String> temperatures) {
        return setup.referenceData()
                .map(folder -> CsvTable.open(folder.resolve("macro/inputs").resolve(file), Progress.NONE)
                        .loadAll(Progress.NONE))
                .orElseGet(() -> random(equation, countries, years, temperatures));
    }

    private static Table random(Equation equation, int countries, Window years, List<String> temperatures) {
        int span = years.last() - years.first() + 1;
        int rows = countries * span;
        RandomStream stream = RandomStream.of(1);
        Table table = Table.of(
                new NumberColumn(
                        "year",
                        IntStream.range(0, rows)
                                .mapToDouble(row -> years.first() + row % span)
                                .toArray()),
                TextColumn.of(
                        "country_code",
                        IntStream.range(0, rows)
                                .mapToObj(row -> "C" + row / span)
                                .toList()));
        for (String column : equation.columns()) {
            table = table.with(
                    equation.trendGroup().filter(column::equals).isPresent()
                            ? TextColumn.of(
                                    column,
                                    IntStream.range(0, rows)
                                            .mapToObj(row -> "G" + row / span % GROUPS)
                                            .toList())
                            : new NumberColumn(
                                    column,
                                    DoubleStream.generate(stream::normal)
                                            .limit(rows)
                                            .toArray()));
        }
        for (String column : temperatures) {
            table = table.with(new NumberColumn(
                    column,
                    Arrays.stream(table.numbers(equation.shocks().getFirst().column()))
                            .map(shock -> shock + 0.1 * stream.normal())
                            .toArray()));
        }
        return table;
    }
}
