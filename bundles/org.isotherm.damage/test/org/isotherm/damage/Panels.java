package org.isotherm.damage;

import java.util.List;
import org.isotherm.damage.fit.ElasticitySettings;
import org.isotherm.damage.fit.EmulatorFitter;
import org.isotherm.damage.fit.Fit;
import org.isotherm.damage.fit.FitSettings;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Workers;

/** Small tables of impacts for tests that need no reference data. */
public final class Panels {
    public static final ImpactColumns COLUMNS = columns(ImpactColumns.Collapse.NONE);

    private Panels() {}

    public static ImpactColumns columns(ImpactColumns.Collapse collapse) {
        return new ImpactColumns("region", "year", "y", "T", "income", "w", "", List.of("run"), false, collapse);
    }

    public static TableBuilder empty() {
        return new TableBuilder("region", "year", "run", "y", "T", "income", "w");
    }

    /** Region i follows ((1 + i) T + 0.2 T²) Y^-0.3 times a noise, in 4 runs of 30 years. */
    public static TableBuilder noisy(int regions, double noise) {
        TableBuilder table = empty();
        RandomStream random = RandomStream.of(7);
        for (int region = 0; region < regions; region++) {
            for (int run = 0; run < 4; run++) {
                for (int year = 0; year < 30; year++) {
                    double warming = 0.2 + year / 10.0;
                    double income = 1000 * Math.exp(0.02 * year * (1 + run) + 0.3 * random.normal());
                    double impact = (1 + region + 0.2 * warming) * warming * Math.pow(income, -0.3);
                    table.row(
                            "R" + region,
                            2020 + year,
                            "run" + run,
                            impact * Math.exp(noise * random.normal()),
                            warming,
                            income,
                            1 + region);
                }
            }
        }
        return table;
    }

    public static FitSettings supplied(Method.Preset preset, double gamma, double error) {
        return new FitSettings(
                preset.method(),
                new ElasticitySettings(0.5, true, 0.05, true, 3, new ElasticitySettings.Supplied(gamma, error)),
                3,
                0,
                Interval.ALL);
    }

    public static Fit fit(TableBuilder table, FitSettings settings) {
        return EmulatorFitter.fit(new Impacts(table.build(), COLUMNS), settings, Workers.ONE, Progress.NONE);
    }
}
