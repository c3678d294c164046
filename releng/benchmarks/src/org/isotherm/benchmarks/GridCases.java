package org.isotherm.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.data.raster.GeoJson;
import org.isotherm.data.raster.GridAverages;
import org.isotherm.data.raster.GridSource;
import org.isotherm.data.raster.Measure;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.Progress;

/**
 * The case of climate grids: 30 years of daily values at one degree, to the mean and mean square of each country-year.
 */
final class GridCases {
    static final String NAME = "grid";
    private static final int YEARS = 30;

    private GridCases() {}

    static List<BenchmarkCase> all() {
        return List.of(new BenchmarkCase(NAME, GridCases::countryYears));
    }

    private static DoubleSupplier countryYears(BenchmarkCase.Setup setup) {
        Path file = setup.work().resolve("grid.nc");
        GridAverages.Settings settings = new GridAverages.Settings(
                new GridSource(file, "tas", Map.of(), Optional.empty(), Optional.empty()),
                GeoJson.countries(),
                Optional.empty(),
                false,
                0.5,
                Stream.of(
                                Measure.parse("value", "value", Measure.Over.MEAN),
                                Measure.parse("square", "power 2", Measure.Over.MEAN))
                        .flatMap(List::stream)
                        .toList());
        SimulatedGrid.write(file, YEARS * setup.scale());
        AtomicFile.write(
                setup.work().resolve("grid-weights.csv"),
                out -> CsvExport.write(GridAverages.weights(settings, Progress.NONE), out));
        return () -> {
            Table table =
                    GridAverages.of(settings, setup.workers(), Progress.NONE).table();
            return Stream.of("value", "square")
                    .map(table::numbers)
                    .flatMapToDouble(Arrays::stream)
                    .sum();
        };
    }
}
