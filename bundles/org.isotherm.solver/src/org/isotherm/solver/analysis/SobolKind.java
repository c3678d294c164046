package org.isotherm.solver.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Percentiles;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.BarChart;
import org.isotherm.solver.model.AnalysisPackage;
import org.isotherm.solver.model.Sobol;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Splits a target's variance among uncertain parameters, with bootstrap intervals. */
final class SobolKind implements StepKind<Sobol> {
    private static final int RESAMPLES = 1000;

    @Override
    public EClass type() {
        return AnalysisPackage.Literals.SOBOL;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(Sobol step, Problems problems) {
        Factors factors = factors(step);
        Hypercube.check(
                step,
                factors,
                (long) step.getDraws() * (factors.count() + 2),
                Stream.ofNullable(step.getQuantity()).toList(),
                problems);
    }

    private static Factors factors(Sobol step) {
        return new Factors(step.getDistributions(), step.getEstimates(), true);
    }

    @Override
    public Result run(Sobol step, StepContext context) {
        List<Target> targets = Target.of(List.of(step.getQuantity()), context);
        Factors factors = factors(step);
        int count = factors.count();
        int size = count + 2;
        double[][] a = Hypercube.sample(factors, step.getDraws(), step.getKey(), 0, context);
        double[][] b = Hypercube.sample(factors, step.getDraws(), step.getKey(), 1, context);
        Trials trials = new Trials(
                context,
                factors,
                targets,
                step.getDraws() * size,
                trial -> IntStream.range(0, count)
                        .mapToDouble(i -> (trial % size == 1 || trial % size == i + 2 ? b : a)[i][trial / size])
                        .toArray(),
                Trials.Observer.NONE);
        double[] outputs = trials.values(0);
        int[] blocks = IntStream.range(0, step.getDraws())
                .filter(block -> Vectors.allFinite(Arrays.copyOfRange(outputs, block * size, (block + 1) * size)))
                .toArray();
        SobolIndices indices = SobolIndices.of(outputs, count, blocks);
        if (!varies(outputs, blocks, size) || !Vectors.allFinite(indices.total())) {
            context.progress().checkCancelled();
            throw new SolveException(step.getQuantity() + " takes a single value in the " + blocks.length
                    + " base draws that had no failure, so it has no variance to split.");
        }
        List<SobolIndices> resampled = context.workers()
                .map(
                        RESAMPLES,
                        resample -> SobolIndices.of(
                                outputs, count, resample(blocks, RandomStream.of(step.getKey(), -1 - resample))));
        Confidence level = new Confidence(step.getConfidence());
        Band first = interval(resampled, SobolIndices::first, level);
        Band total = interval(resampled, SobolIndices::total, level);
        List<String> names = IntStream.range(0, count).mapToObj(factors::path).toList();
        Result.Builder result = Result.builder();
        TableBuilder table = new TableBuilder(
                "parameter",
                "first_order",
                "first_order_lower",
                "first_order_upper",
                "total",
                "total_lower",
                "total_upper");
        IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -indices.total()[i]))
                .forEach(i -> {
                    table.row(
                            names.get(i),
                            indices.first()[i],
                            first.lower()[i],
                            first.upper()[i],
                            indices.total()[i],
                            total.lower()[i],
                            total.upper()[i]);
                    result.quantity(trials.quantity(
                                    "total_" + names.get(i), factors.label(i), indices.total()[i], "total index")
                            .within(total.lower()[i], total.upper()[i], level));
                });
        return trials.finish(result.figure(
                        "sobol",
                        "What drives the variance: " + targets.getFirst().label(),
                        new BarChart(
                                "Share of the variance",
                                factors.labels(),
                                List.of(
                                        new BarChart.Group("Alone (first order)", indices.first(), Optional.of(first)),
                                        new BarChart.Group(
                                                "With interactions (total)", indices.total(), Optional.of(total))),
                                0))
                .table(declareTable(table.build(), factors, level)
                        .withNote("Shares of the variance of "
                                + targets.getFirst().label() + "."))
                .note("From " + blocks.length + " of " + step.getDraws() + " base draws with key " + step.getKey()
                        + "; one counts only if all its " + size + " runs succeeded. The intervals are percentiles of "
                        + RESAMPLES + " bootstrap resamples. The inputs are taken to be independent."));
    }

    private static ResultTable declareTable(Table table, Factors factors, Confidence level) {
        ColumnSpec index = ColumnSpec.ofEstimate("first_order", "").withHeading("First-order index");
        return ResultTable.of(
                "sobol",
                "Sobol indices, with " + level.label() + " intervals",
                table,
                ColumnSpec.ofKey("parameter", "Parameter")
                        .withCellLabels(IntStream.range(0, factors.count())
                                .boxed()
                                .collect(Collectors.toMap(factors::path, factors::label))),
                index,
                index.derive("first_order_lower", "First order, lower limit"),
                index.derive("first_order_upper", "First order, upper limit"),
                index.derive("total", "Total index"),
                index.derive("total_lower", "Total, lower limit"),
                index.derive("total_upper", "Total, upper limit"));
    }

    private static boolean varies(double[] outputs, int[] blocks, int size) {
        return Arrays.stream(blocks).anyMatch(block -> outputs[block * size] != outputs[blocks[0] * size]);
    }

    private static int[] resample(int[] blocks, RandomStream random) {
        return IntStream.generate(() -> blocks[random.index(blocks.length)])
                .limit(blocks.length)
                .toArray();
    }

    private static Band interval(
            List<SobolIndices> resampled, Function<SobolIndices, double[]> index, Confidence level) {
        return Band.of(
                level,
                IntStream.range(0, index.apply(resampled.getFirst()).length)
                        .mapToObj(i -> Percentiles.of(
                                resampled.stream()
                                        .mapToDouble(each -> index.apply(each)[i])
                                        .filter(Double::isFinite),
                                level))
                        .toList());
    }
}
