package org.isotherm.macro.steps;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.TemperatureUnit;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.steps.model.YearlyStep;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Dataset;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.QuickFix;

/**
 * Tells whether a temperature is in degrees Celsius. Its size shows that for levels. An anomaly in Fahrenheit looks
 * like one in Celsius, so a series that moves with the world's temperature is measured against that.
 */
final class TemperatureScaleCheck {
    private static final String WORLD_FILE = "examples/quickstart/world.csv";
    private static final double MAX_MEAN_CELSIUS = 40;
    private static final double MAX_MEAN_FAHRENHEIT = 110;
    /** Yearly means of the most variable countries change by about 1 °C. */
    private static final double MAX_CHANGE = 3;

    private static final double MIN_CORRELATION = 0.9;
    /** Land alone moves about 1.4 times as much as the world, and Fahrenheit 1.8 times. */
    private static final double MAX_RATIO = 1.6;

    private static final int MIN_YEAR_COUNT = 15;
    private static final Panel WORLD = world();

    private TemperatureScaleCheck() {}

    /** Checks a column of {@code panel} that {@link TemperatureConversion} has already converted. */
    static Optional<ScaleFinding> check(YearlyStep step, Panel panel, String column, Window window) {
        double[] series = panel.series(column, window);
        double[] changes = panel.yearlyChange(series);
        double[] sizes = Arrays.stream(changes)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return Optional.empty();
        }
        double change = Quantiles.LINEAR.of(sizes, 0.5);
        double mean = Arrays.stream(series).filter(Double::isFinite).average().orElseThrow();
        double ratio =
                panel.units().size() == 1 && panel.scale().isYearly() ? ratioToWorld(panel, changes) : Double.NaN;
        if (ratio > MAX_RATIO) {
            return createFinding(
                    step,
                    column,
                    "moves " + Numbers.rounded(ratio, 2) + " times as much as the world's temperature",
                    Optional.of(
                            ratio < 4 ? TemperatureUnit.FAHRENHEIT.getSymbol() : ratio < 30 ? "0.1 °C" : "0.01 °C"));
        }
        if (change > MAX_CHANGE) {
            return createFinding(
                    step, column, "changes by " + Numbers.rounded(change, 2) + " in a typical year", Optional.empty());
        }
        return mean > MAX_MEAN_CELSIUS && mean < MAX_MEAN_FAHRENHEIT
                ? createFinding(
                        step,
                        column,
                        "averages " + Numbers.rounded(mean, 3),
                        Optional.of(TemperatureUnit.FAHRENHEIT.getSymbol()))
                : Optional.empty();
    }

    private static Optional<ScaleFinding> createFinding(
            YearlyStep step, String column, String observation, Optional<String> likelyUnit) {
        return Optional.of(new ScaleFinding(
                step,
                column,
                "macro.temperature-not-celsius",
                ScaleFinding.Severity.ERROR,
                "'" + column + "' " + observation
                        + ", so it is not in °C, and effects per degree and costs would be too small. "
                        + "Declare its unit in the dataset's units, as in " + column + "=" + likelyUnit.orElse("0.1 °C")
                        + ".",
                likelyUnit.flatMap(unit -> findDataset(step)
                        .map(dataset ->
                                QuickFix.append("units", column + "=" + unit).inStep(dataset.getName())))));
    }

    /** Returns the nearest dataset upstream of {@code step}, past any steps that only add a shock column. */
    private static Optional<Dataset> findDataset(YearlyStep step) {
        if (!(step.eContainer() instanceof Study study)) {
            return Optional.empty();
        }
        return new StepGraph(study).find(step.getData()).flatMap(input -> switch (input) {
            case Dataset dataset -> Optional.of(dataset);
            case YearlyStep shock -> findDataset(shock);
            default -> Optional.empty();
        });
    }

    /** The slope of its yearly changes on the world's; NaN unless it follows them closely. */
    private static double ratioToWorld(Panel panel, double[] changes) {
        double[] world = WORLD.difference(WORLD.series("temperature", Window.ALL));
        SimpleRegression line = new SimpleRegression();
        for (int year = Math.max(panel.firstYear(), WORLD.firstYear());
                year <= Math.min(panel.lastYear(), WORLD.lastYear());
                year++) {
            if (!Double.isNaN(world[WORLD.cell(0, year)] + changes[panel.cell(0, year)])) {
                line.addData(world[WORLD.cell(0, year)], changes[panel.cell(0, year)]);
            }
        }
        return line.getN() >= MIN_YEAR_COUNT && line.getR() > MIN_CORRELATION ? line.getSlope() : Double.NaN;
    }

    private static Panel world() {
        try (InputStream in = TemperatureScaleCheck.class.getResourceAsStream(WORLD_FILE)) {
            return new Panel(
                    CsvTable.ofText(
                                    new String(in.readAllBytes(), StandardCharsets.UTF_8),
                                    WORLD_FILE,
                                    ReadOptions.DETECT)
                            .loadAll(Progress.NONE),
                    "year",
                    Optional.empty());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
