package org.isotherm.solver.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.numerics.Quantiles;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;

/** Collects the lines of one figure over the first draws, and turns each line into a fan of quantiles. */
final class Fans implements Trials.Observer {
    private static final int MOST_DRAWS = 2000;
    private static final int MOST_LINES = 8;
    private static final int MOST_POINTS = 1000;

    private final String step;
    private final Figure figure;
    private final List<Series> lines;
    private final double[][][] paths;

    /** Follows the named figure of a step, or with null its first. */
    Fans(String step, Result base, String figureName) {
        this.step = step;
        figure = figureName == null ? base.figures().stream().findFirst().orElse(null) : base.figure(figureName);
        lines = linesOf(figure).stream()
                .filter(line -> line.x().length <= MOST_POINTS)
                .limit(MOST_LINES)
                .toList();
        paths = new double[lines.size()][MOST_DRAWS][];
    }

    private static List<Series> linesOf(Figure figure) {
        return figure != null && figure.chart() instanceof XyChart chart
                ? chart.series().stream()
                        .filter(series -> series.style() == Series.Style.LINE)
                        .toList()
                : List.of();
    }

    @Override
    public void observe(int trial, Map<String, Result> results) {
        if (trial < MOST_DRAWS && !lines.isEmpty()) {
            List<Series> drawn = linesOf(results.get(step).figures().stream()
                    .filter(each -> each.name().equals(figure.name()))
                    .findFirst()
                    .orElse(null));
            for (int i = 0; i < lines.size(); i++) {
                Series line = lines.get(i);
                paths[i][trial] = drawn.stream()
                        .filter(each -> each.name().equals(line.name()) && Arrays.equals(each.x(), line.x()))
                        .map(Series::y)
                        .findFirst()
                        .orElse(null);
            }
        }
    }

    void addTo(Result.Builder result) {
        if (lines.size() < linesOf(figure).size()) {
            result.note("Only " + lines.size() + " of the " + linesOf(figure).size() + " lines in the figure '"
                    + figure.name() + "' have fans: the first " + MOST_LINES + " that have at most " + MOST_POINTS
                    + " points.");
        }
        for (int i = 0; i < lines.size(); i++) {
            Series line = lines.get(i);
            List<double[]> drawn =
                    Arrays.stream(paths[i]).filter(Objects::nonNull).toList();
            if (drawn.size() < 2) {
                result.note("'" + line.name() + "' in the figure '" + figure.name()
                        + "' has no fan, since the draws do not give it over the same points.");
                continue;
            }
            double[][] sorted = IntStream.range(0, line.x().length)
                    .mapToObj(point -> drawn.stream()
                            .mapToDouble(path -> path[point])
                            .filter(Double::isFinite)
                            .sorted()
                            .toArray())
                    .toArray(double[][]::new);
            DoubleFunction<double[]> quantile = share -> Arrays.stream(sorted)
                    .mapToDouble(values -> values.length == 0 ? Double.NaN : Quantiles.LINEAR.of(values, share))
                    .toArray();
            XyChart axes = (XyChart) figure.chart();
            XyChart fan = new XyChart(
                    axes.x(),
                    axes.y(),
                    List.of(
                            Series.line("Median", line.x(), quantile.apply(0.5))
                                    .withBand("90 %", quantile.apply(0.05), quantile.apply(0.95))
                                    .withBand("50 %", quantile.apply(0.25), quantile.apply(0.75)),
                            Series.line("At the study's own values", line.x(), line.y())
                                    .styled(Series.Style.DASHED)));
            String title = figure.title() + (line.name().isEmpty() ? "" : ": " + line.name()) + ", over " + drawn.size()
                    + " draws";
            result.figure("fan-" + (i + 1), title, fan).table(ResultTable.of(new Figure("fan-" + (i + 1), title, fan)));
        }
    }
}
