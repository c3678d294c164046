package org.isotherm.damage.steps;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Field;
import org.isotherm.damage.Interval;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.files.Configuration;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.model.study.Step;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Restorer;
import org.isotherm.solver.module.StepContext;

/** Saves the curves of a fit, so that a projection need not repeat it. {@code settings} are those of the fit. */
record EmulatorRestorer<S extends Step>(Function<S, String> dataset, BiFunction<S, StepContext, Configuration> settings)
        implements Restorer<S> {
    @Override
    public List<Table> save(Result result) {
        Emulator emulator = result.value(Emulator.class).orElseThrow();
        return List.of(
                Table.of(
                        TextColumn.of("region", emulator.names()),
                        new NumberColumn(
                                "intercept",
                                emulator.regions().stream()
                                        .mapToDouble(RegionCurves::intercept)
                                        .toArray())),
                new Table(Stream.of(Field.values())
                        .map(field -> new NumberColumn(field.column(), emulator.column(field)))
                        .toList()),
                Table.of(column("beta", emulator.betaBounds()), column("warming", emulator.fittedWarming())));
    }

    private static Column column(String name, Interval limits) {
        return new NumberColumn(name, new double[] {limits.lowest(), limits.highest()});
    }

    private static Interval interval(double[] limits) {
        return new Interval(limits[0], limits[1]);
    }

    @Override
    public List<Object> restore(S step, List<Table> saved, StepContext context) {
        Table names = saved.get(0);
        double[][] fields = Stream.of(Field.values())
                .map(field -> saved.get(1).numbers(field.column()))
                .toArray(double[][]::new);
        List<RegionCurves> regions = IntStream.range(0, names.rowCount())
                .mapToObj(region -> new RegionCurves(
                        names.get("region").text(region),
                        IntStream.iterate(region, row -> row < fields[0].length, row -> row + names.rowCount())
                                .mapToObj(row -> curve(fields, row))
                                .toList(),
                        names.numbers("intercept")[region]))
                .toList();
        Configuration configuration = settings.apply(step, context);
        Emulator emulator = new Emulator(
                regions,
                configuration.description(),
                interval(saved.get(2).numbers("beta")),
                configuration.drawRules(),
                interval(saved.get(2).numbers("warming")));
        return List.of(
                emulator,
                new EmulatorCurves(emulator),
                ImpactChecks.convertImpacts(
                        context.input(dataset.apply(step), TableSource.class), configuration.columns()));
    }

    private static Curve curve(double[][] fields, int row) {
        return new Curve(
                fields[0][row],
                fields[1][row],
                fields[2][row],
                fields[3][row],
                fields[4][row],
                fields[5][row],
                fields[6][row],
                fields[7][row],
                fields[8][row],
                fields[9][row],
                fields[10][row]);
    }
}
