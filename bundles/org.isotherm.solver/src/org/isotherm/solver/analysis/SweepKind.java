package org.isotherm.solver.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.model.Problems;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.HeatMap;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.model.AnalysisPackage;
import org.isotherm.solver.model.Sweep;
import org.isotherm.solver.model.SweptRange;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Runs a grid of values of one or two parameters. */
final class SweepKind implements StepKind<Sweep> {
    private static final int MOST_CELLS = 10_000;

    @Override
    public EClass type() {
        return AnalysisPackage.Literals.SWEEP;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(Sweep step, Problems problems) {
        Variations.check(step, step.getRanges(), problems);
        if (step.getRanges().size() > 2
                || step.getRanges().stream().mapToLong(SweptRange::getPoints).reduce(1, (a, b) -> a * b) > MOST_CELLS) {
            problems.add(
                    step,
                    AnalysisPackage.Literals.SWEEP__RANGES,
                    "A sweep takes one or two parameters, and at most " + MOST_CELLS + " combinations.");
        }
        for (SweptRange range : step.getRanges()) {
            Variations.checkValue(range, AnalysisPackage.Literals.SWEPT_RANGE__FROM, problems);
            Variations.checkValue(range, AnalysisPackage.Literals.SWEPT_RANGE__TO, problems);
            if (range.getFrom() >= range.getTo() || range.isLogarithmic() && range.getFrom() <= 0) {
                problems.add(
                        range,
                        AnalysisPackage.Literals.SWEPT_RANGE__FROM,
                        "The first value must be below the last" + (range.isLogarithmic() ? ", and above 0." : "."));
            }
        }
    }

    @Override
    public Result run(Sweep step, StepContext context) {
        List<SweptRange> ranges = step.getRanges();
        List<Target> targets = Target.of(step.getQuantities(), context);
        boolean twoWay = ranges.size() == 2;
        double[] x = values(ranges.get(0), context);
        double[] y = twoWay ? values(ranges.get(1), context) : new double[1];
        IntFunction<double[]> cell =
                trial -> Arrays.copyOf(new double[] {x[trial / y.length], y[trial % y.length]}, ranges.size());
        Factors factors = new Factors(ranges, List.of(), false);
        Trials trials = new Trials(context, factors, targets, x.length * y.length, cell, Trials.Observer.NONE);
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, ranges.size())
                .forEach(i -> columns.add(new NumberColumn(
                        ranges.get(i).getParameter(),
                        IntStream.range(0, x.length * y.length)
                                .mapToDouble(trial -> cell.apply(trial)[i])
                                .toArray())));
        List<ColumnSpec> specs = new ArrayList<>();
        IntStream.range(0, ranges.size())
                .forEach(
                        i -> specs.add(factors.declareColumn(factors.path(i), i).withRole(ColumnSpec.Role.KEY)));
        Result.Builder result = Result.builder();
        String xAxis = factors.formatAxisLabel(0);
        for (Target target : targets) {
            double[] found = trials.values(targets.indexOf(target));
            columns.add(new NumberColumn(
                    columns.stream().anyMatch(column -> column.name().equals(target.path()))
                            ? target.path() + " (result)"
                            : target.path(),
                    found));
            specs.add(target.declareColumn(columns.getLast().name(), target.label()));
            result.figure(
                    target.nameAmong(targets),
                    target.label(),
                    twoWay
                            ? new HeatMap(
                                    xAxis,
                                    factors.formatAxisLabel(1),
                                    target.axis(),
                                    x,
                                    y,
                                    IntStream.range(0, x.length)
                                            .mapToObj(i -> Arrays.copyOfRange(found, i * y.length, (i + 1) * y.length))
                                            .toArray(double[][]::new))
                            : new XyChart(
                                    new Axis(xAxis, ranges.get(0).isLogarithmic()),
                                    Axis.linear(target.axis()),
                                    List.of(
                                            Series.line(target.label(), x, found),
                                            Series.line("", x, found)
                                                    .styled(Series.Style.POINTS)
                                                    .coloured(0))));
        }
        return trials.finish(result.table(new ResultTable("sweep", "Values along the sweep", new Table(columns), specs)
                .withNote(targets.getFirst().describeBase())));
    }

    private static double[] values(SweptRange range, StepContext context) {
        int last = range.getPoints() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> range.isLogarithmic()
                        ? range.getFrom() * Math.pow(range.getTo() / range.getFrom(), (double) i / last)
                        : (range.getFrom() * (last - i) + range.getTo() * i) / last)
                // Drops the rounding noise, so that 0.03 is the 0.03 that a user would type.
                .map(value ->
                        BigDecimal.valueOf(value).round(new MathContext(14)).doubleValue())
                .map(Variations.rounding(range, context))
                .distinct()
                .toArray();
    }
}
