package org.isotherm.health.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.CelsiusColumn;
import org.isotherm.data.steps.OptionalFileCheck;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.panel.Observation;
import org.isotherm.health.panel.YearlyTemperature;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.LongPanel;
import org.isotherm.health.steps.model.PanelStep;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** What the three layouts of a panel share: the temperatures, the account of rows, and the charts. */
abstract class PanelKind<S extends PanelStep> implements StepKind<S> {
    private static final double MOST_ANOMALY = 5;
    static final String UNTESTED =
            "This layout follows the published description of the Health and Retirement Study, and was tested on synthetic files only. Check the counts against its codebook.";

    /** Reads the panel, and adds any notes on its layout. */
    abstract HealthPanel read(S step, StepContext context, Result.Builder result);

    /** Returns the input {@code dataset} with the step's temperature column in °C. */
    static TableSource requireCelsius(PanelStep step, String dataset, StepContext context, Result.Builder result) {
        CelsiusColumn column =
                CelsiusColumn.require(step, dataset, step.getTemperature(), CelsiusColumn.Kind.ANOMALY, context);
        column.note().ifPresent(result::note);
        return column.source();
    }

    static YearlyTemperature temperatures(PanelStep step, StepContext context, Result.Builder result) {
        return YearlyTemperature.read(
                requireCelsius(step, step.getTemperatures(), context, result),
                step.getTemperatureYear(),
                step.getTemperature(),
                context.progress().silent());
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(HealthPanel.class, TableSource.class);
    }

    @Override
    public void check(S step, Problems problems) {
        OptionalFileCheck.rejectOptional(step, problems);
        if (step.getTemperatures() == null && !(step instanceof LongPanel)) {
            problems.add(
                    step,
                    HealthPackage.Literals.PANEL_STEP__TEMPERATURES,
                    "HRS files hold no temperature. Choose a table with one for each year.");
        }
    }

    @Override
    public Result run(S step, StepContext context) {
        Result.Builder result = Result.builder();
        HealthPanel panel = read(step, context, result);
        List<Observation> rows = panel.observations();
        Map<Integer, List<Observation>> waves =
                rows.stream().collect(Collectors.groupingBy(Observation::year, TreeMap::new, Collectors.toList()));
        double[] years =
                waves.keySet().stream().mapToDouble(Integer::doubleValue).toArray();
        List<NumberColumn> shares = IntStream.range(0, HealthProcess.STATES)
                .mapToObj(h -> new NumberColumn(
                        HealthPanel.STATES.get(h),
                        means(waves, row -> row.hasHealth() ? row.health() == h + 1 ? 100 : 0 : Double.NaN)))
                .toList();
        double[] temperatures = means(waves, Observation::temperature);
        Arrays.stream(temperatures)
                .filter(degrees -> Math.abs(degrees) > MOST_ANOMALY)
                .findFirst()
                .ifPresent(
                        degrees -> Plausibility.rejectUnlessConfirmed(
                                step,
                                step.getTemperature(),
                                "Column '" + step.getTemperature() + "' averages " + Numbers.rounded(degrees, 3)
                                        + " °C in one wave, but the scenarios need an anomaly. Subtract the baseline from a level, or divide hundredths of a degree by 100, in a derived column."));
        List<NumberColumn> columns = new ArrayList<>(List.of(
                new NumberColumn("year", years),
                new NumberColumn(
                        "rows", waves.values().stream().mapToDouble(List::size).toArray()),
                new NumberColumn(
                        "deaths",
                        waves.values().stream()
                                .mapToDouble(wave -> wave.stream()
                                        .filter(row -> !row.alive())
                                        .count())
                                .toArray()),
                new NumberColumn("age", means(waves, Observation::age)),
                new NumberColumn("conditions", means(waves, Observation::conditions)),
                new NumberColumn("temperature", temperatures)));
        columns.addAll(shares);
        return result.quantity(Quantity.of("rows", "Rows kept", rows.size(), ""))
                .quantity(Quantity.of(
                        "persons",
                        "Persons",
                        rows.stream().map(Observation::person).distinct().count(),
                        ""))
                .quantity(Quantity.of(
                        "deaths",
                        "Deaths",
                        rows.stream().filter(row -> !row.alive()).count(),
                        ""))
                .figure(
                        "health",
                        "Self-rated health by wave",
                        XyChart.of(
                                "Wave",
                                "% of respondents",
                                shares.stream()
                                        .map(share -> Series.line(share.name(), years, share.values()))
                                        .toArray(Series[]::new)))
                .figure(
                        "temperature",
                        "Temperature by wave",
                        XyChart.of(
                                "Wave",
                                "°C",
                                Series.line("", years, temperatures),
                                Series.line("", years, temperatures)
                                        .styled(Series.Style.POINTS)
                                        .coloured(0)))
                .table(HealthColumns.tabulateRowCounts(
                        "rows", "Rows kept and dropped, one for each person and wave", panel.counts()))
                .table(new ResultTable(
                        "waves", "Counts, means and self-rated health by wave", new Table(columns), declareWaves()))
                .value(panel)
                .value(PanelLabels.attachLabels(panel.table(), step, context))
                .build();
    }

    private static List<ColumnSpec> declareWaves() {
        List<ColumnSpec> specs = new ArrayList<>(List.of(
                ColumnSpec.YEAR,
                ColumnSpec.of("rows", "Rows"),
                ColumnSpec.of("deaths", "Deaths"),
                ColumnSpec.of("age", "Age", "years"),
                ColumnSpec.of("conditions", "Chronic conditions"),
                HealthColumns.TEMPERATURE));
        HealthPanel.STATES.forEach(state -> specs.add(
                ColumnSpec.of(state, state, ColumnSpec.Role.POSITIONAL_VALUE).withUnit("%")));
        return specs;
    }

    private static double[] means(Map<Integer, List<Observation>> waves, ToDoubleFunction<Observation> value) {
        return waves.values().stream()
                .mapToDouble(wave -> wave.stream()
                        .mapToDouble(value)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }
}
