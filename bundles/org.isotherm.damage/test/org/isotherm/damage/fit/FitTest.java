package org.isotherm.damage.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Interval;
import org.isotherm.damage.Panels;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.standard.ImpactColumns;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.damage.standard.LocalShards;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
    private static final FitSettings RECOMMENDED = FitSettings.of(Method.Preset.RECOMMENDED, Interval.ALL);

    private static FitSettings untrimmed(Method.Preset preset, boolean dropsSingletons) {
        return new FitSettings(
                preset.method(), new ElasticitySettings(100, false, 0, dropsSingletons, 1, null), 3, 0, Interval.ALL);
    }

    @Test
    void recoversExactCurves() {
        Fit fit = Panels.fit(Panels.noisy(3, 0), Panels.supplied(Method.Preset.LAB, -0.3, 0.01));
        for (int region = 0; region < 3; region++) {
            assertEquals(
                    1 + region, fit.regions().get(region).curves().central().alpha(), 1e-10);
            assertEquals(0.2, fit.regions().get(region).curves().central().beta(), 1e-10);
        }
        assertEquals(
                -0.3,
                Panels.fit(Panels.noisy(20, 0.05), RECOMMENDED).elasticity().gamma(),
                0.01);
    }

    @Test
    void threadsAndSpillingChangeNoDigitAndRowOrderOnlyRounding() {
        Table table = Panels.noisy(300, 0.1).build();
        List<Integer> order = new ArrayList<>(IntStream.range(0, 3 * table.rowCount())
                .map(row -> row % table.rowCount())
                .boxed()
                .toList());
        Collections.shuffle(order, new Random(1));
        Table tripled = table.take(order.stream().mapToInt(row -> row).toArray());
        TableSource batches = new TableSource() {
            @Override
            public List<ColumnInfo> columns() {
                return tripled.columns();
            }

            @Override
            public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
                for (int start = 0; start < tripled.rowCount(); start += 12_000) {
                    consumer.accept(
                            tripled.take(IntStream.range(start, start + 12_000).toArray())
                                    .select(names));
                }
            }
        };
        ImpactColumns collapsing = Panels.columns(new ImpactColumns.Collapse(true, List.of(), false));
        for (ImpactColumns columns : List.of(Panels.COLUMNS, collapsing)) {
            Fit plain = EmulatorFitter.fit(new Impacts(tripled, columns), RECOMMENDED, Workers.ONE, Progress.NONE);
            try (LocalShards spilled =
                    LocalShards.read(new Impacts(batches, columns), 0, new Workers(5), Progress.NONE)) {
                Fit fit = EmulatorFitter.fit(spilled, RECOMMENDED, Progress.NONE);
                assertEquals(plain.elasticity(), fit.elasticity());
                assertEquals(plain.regions(), fit.regions());
            }
        }
        Fit ordered = EmulatorFitter.fit(new Impacts(table, collapsing), RECOMMENDED, Workers.ONE, Progress.NONE);
        Fit shuffled = EmulatorFitter.fit(
                new Impacts(
                        table.take(
                                order.stream().distinct().mapToInt(row -> row).toArray()),
                        collapsing),
                RECOMMENDED,
                Workers.ONE,
                Progress.NONE);
        assertEquals(ordered.elasticity().gamma(), shuffled.elasticity().gamma(), 1e-12);
        assertEquals(
                ordered.regions().get(7).curves().central().eta(),
                shuffled.regions().get(7).curves().central().eta(),
                1e-10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.0995, 0.1, 0.3, 0.4995, 0.77, 0.9999})
    void theThresholdIsExactThroughTiesAndZeros(double share) {
        RandomStream random = RandomStream.of(3);
        double[] impacts = IntStream.range(0, 1000)
                .mapToDouble(i -> i < 100 ? 0 : i < 500 ? -0.25 : 1 + random.uniform())
                .toArray();
        TableBuilder table = Panels.empty();
        IntStream.range(0, 1000).forEach(i -> table.row("R" + i % 7, 2020, "", impacts[i], 1, 1, 1));
        try (LocalShards shards =
                LocalShards.read(new Impacts(table.build(), Panels.COLUMNS), Workers.ONE, Progress.NONE)) {
            double expected = Quantiles.LINEAR.of(
                    Arrays.stream(impacts).map(Math::abs).sorted().toArray(), share);
            assertEquals(expected, TrimThreshold.of(shards, 1000, share, 5, Progress.NONE));
            assertEquals(expected, TrimThreshold.of(shards, 1000, share, 5000, Progress.NONE));
        }
    }

    @Test
    void aNegativeTwoWaySumFallsBackToOneWay() {
        // Cells have scores of +4 or -4 in a chequer pattern, plus 2 in region 0 and less 2 in region 1.
        TableBuilder table = Panels.empty();
        for (int row = 0; row < 16; row++) {
            int region = row / 8;
            int year = row / 4 % 2;
            double x = row % 2 * 2 - 1;
            table.row(
                    "R" + region,
                    2020 + year,
                    "",
                    x * (0.5 + (region == year ? 1 : -1) + (region == 0 ? 0.5 : -0.5)),
                    row,
                    Math.exp(x),
                    1);
        }
        Fit fit = Panels.fit(table, untrimmed(Method.Preset.LAB, true));
        assertEquals(0.5, fit.elasticity().gamma(), 1e-14);
        assertEquals(Math.sqrt(32 * 2 * 15.0 / 14) / 16, fit.elasticity().standardError(), 1e-14);
        assertTrue(fit.warnings().toString().contains("one-way"));
    }

    @Test
    void singletonsAreRemovedRepeatedly() {
        // The lone row of 2100 leaves its group one row, which leaves 2101 one, and so on.
        TableBuilder table = Panels.noisy(3, 0.1)
                .row("A", 2100, "", 1, 1, 5, 1)
                .row("A", 2101, "", 2, 2, 6, 1)
                .row("B", 2101, "", 3, 1, 7, 1)
                .row("B", 2020, "", 4, 2, 9, 1);
        Elasticity dropped =
                Panels.fit(table, untrimmed(Method.Preset.DOCUMENTED, true)).elasticity();
        Elasticity kept =
                Panels.fit(table, untrimmed(Method.Preset.DOCUMENTED, false)).elasticity();
        assertEquals(360, dropped.regression().orElseThrow().rowsUsed());
        assertEquals(30, dropped.regression().orElseThrow().yearsUsed());
        assertEquals(364, kept.regression().orElseThrow().rowsUsed());
        assertEquals(kept.gamma(), dropped.gamma(), 1e-12);
    }

    @Test
    void rowsWithoutAGlobalResidualShapeTheCurveButNotItsErrors() {
        TableBuilder table = Panels.empty();
        double[] impacts = {1, 5, 2, 9, 30, 4};
        for (int i = 0; i < 6; i++) {
            table.row("A", 2020 + i, "", impacts[i], i + 1, 1, i < 4 ? 1 : 0)
                    .row("B", 2022 + i, "", impacts[i], i + 1, 1, 0);
        }
        Fit fit = Panels.fit(table, Panels.supplied(Method.Preset.LAB, 0, 0));
        RegionCurves a = fit.regions().get(0).curves();
        Curve b = fit.regions().get(1).curves().central();
        assertEquals(b.alpha(), a.central().alpha(), 1e-12);
        double product = IntStream.range(0, 4)
                .mapToDouble(i -> (i + 1)
                        * Math.abs(impacts[i] - a.intercept() - a.central().at(i + 1, 1)))
                .sum();
        assertEquals(product / 30, a.central().zeta(), 1e-12);
        assertTrue(Double.isNaN(b.rho()) && Double.isNaN(b.zeta()) && Double.isNaN(b.eta()) && Double.isNaN(b.rsqr2()));
    }

    @ParameterizedTest
    @CsvSource({
        "9,3,3,true,only 9 rows",
        "20,1,5,true,two years and two groups",
        "20,5,1,true,two years and two groups",
        "12,6,0,true,too few for",
        "60,5,4,false,income does not vary"
    })
    void refusesWhatCannotBeEstimated(int rows, int regions, int years, boolean incomeVaries, String cause) {
        TableBuilder table = Panels.empty();
        RandomStream random = RandomStream.of(1);
        for (int row = 0; row < rows; row++) {
            int region = row % regions;
            int year = years == 0 ? (region + row / regions) % regions : row / regions % years;
            table.row(
                    "R" + region,
                    2020 + year,
                    "",
                    1 + random.uniform(),
                    random.uniform(),
                    incomeVaries ? 1 + random.uniform() : (2 + region) * Math.pow(1.1, year),
                    1 + random.uniform());
        }
        String message = assertThrows(InputException.class, () -> Panels.fit(table, untrimmed(Method.Preset.LAB, true)))
                .getMessage();
        assertTrue(message.contains(cause) && message.contains("Supply a gamma"), message);
    }

    @Test
    void namesOverflowAndBadCells() {
        Table table = Panels.noisy(3, 0.1).build();
        Impacts huge =
                new Impacts(table.with(new NumberColumn("y", Vectors.scaled(table.numbers("y"), 1e6))), Panels.COLUMNS);
        assertThrows(
                SolveException.class,
                () -> EmulatorFitter.fit(
                        huge, FitSettings.of(Method.Preset.LAB, Interval.ALL), Workers.ONE, Progress.NONE));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Panels.fit(Panels.empty().row("A", 2020.5, "", 1, 1, 1, 1), RECOMMENDED))
                .getMessage()
                .contains("whole years"));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Panels.fit(Panels.empty().row("A", 2020, "", "high", 1, 1, 1), RECOMMENDED))
                .getMessage()
                .contains("'high'"));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Panels.fit(Panels.empty().row("A", 2020, "", 1, 1, 0, 1), RECOMMENDED))
                .getMessage()
                .contains("None of the 1 rows"));
    }

    @Test
    void stopsWhenCancelled() {
        Impacts impacts = new Impacts(Panels.noisy(3, 0.1).build(), Panels.COLUMNS);
        assertThrows(
                CancellationException.class,
                () -> EmulatorFitter.fit(impacts, RECOMMENDED, Workers.allCores(), (fraction, _) -> {
                    if (fraction > 0.7) {
                        throw new CancellationException();
                    }
                }));
    }

    @Test
    void exponentialsAreAsExactAsTheLibrarys() {
        double[] x = Vectors.scaled(Vectors.sequence(70, 41), 0.1);
        for (double factor : new double[] {-0.0499, 0.0499, 0.3}) {
            double[] values = new Exponentials(x).of(factor, new double[x.length]);
            for (int i = 0; i < x.length; i++) {
                assertEquals(1, values[i] / Math.exp(factor * x[i]), 1e-15);
            }
        }
    }
}
