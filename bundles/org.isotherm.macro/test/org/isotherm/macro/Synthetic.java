package org.isotherm.macro;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.Equation;
import org.isotherm.macro.projection.KernelLags;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.Sample;
import org.isotherm.macro.projection.Variable;
import org.isotherm.numerics.RandomStream;

/** Made-up data for tests that need no reference files. */
public final class Synthetic {
    private Synthetic() {}

    /**
     * Output that falls after a common shock, from 1950 to 2019. With gaps, the first country lacks 1975 and its output
     * of 1990.
     */
    public static Projection projection(int countries, boolean gaps) {
        RandomStream random = RandomStream.of(3);
        double[] shocks = DoubleStream.generate(random::normal).limit(70).toArray();
        TableBuilder table = new TableBuilder("country", "year", "shock", "x", "y", "weight");
        for (int country = 0; country < countries; country++) {
            double level = 800;
            double growth = 0;
            for (int year = 1950; year < 2020; year++) {
                growth = 1 + 0.4 * growth - 2 * shocks[year - 1950] + random.normal();
                level += growth;
                boolean holed = gaps && country == 0;
                if (!holed || year != 1975) {
                    table.row(
                            "C" + country,
                            year,
                            shocks[year - 1950],
                            random.normal(),
                            holed && year == 1990 ? Double.NaN : level,
                            0.1 + random.uniform());
                }
            }
        }
        Equation equation = new Equation(
                "y",
                Equation.Form.CUMULATIVE,
                2,
                List.of(Variable.level("shock")),
                1,
                List.of(new Lags(Variable.level("x"), 0, 1)),
                Equation.Trend.LINEAR,
                Optional.empty(),
                false);
        return new Projection(
                new Panel(table.build(), "year", Optional.of("country")),
                equation,
                Sample.of(Window.ALL),
                KernelLags.fixed(4));
    }
}
