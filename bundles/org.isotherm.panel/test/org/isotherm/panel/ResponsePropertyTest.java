package org.isotherm.panel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Workers;
import org.isotherm.panel.projection.Country;
import org.isotherm.panel.projection.ProjectionSettings;
import org.isotherm.panel.projection.Projector;
import org.isotherm.panel.projection.ResponseBuilder;
import org.isotherm.panel.regression.Errors;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.panel.regression.Sample;
import org.isotherm.panel.regression.Specification;
import org.isotherm.values.WarmingPath;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Modifier;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.ResponseRule;
import org.isotherm.values.response.TemperatureResponse;
import org.isotherm.values.response.TemperatureVariable;
import org.isotherm.values.response.Timing;
import org.isotherm.values.response.Transform;
import org.junit.jupiter.api.Test;

/** Compares the projection of random specifications with a direct simulation of the fitted equation. */
class ResponsePropertyTest {
    private static final int SPECIFICATION_COUNT = 300;
    private static final int YEAR_COUNT = 25;
    private static final int WINDOW = 4;
    private static final double BANDWIDTH = 0.8;
    private static final double GROWTH = 0.02;
    private static final double THRESHOLD = 120;
    private static final Table FRACTIONS = createPanel(1);
    private static final Table PERCENTAGES = createPanel(100);
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private static Table createPanel(double outcomeScale) {
        TableBuilder rows = new TableBuilder("country", "year", "growth", "level", "temp", "climate", "rain", "poor");
        RandomStream random = RandomStream.of(7);
        for (int unit = 0; unit < 16; unit++) {
            double level = unit;
            for (int year = 0; year < 40; year++) {
                double growth = 0.02 + 0.01 * random.normal();
                level += growth;
                rows.row(
                        "unit" + unit,
                        1970 + year,
                        outcomeScale * growth,
                        outcomeScale * level,
                        8 + unit + 2 * random.normal(),
                        8 + unit + random.normal(),
                        1 + random.uniform(),
                        unit % 2);
            }
        }
        return rows.build();
    }

    private static String pick(RandomStream random, String... options) {
        return options[random.index(options.length)];
    }

    private static String drawTemperatureFactor(RandomStream random) {
        return pick(random, "", "", "D.")
                + pick(random, "temp", "temp", "temp^2", "poly(temp,2)", "poly(temp,3)", "bins(temp,12,18,omit=15)")
                + pick(random, "", "", "", "", "", "[1]", "[2]", "[0..2]", "[0..1]", "[-1..0]");
    }

    private static List<String> drawTerms(RandomStream random, String outcomeColumn) {
        List<String> terms = new ArrayList<>(List.of(drawTemperatureFactor(random)));
        for (int remaining = random.index(4); remaining > 0; remaining--) {
            terms.add(
                    switch (random.index(4)) {
                        case 0 ->
                            drawTemperatureFactor(random) + ":"
                                    + pick(
                                            random,
                                            "temp",
                                            "climate",
                                            "climate[1]",
                                            "rain",
                                            "D.rain",
                                            "each(poor)",
                                            "poor[1]");
                        case 1 ->
                            pick(
                                    random,
                                    "climate",
                                    "climate^2",
                                    "D.climate",
                                    "climate[-1]",
                                    "poly(rain,2)",
                                    "rain[-1]",
                                    "rain:climate");
                        case 2 ->
                            pick(random, "#[1]", "#[1..2]", "D.#[1]", "#[2]", "D.#[2]", "#^2[1]", "#[1]:temp", "#[-2]")
                                    .replace("#", outcomeColumn);
                        default -> drawTemperatureFactor(random);
                    });
        }
        return terms;
    }

    private static PanelFit fitPanel(Table panel, String outcome, List<String> terms) {
        return PanelFit.of(
                new Sample(
                        panel,
                        new Specification(
                                "country",
                                "year",
                                outcome,
                                terms,
                                List.of("country"),
                                new Specification.Trend(0, "country"),
                                Optional.empty(),
                                Optional.empty(),
                                new Errors.Classical(),
                                false),
                        Workers.ONE,
                        Progress.NONE),
                Workers.ONE,
                Progress.NONE);
    }

    private static double[] project(Table panel, PanelFit fit, Timing timing, double outcomeScale) {
        Map<String, Modifier> modifiers = new HashMap<>();
        if (fit.variables().contains("climate")) {
            modifiers.put("climate", new Modifier.Average(WINDOW, 1));
        }
        if (fit.variables().contains("poor")) {
            modifiers.put(
                    "poor",
                    new Modifier.Income(
                            OptionalDouble.of(THRESHOLD), new Transform.Level("1", 1), new Transform.Level("0", 0)));
        }
        TemperatureResponse response = new ResponseBuilder(
                        fit, panel, new TemperatureVariable("temp", 0, 1, 0, 30), modifiers)
                .build(Optional.empty(), OptionalDouble.of(BANDWIDTH));
        Projector projector = new Projector(
                new ResponseRule(response, timing, outcomeScale),
                List.of(new Country("unit3", 11, 100, 1.5, _ -> GROWTH, _ -> 1, Map.of("rain", "1.25"))),
                new WarmingPath(new double[] {0, 20}, new double[] {1, 3}, ""),
                new ProjectionSettings(0, YEAR_COUNT, OptionalDouble.of(13.5)));
        return projector.computeIncomes(0, projector.getCentralDraw());
    }

    private static double getTemperature(int year) {
        return Math.min(13.5, 11 + 0.15 * Math.max(0, year));
    }

    private static double evaluate(Factor factor, IntToDoubleFunction byYear, int year) {
        IntToDoubleFunction transformed = when -> factor.transform() instanceof Transform.Bin(double from, double to)
                ? NORMAL.cumulativeProbability((to - byYear.applyAsDouble(when)) / BANDWIDTH)
                        - NORMAL.cumulativeProbability((from - byYear.applyAsDouble(when)) / BANDWIDTH)
                : factor.transform().of(byYear.applyAsDouble(when));
        return transformed.applyAsDouble(year - factor.lag())
                - (factor.differenced() ? transformed.applyAsDouble(year - factor.lag() - 1) : 0);
    }

    private static double predict(PanelFit fit, Map<String, IntToDoubleFunction> variables, int year) {
        return IntStream.range(0, fit.regressors().size())
                .mapToDouble(index -> fit.regressors().get(index).factors().stream()
                        .mapToDouble(factor -> evaluate(factor, variables.get(factor.variable()), year))
                        .reduce(fit.coefficients()[index], (product, value) -> product * value))
                .sum();
    }

    /** Runs the whole fitted equation forward with and without warming, and applies the difference to income. */
    private static double[] simulate(PanelFit fit, String outcome, Timing timing) {
        String column = outcome.replace("D.", "");
        boolean hasClimateEffect =
                fit.regressors().stream().anyMatch(regressor -> regressor.uses("climate") && !regressor.uses("temp"));
        double[][] columns = new double[2][YEAR_COUNT + 1];
        double[] incomes = new double[YEAR_COUNT + 1];
        incomes[0] = 100;
        for (int year = 1; year <= YEAR_COUNT; year++) {
            double current = getTemperature(year);
            double poor = incomes[year - 1] <= THRESHOLD ? 1 : 0;
            IntToDoubleFunction warmed = timing == Timing.AT_ONCE ? _ -> current : ResponsePropertyTest::getTemperature;
            IntToDoubleFunction average = when ->
                    IntStream.range(when - WINDOW, when).mapToDouble(warmed).sum() / WINDOW;
            double[] outcomes = new double[2];
            for (int world = 0; world < 2; world++) {
                double[] history = columns[world];
                outcomes[world] = predict(
                        fit,
                        Map.of(
                                "temp",
                                world == 1 ? warmed : _ -> getTemperature(0),
                                "climate",
                                world == 1 || !hasClimateEffect ? average : _ -> getTemperature(0),
                                "rain",
                                _ -> 1.25,
                                "poor",
                                _ -> poor,
                                column,
                                when -> history[Math.max(0, when)]),
                        year);
                history[year] = outcomes[world] + (outcome.equals(column) ? 0 : history[year - 1]);
            }
            double gap = outcomes[1] - outcomes[0];
            incomes[year] = outcome.equals("level")
                    ? 100 * Math.pow(1 + GROWTH, year) * Math.exp(gap)
                    : incomes[year - 1] * (1 + GROWTH + gap);
        }
        return incomes;
    }

    private static List<String> findInvalidTerms(PanelFit fit, String column, Timing timing) {
        return fit.regressors().stream()
                .filter(regressor -> regressor.factors().stream()
                        .anyMatch(factor -> factor.variable().equals(column)
                                ? factor.lag() < 0
                                        || regressor.factors().size() > 1
                                        || factor.name().contains("^")
                                : List.of("temp", "climate").contains(factor.variable())
                                        && (factor.lag() < 0 || factor.differenced() && timing == Timing.AT_ONCE)))
                .map(Regressor::name)
                .toList();
    }

    @Test
    void rejectsOrSimulatesEveryRandomSpecification() {
        int simulatedCount = 0;
        for (int index = 0; index < SPECIFICATION_COUNT; index++) {
            RandomStream random = RandomStream.of(30, index);
            String outcome = pick(random, "growth", "level", "D.level");
            String column = outcome.replace("D.", "");
            List<String> terms = drawTerms(random, column);
            Timing timing = random.index(5) == 0 ? Timing.AT_ONCE : Timing.BY_YEAR;
            String description = outcome + " on " + terms + ", " + timing;
            PanelFit fit = fitPanel(FRACTIONS, outcome, terms);
            List<String> invalidTerms = findInvalidTerms(fit, column, timing);
            double[] actual;
            try {
                actual = project(FRACTIONS, fit, timing, 1);
            } catch (InputException e) {
                assertTrue(
                        invalidTerms.stream().anyMatch(e.getMessage()::contains)
                                || e.getMessage().matches(".*" + column + "\\[.*explosive.*"),
                        description + ": " + e.getMessage());
                continue;
            }
            assertEquals(List.of(), invalidTerms, description);
            assertArrayEquals(simulate(fit, outcome, timing), actual, 1e-7, description);
            assertArrayEquals(
                    actual,
                    project(PERCENTAGES, fitPanel(PERCENTAGES, outcome, terms), timing, 100),
                    1e-6,
                    description);
            simulatedCount++;
        }
        assertTrue(
                simulatedCount > SPECIFICATION_COUNT / 2 && simulatedCount < 0.9 * SPECIFICATION_COUNT,
                "simulated " + simulatedCount);
    }
}
