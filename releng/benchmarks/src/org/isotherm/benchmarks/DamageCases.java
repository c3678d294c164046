package org.isotherm.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.isotherm.damage.Description;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Field;
import org.isotherm.damage.Interval;
import org.isotherm.damage.files.ParameterCsv;
import org.isotherm.damage.fit.EmulatorFitter;
import org.isotherm.damage.fit.Fit;
import org.isotherm.damage.fit.FitSettings;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.data.DataFiles;
import org.isotherm.data.ReadOptions;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/** The cases of the damage module. */
final class DamageCases {
    private static final ImpactColumns COLUMNS = new ImpactColumns(
            "region",
            "year",
            "impact",
            "temperature_anomaly",
            "gdppc",
            "pop",
            "",
            List.of("rcp", "ssp"),
            false,
            ImpactColumns.Collapse.NONE);

    private DamageCases() {}

    static List<BenchmarkCase> all() {
        return List.of(new BenchmarkCase("damage", setup -> {
            Path input = new SimulatedImpacts(2000 * setup.scale(), 90, 10).in(setup.work());
            return () -> fit(input, setup.work().resolve("damage-isotherm-output.csv"), setup.workers());
        }));
    }

    /** From a CSV file to the 12-column file, with the Lab's method and beta of at least 0. Gives the sum of zeta. */
    static double fit(Path input, Path output, Workers workers) {
        Fit fit = EmulatorFitter.fit(
                new Impacts(DataFiles.open(input, ReadOptions.DETECT, workers, Progress.NONE), COLUMNS),
                FitSettings.of(Method.Preset.LAB, Interval.ALL.with(0.0, null)),
                workers,
                Progress.NONE);
        Emulator emulator = fit.emulator(Description.NONE, Method.Preset.LAB.drawRules());
        AtomicFile.write(output, out -> ParameterCsv.write(emulator, out));
        return Arrays.stream(emulator.column(Field.ZETA)).sum();
    }
}
