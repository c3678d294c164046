package org.isotherm.macro.projection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.macro.Reference;
import org.isotherm.macro.Synthetic;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;

class LocalProjectorTest {
    private static Equation equation(
            String outcome,
            String shock,
            int lags,
            List<Lags> controls,
            Optional<String> trendGroup,
            boolean yearEffects) {
        return new Equation(
                outcome,
                Equation.Form.CUMULATIVE,
                lags,
                List.of(Variable.level(shock)),
                lags,
                controls,
                Equation.Trend.LINEAR,
                trendGroup,
                yearEffects);
    }

    private static List<HorizonFit> estimate(Panel panel, Equation equation, Sample sample, int horizon) {
        return new LocalProjector(new Projection(panel, equation, sample, KernelLags.fixed(4)))
                .estimate(horizon, new Workers(2), Progress.NONE);
    }

    private static void assertPublished(String file, int column, List<HorizonFit> fits) {
        Table published = Reference.table("published/" + file);
        assertArrayEquals(
                Reference.column(published, column),
                HorizonFit.response(fits, 0).estimates(),
                1e-5);
        assertArrayEquals(
                Reference.column(published, column + 1),
                HorizonFit.response(fits, 0).errors(),
                1e-5);
    }

    @Test
    void timeSeriesMatchesThePaper() {
        Panel panel = new Panel(Reference.table("inputs/micc_pwt_ts.csv"), "year", Optional.empty());
        Equation output = equation(
                "lnrgdppc_world_pwt",
                "gtmp_bkly_aw_dtfe2s",
                2,
                List.of(
                        new Lags(Variable.level("recessiondates"), 0, 2),
                        new Lags(Variable.difference("lnrgdppc_world_pwt"), 1, 2)),
                Optional.empty(),
                false);
        Sample sample = Sample.of(new Window(1960, 2019));
        assertPublished("gshock_tsS.csv", 3, estimate(panel, output, sample, 10));
        assertPublished("gshock_tsS.csv", 1, estimate(panel, output.withOutcome("gtmp_bkly_aw"), sample, 10));
    }

    @Test
    void panelMatchesThePaper() {
        Panel panel = new Panel(Reference.table("inputs/micc_bu_panel.csv"), "year", Optional.of("country_code"));
        List<Lags> controls = List.of(
                new Lags(Variable.level("recessiondates"), 0, 4),
                new Lags(Variable.difference("lnrgdppc_world_bud"), 1, 4),
                new Lags(Variable.difference("lnpcom"), 1, 4),
                new Lags(Variable.level("treasury10y"), 1, 4));
        List<HorizonFit> fits = estimate(
                panel,
                equation("lnrgdppc_bud", "gtmp_noaa_aw_dtfe2s", 4, controls, Optional.of("subregion_en"), false),
                new Sample(
                        new Window(1860, 2019),
                        Set.of("lnrgdppc_bud", "lnrgdppc_world_bud", "lnpcom"),
                        Optional.empty()),
                10);
        assertPublished("gshock_plL.csv", 3, fits);
        assertEquals(5884, fits.getFirst().rows());
        assertEquals(5448, fits.get(10).rows());
    }

    /** Two countries over 30 years whose output rises for good by twice a common shock; 2015 has no rows. */
    private static Panel synthetic() {
        Random random = new Random(7);
        TableBuilder table = new TableBuilder("country", "year", "shock", "y");
        double level = 0;
        for (int year = 2000; year < 2030; year++) {
            double shock = random.nextGaussian();
            level += 2 * shock;
            if (year != 2015) {
                table.row("A", year, shock, level).row("B", year, shock, level + 0.3 * year);
            }
        }
        return new Panel(table.build(), "year", Optional.of("country"));
    }

    @Test
    void lagsFollowTheCalendarAcrossAGap() {
        HorizonFit impact = estimate(
                        synthetic(),
                        equation("y", "shock", 0, List.of(), Optional.empty(), false),
                        Sample.of(Window.ALL),
                        0)
                .getFirst();
        assertEquals(2, impact.estimates()[0], 1e-10);
        assertEquals(2 * 27, impact.rows());
    }

    @Test
    void namesAShockThatYearEffectsAbsorb() {
        InputException failure = assertThrows(
                InputException.class,
                () -> estimate(
                        synthetic(),
                        equation("y", "shock", 0, List.of(), Optional.empty(), true),
                        Sample.of(Window.ALL),
                        0));
        assertTrue(failure.getMessage().contains("'shock' is collinear"), failure.getMessage());
    }

    @Test
    void namesTheLongestHorizonThatFits() {
        InputException failure = assertThrows(
                InputException.class,
                () -> estimate(
                        synthetic(),
                        equation("y", "shock", 0, List.of(), Optional.empty(), false),
                        Sample.of(Window.ALL),
                        40));
        assertTrue(failure.getMessage().contains("longest horizon that fits is 26"), failure.getMessage());
    }

    @Test
    void sharedProductsAgreeWithTheDecomposition() {
        Projection projection = Synthetic.projection(6, true);
        projection = projection.with(new Sample(Window.ALL, Set.of(), Optional.of("weight")));
        Response fast = withMixture(projection, 1).response(8, Workers.ONE, Progress.NONE);
        // The columns span the same space, but are too close for the normal equations.
        Response slow = withMixture(projection, 1e-4).response(8, new Workers(3), Progress.NONE);
        assertArrayEquals(slow.estimates(), fast.estimates(), 1e-9);
        assertArrayEquals(slow.errors(), fast.errors(), 1e-9);
        assertArrayEquals(
                projection.response(8, Workers.ONE, Progress.NONE).errors(),
                withMixture(projection, 0)
                        .response(8, Workers.ONE, Progress.NONE)
                        .errors(),
                1e-10);
    }

    /** With one more control: a copy of x, plus a share of another column. */
    private static Projection withMixture(Projection projection, double share) {
        double[] mixture = projection.panel().series("x", Window.ALL);
        Vectors.addScaled(mixture, share, projection.panel().series("weight", Window.ALL));
        return projection
                .with(projection.panel().with("mixture", mixture))
                .with(projection.equation().plus(List.of(new Lags(Variable.level("mixture"), 1, 1))));
    }

    @Test
    void cumulatedChangesHaveTheErrorsOfTheCumulativeForm() {
        // The outcome runs on after the last shock, so every horizon has the same rows.
        Projection whole = Synthetic.projection(3, false);
        Projection levels =
                whole.with(whole.panel().with("shock", whole.panel().series("shock", new Window(1950, 2000))));
        Response direct = levels.response(5, Workers.ONE, Progress.NONE);
        Response cumulated = PathChange.toLevels(Equation.Form.DIFFERENCE, 5)
                .apply(new LocalProjector(levels.with(levels.equation().withForm(Equation.Form.DIFFERENCE)))
                        .estimate(5, Workers.ONE, Progress.NONE));
        assertArrayEquals(direct.estimates(), cumulated.estimates(), 1e-10);
        assertArrayEquals(direct.errors(), cumulated.errors(), 1e-10);
    }

    @Test
    void theScatterHasTheEstimateAsItsSlope() {
        Projection projection = Synthetic.projection(4, true);
        LocalProjector.Partialled residuals = new LocalProjector(projection).partialled(3);
        int[] cells = Cells.present(residuals.shock());
        double[] shock = Cells.at(residuals.shock(), cells);
        assertEquals(
                projection.response(3, Workers.ONE, Progress.NONE).estimates()[3],
                Vectors.dot(shock, Cells.at(residuals.outcome(), cells)) / Vectors.dot(shock, shock),
                1e-10);
    }

    @Test
    void aYearThatIsLeftOutHasNoSay() {
        Projection projection = Synthetic.projection(1, false);
        double[] shock = projection.shock();
        shock[projection.panel().cell(0, 1980)] = 50;
        assertArrayEquals(
                projection
                        .withoutYear(1980)
                        .response(4, Workers.ONE, Progress.NONE)
                        .estimates(),
                projection
                        .with(projection.panel().with("shock", shock))
                        .withoutYear(1980)
                        .response(4, Workers.ONE, Progress.NONE)
                        .estimates(),
                1e-12);
    }

    @Test
    void aChangeOfPathUndoesAConvolution() {
        double[] temperature = {2, 1, 0.5, 0.1};
        double[] transitory = {-1, -3, 2, 0.5};
        double[] response = Vectors.convolve(transitory, temperature);
        assertArrayEquals(transitory, PathChange.transitory(temperature).apply(response), 1e-12);
        assertArrayEquals(
                new double[] {-1, -4, -2, -1.5},
                PathChange.permanent(temperature).apply(response),
                1e-12);
        assertThrows(InputException.class, () -> PathChange.transitory(new double[] {0, 1}));
    }

    @Test
    void aControlHasTheCoefficientThatItGetsAsTheShock() {
        Projection base = Synthetic.projection(6, true);
        Random random = new Random(3);
        Panel panel = base.panel()
                .with("a", random.doubles(base.panel().cellCount()).toArray())
                .with("b", random.doubles(base.panel().cellCount()).toArray());
        String outcome = base.equation().outcome();
        Sample sample = Sample.of(Window.ALL);
        for (boolean yearEffects : new boolean[] {false, true}) {
            LocalProjector projector = new LocalProjector(new Projection(
                    panel,
                    equation(
                            outcome,
                            "a",
                            0,
                            List.of(new Lags(Variable.level("b"), 0, 0)),
                            Optional.empty(),
                            yearEffects),
                    sample,
                    KernelLags.fixed(4)));
            List<HorizonFit> fits = projector.estimate(3, Workers.ONE, Progress.NONE);
            List<HorizonFit> swapped = estimate(
                    panel,
                    equation(
                            outcome,
                            "b",
                            0,
                            List.of(new Lags(Variable.level("a"), 0, 0)),
                            Optional.empty(),
                            yearEffects),
                    sample,
                    3);
            List<Coefficient> all = projector.coefficients(fits, Workers.ONE, Progress.NONE);
            Map.of("a", fits, "b", swapped).forEach((name, expected) -> {
                List<Coefficient> rows =
                        all.stream().filter(row -> row.term().startsWith(name)).toList();
                assertArrayEquals(
                        HorizonFit.response(expected, 0).estimates(),
                        rows.stream().mapToDouble(Coefficient::estimate).toArray(),
                        1e-9);
                assertArrayEquals(
                        HorizonFit.response(expected, 0).errors(),
                        rows.stream().mapToDouble(Coefficient::standardError).toArray(),
                        1e-9);
            });
        }
    }
}
