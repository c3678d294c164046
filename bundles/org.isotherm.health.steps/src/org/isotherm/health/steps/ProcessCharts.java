package org.isotherm.health.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Chart;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;

/** Shows what a set of health coefficients implies over one wave. */
final class ProcessCharts {
    private static final int AGE_OF_TRANSITIONS = 70;
    private static final int MAX_EXCERPT_ROW_COUNT = 60;

    private ProcessCharts() {}

    static void add(HealthProcess process, Result.Builder result) {
        HealthProcess.Support support =
                process.support().or(HealthProcess.BUILT_IN::support).orElseThrow();
        double temperature = (support.coolest() + support.warmest()) / 2;
        double[] ages = DoubleStream.iterate(
                        support.youngest(),
                        age -> age <= Math.max(support.youngest() + 1, Math.min(100, support.oldest())),
                        age -> age + 1)
                .toArray();
        double age = Math.clamp(AGE_OF_TRANSITIONS, ages[0], ages[ages.length - 1]);
        String terms = (process.waveYears() == 1 ? " over one year" : " over two years") + ", at "
                + Numbers.rounded(temperature, 2) + " °C";
        XyChart survival = byState(
                "Age", "Probability", ages, (h, each) -> process.survivalAt(h, process.proxyAt(each, temperature)));
        BarChart transitions = new BarChart(
                "Probability of each next state",
                HealthPanel.STATES.stream()
                        .map(state -> "From " + state.toLowerCase(Locale.ROOT))
                        .toList(),
                IntStream.range(0, HealthProcess.STATES)
                        .mapToObj(k -> BarChart.Group.of(
                                HealthPanel.STATES.get(k),
                                IntStream.range(0, HealthProcess.STATES)
                                        .mapToDouble(h -> process.transitions(h, process.proxyAt(age, temperature))[k])
                                        .toArray()))
                        .toList(),
                0);
        XyChart persistence = byState(
                "Age", "Probability", ages, (h, each) -> process.transitions(h, process.proxyAt(each, temperature))[h]);
        XyChart proxy = XyChart.of(
                "Age",
                "Expected number of conditions",
                DoubleStream.of(support.coolest(), support.warmest(), support.warmest() + 2)
                        .mapToObj(degrees -> Series.line(
                                        Numbers.rounded(degrees, 3)
                                                + (degrees > support.warmest() ? " °C, extrapolated" : " °C"),
                                        ages,
                                        Arrays.stream(ages)
                                                .map(each -> process.proxyAt(each, degrees))
                                                .toArray())
                                .styled(degrees > support.warmest() ? Series.Style.DASHED : Series.Style.LINE))
                        .toArray(Series[]::new));
        show(result, "survival", "Survival by age and health" + terms, "Health", survival);
        show(
                result,
                "transitions",
                "Health transitions of survivors aged " + Numbers.rounded(age, 3) + terms,
                "Current health",
                transitions);
        show(result, "persistence", "Survivors who keep their health" + terms, "Health", persistence);
        show(result, "proxy", "The health proxy by age and temperature", "Temperature", proxy);
    }

    /** Adds a figure, and its numbers as a table whose column of series or categories has {@code seriesHeading}. */
    static void show(Result.Builder result, String name, String title, String seriesHeading, Chart chart) {
        result.figure(name, title, chart).table(tabulateChart(name, title, seriesHeading, chart));
    }

    private static ResultTable tabulateChart(String name, String title, String seriesHeading, Chart chart) {
        ResultTable source = ResultTable.of(new Figure(name, title, chart));
        List<ColumnSpec> specs = new ArrayList<>(source.columns());
        specs.set(0, specs.getFirst().withHeading(seriesHeading));
        ResultTable table = new ResultTable(name, title, source.table(), specs);
        return chart instanceof XyChart
                ? table.withExcerpt(
                        selectRoundValues(source.table().numbers(specs.get(1).name())))
                : table;
    }

    /** Selects the indices of the multiples of the smallest round interval that gives at most 60 of them. */
    static IntPredicate selectRoundValues(double[] values) {
        return DoubleStream.of(0.1, 0.5, 1, 5, 10, 20, 50)
                .<IntPredicate>mapToObj(
                        interval -> index -> Math.abs(Math.IEEEremainder(values[index], interval)) < 1e-9)
                .filter(isSelected ->
                        IntStream.range(0, values.length).filter(isSelected).count() <= MAX_EXCERPT_ROW_COUNT)
                .findFirst()
                .orElse(_ -> false);
    }

    /** One line for each health state. */
    static XyChart byState(String xLabel, String yLabel, double[] x, ToDoubleBiFunction<Integer, Double> value) {
        return XyChart.of(
                xLabel,
                yLabel,
                IntStream.range(0, HealthProcess.STATES)
                        .mapToObj(h -> Series.line(
                                HealthPanel.STATES.get(h),
                                x,
                                Arrays.stream(x)
                                        .map(each -> value.applyAsDouble(h, each))
                                        .toArray()))
                        .toArray(Series[]::new));
    }
}
