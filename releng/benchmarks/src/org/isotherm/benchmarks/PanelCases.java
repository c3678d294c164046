package org.isotherm.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.panel.regression.Errors;
import org.isotherm.panel.regression.Estimate;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.panel.regression.Sample;
import org.isotherm.panel.regression.Specification;

/** The case of the panel module: a million rows with unit trends, year effects and clustered errors. */
final class PanelCases {
    private static final int UNITS = 20_000;
    private static final int YEARS = 50;

    private PanelCases() {}

    static List<BenchmarkCase> all() {
        return List.of(new BenchmarkCase("fixed-effects", PanelCases::fixedEffects));
    }

    private static DoubleSupplier fixedEffects(BenchmarkCase.Setup setup) {
        Path file = setup.work().resolve("fixed-effects.csv");
        Table table = Files.exists(file)
                ? CsvTable.open(file, Progress.NONE).loadAll(Progress.NONE)
                : drawPanel(UNITS * YEARS * setup.scale());
        Specification specification = new Specification(
                "unit",
                "year",
                "growth",
                List.of("poly(temp,2)", "poly(precip,2)"),
                List.of("unit", "year"),
                new Specification.Trend(2, "unit"),
                Optional.empty(),
                Optional.empty(),
                new Errors.Clustered(List.of("unit"), false),
                false);
        return () -> {
            Estimate estimate = PanelFit.of(
                            new Sample(table, specification, setup.workers(), Progress.NONE),
                            setup.workers(),
                            Progress.NONE)
                    .coefficient("temp");
            return estimate.value() / estimate.error();
        };
    }

    private static Table drawPanel(int rows) {
        RandomStream random = RandomStream.of(1);
        BiFunction<String, IntToDoubleFunction, NumberColumn> column = (name, value) -> new NumberColumn(
                name, IntStream.range(0, rows).mapToDouble(value).toArray());
        NumberColumn temperature = column.apply("temp", row -> row / YEARS % 28 + random.normal());
        return Table.of(
                column.apply("unit", row -> row / YEARS),
                column.apply("year", row -> 1971 + row % YEARS),
                temperature,
                column.apply("precip", _ -> 1 + random.uniform()),
                column.apply(
                        "growth",
                        row -> temperature.values()[row]
                                        * (0.0127 - 0.0005 * temperature.values()[row])
                                + 0.05 * random.normal()));
    }
}
