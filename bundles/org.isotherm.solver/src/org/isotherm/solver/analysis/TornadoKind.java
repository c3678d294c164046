package org.isotherm.solver.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.BarChart;
import org.isotherm.solver.model.AnalysisPackage;
import org.isotherm.solver.model.Swing;
import org.isotherm.solver.model.Tornado;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Moves one parameter at a time. */
final class TornadoKind implements StepKind<Tornado> {
    @Override
    public EClass type() {
        return AnalysisPackage.Literals.TORNADO;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(Tornado step, Problems problems) {
        factors(step).check(step, Stream.ofNullable(step.getQuantity()).toList(), problems);
        for (Swing swing : step.getSwings()) {
            Variations.checkValue(swing, AnalysisPackage.Literals.SWING__LOW, problems);
            Variations.checkValue(swing, AnalysisPackage.Literals.SWING__HIGH, problems);
        }
    }

    private static Factors factors(Tornado step) {
        return new Factors(step.getSwings(), step.getEstimates(), false);
    }

    @Override
    public Result run(Tornado step, StepContext context) {
        List<Swing> swings = step.getSwings();
        List<Target> targets = Target.of(List.of(step.getQuantity()), context);
        Factors factors = factors(step);
        Confidence level = new Confidence(step.getConfidence());
        double[] ends = DoubleStream.concat(
                        swings.stream()
                                .flatMapToDouble(swing -> DoubleStream.of(swing.getLow(), swing.getHigh())
                                        .map(Variations.rounding(swing, context))),
                        step.getEstimates().stream()
                                .flatMapToDouble(_ -> DoubleStream.of(-level.normalQuantile(), level.normalQuantile())))
                .toArray();
        Trials trials = new Trials(
                context,
                factors,
                targets,
                ends.length,
                trial -> IntStream.range(0, factors.count())
                        .mapToDouble(i -> i == trial / 2 ? ends[trial] : Double.NaN)
                        .toArray(),
                Trials.Observer.NONE);
        double[] found = trials.values(0);
        double base = targets.getFirst().base().value();
        List<Integer> order = IntStream.range(0, factors.count())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -span(base, found[2 * i], found[2 * i + 1])))
                .toList();
        TableBuilder table = new TableBuilder("parameter", "low", "high", "at_low", "at_own_value", "at_high");
        order.forEach(i -> table.row(
                factors.formatColumnName(i), ends[2 * i], ends[2 * i + 1], found[2 * i], base, found[2 * i + 1]));
        List<String> labels = order.stream()
                .map(i -> factors.isEstimate(i)
                        ? factors.label(i) + ", " + level.label()
                        : factors.label(i) + (swings.get(i).isRelative() ? " × " : ": ")
                                + Numbers.rounded(ends[2 * i], 4) + " to " + Numbers.rounded(ends[2 * i + 1], 4))
                .toList();
        BarChart chart = new BarChart(
                targets.getFirst().axis(),
                labels,
                List.of(
                        BarChart.Group.of(
                                "Low value",
                                order.stream().mapToDouble(i -> found[2 * i]).toArray()),
                        BarChart.Group.of(
                                "High value",
                                order.stream()
                                        .mapToDouble(i -> found[2 * i + 1])
                                        .toArray())),
                base);
        Target target = targets.getFirst();
        ColumnSpec low = ColumnSpec.of("low", "Low value").withFormat(ColumnSpec.Format.ROW_VALUE);
        return trials.finish(Result.builder()
                .figure("tornado", targets.getFirst().label() + ", one parameter at a time", chart)
                .table(ResultTable.of(
                                "tornado",
                                target.label(),
                                table.build(),
                                ColumnSpec.ofKey("parameter", "Parameter")
                                        .withRowLabels(order.stream()
                                                .map(factors::formatAxisLabel)
                                                .toList()),
                                low,
                                low.derive("high", "High value"),
                                target.declareColumn("at_low", "At the low value"),
                                target.declareColumn("at_own_value", "At the study's value"),
                                target.declareColumn("at_high", "At the high value"))
                        .withNote(target.describeBase())));
    }

    private static double span(double... values) {
        DoubleSummaryStatistics known =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return known.getMax() - known.getMin();
    }
}
