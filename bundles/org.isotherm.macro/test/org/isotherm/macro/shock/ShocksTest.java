package org.isotherm.macro.shock;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TextColumn;
import org.isotherm.macro.Reference;
import org.isotherm.macro.Synthetic;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.Equation;
import org.isotherm.macro.projection.KernelLags;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.Sample;
import org.isotherm.macro.projection.Variable;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShocksTest {
    @ParameterizedTest
    @CsvSource({"pwt,bkly,2,1960,2", "bu,noaa,6,1860,4"})
    void rebuildsTheStoredShocks(String sample, String source, int filterLags, int firstYear, int lags) {
        Table stored = Reference.table("inputs/micc_" + sample + "_ts.csv");
        String anomaly = "gtmpanom_" + source + "_aw";
        String temperature = "gtmp_" + source + "_aw";
        List<String> columns = List.of("year", anomaly);
        Panel longer = new Panel(
                Table.stack(
                        stored.select(columns).columns(),
                        List.of(stored, Reference.table("inputs/temperature_2022.csv"))),
                "year",
                Optional.empty());
        String growth = sample.equals("pwt") ? "lnrgdppc_world_pwt" : "lnrgdppc_world_bud";
        Equation equation = new Equation(
                temperature,
                Equation.Form.CUMULATIVE,
                lags,
                List.of(Variable.level("raw")),
                lags,
                List.of(
                        new Lags(Variable.level("recessiondates"), 0, lags),
                        new Lags(Variable.difference(growth), 1, lags)),
                Equation.Trend.LINEAR,
                Optional.empty(),
                false);
        Sample years = new Sample(
                new Window(firstYear, 2019), sample.equals("pwt") ? Set.of() : Set.of(growth), Optional.empty());
        Map.of(
                        "_dtfe2",
                        new HamiltonFilter(2, filterLags, Window.ALL),
                        "_dtfe1",
                        new HamiltonFilter(1, filterLags, Window.ALL),
                        "_dthp1100",
                        new OneSidedHpFilter(100, Window.ALL))
                .forEach((suffix, filter) -> {
                    double[] raw = Arrays.copyOf(filter.shocks(longer, anomaly), stored.rowCount());
                    assertArrayEquals(stored.numbers(temperature + suffix), raw, 1e-8, suffix);
                    double impact = new Projection(
                                    new Panel(stored, "year", Optional.empty()).with("raw", raw),
                                    equation,
                                    years,
                                    KernelLags.fixed(4))
                            .response(0, Workers.ONE, Progress.NONE)
                            .estimates()[0];
                    // The authors stored the standardised shocks only within the window.
                    double[] standardised = stored.numbers(temperature + suffix + "s");
                    int[] known = Cells.present(standardised);
                    assertArrayEquals(
                            Cells.at(standardised, known), Vectors.scaled(Cells.at(raw, known), impact), 1e-6, suffix);
                });
    }

    @Test
    void theHpFilterSolvesItsLeastSquaresAcrossAGap() {
        double[] x = {14.1, 14.5, 13.9, Double.NaN, 14.8, 14.2, 15.1};
        Panel panel = new Panel(
                Table.of(new NumberColumn("year", Vectors.sequence(2000, x.length)), new NumberColumn("x", x)),
                "year",
                Optional.empty());
        double[] shocks = new OneSidedHpFilter(9, Window.ALL).shocks(panel, "x");
        List<double[]> columns = new ArrayList<>();
        double[] target = new double[2 * x.length - 2];
        for (int t = 0; t < x.length; t++) {
            double[] column = new double[target.length];
            column[t] = Double.isNaN(x[t]) ? 0 : 1;
            target[t] = Double.isNaN(x[t]) ? 0 : x[t];
            for (int row = Math.max(0, t - 2); row <= Math.min(t, x.length - 3); row++) {
                column[x.length + row] = 3 * (t - row == 1 ? -2 : 1);
            }
            columns.add(column);
        }
        assertEquals(new LeastSquares(columns).fit(target).residuals()[6], shocks[6], 1e-12);
        assertArrayEquals(new int[] {2, 4, 5, 6}, Cells.present(shocks));
    }

    @Test
    void aPredictorOfTheShockIsFound() {
        Panel panel = Synthetic.projection(1, false).panel();
        panel = panel.with("news", panel.lag(panel.difference(panel.series("y", Window.ALL)), -1));
        List<Predictability.BlockTest> tests = new Predictability(
                        "shock", List.of(Variable.level("news"), Variable.level("x")), 2, Window.ALL)
                .test(panel);
        assertTrue(tests.get(0).probability() < 1e-6 && tests.get(1).probability() > 0.01);
        assertEquals(4, tests.get(2).restrictions());
    }

    private static final Table THREE = new TableBuilder("country", "year", "shock", "latitude", "longitude")
            .row("A", 2000, 1, 0, 0)
            .row("B", 2000, 4, 0, 10)
            .row("C", 2000, 10, 0, -20)
            .build();

    private static double[] external(PartnerWeights weights) {
        Panel panel = new Panel(THREE, "year", Optional.of("country"));
        return weights.externalShocks(panel, panel.series("shock", Window.ALL), Progress.NONE);
    }

    @Test
    void externalShocksFollowDistanceAndTrade() {
        List<String> units = List.of("A", "B", "C");
        assertArrayEquals(
                new double[] {6, 3.25, 2.2},
                external(PartnerWeights.byDistance(
                        units, THREE.get("country"), THREE.numbers("latitude"), THREE.numbers("longitude"))),
                1e-12);
        Column exporters = TextColumn.of("from", List.of("A", "B", "C"));
        Column importers = TextColumn.of("to", List.of("B", "A", "A"));
        double[] exports = {1, 2, 1};
        assertArrayEquals(
                new double[] {5.5, 1, 1},
                external(PartnerWeights.byPairs(units, exporters, importers, exports, true)),
                1e-12);
        assertThrows(
                InputException.class,
                () -> PartnerWeights.byDistance(units, THREE.get("country"), new double[3], new double[3]));
    }

    @Test
    void extremeDaysAreCountedAgainstEachCountrysOwnPast() {
        TableBuilder daily = new TableBuilder("country", "date", "heat");
        for (int year = 2000; year < 2004; year++) {
            for (int day = 0; day < (year == 2003 ? 20 : 100); day++) {
                daily.row("A", LocalDate.ofYearDay(year, day + 1), day + 10 * (year - 2000))
                        .row("B", LocalDate.ofYearDay(year, day + 1), 500 + day);
            }
        }
        Table yearly = new ExtremeDays(
                        Optional.of("country"),
                        "date",
                        new Window(2000, 2000),
                        90,
                        List.of(
                                new ExtremeDays.Index("hot", "heat", true, 95, 1),
                                new ExtremeDays.Index("cold", "heat", false, 25, 2)))
                .of(daily.build(), Progress.NONE);
        double none = Double.NaN;
        assertArrayEquals(new double[] {0.05, 0.15, 0.25, none, 0.05, 0.05, 0.05, none}, yearly.numbers("hot"), 1e-12);
        assertArrayEquals(new double[] {none, 0.2, 0.1, none, none, 0.25, 0.25, none}, yearly.numbers("cold"), 1e-12);
    }
}
