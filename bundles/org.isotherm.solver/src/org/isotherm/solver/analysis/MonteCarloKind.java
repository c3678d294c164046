package org.isotherm.solver.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Problems;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Histogram;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.model.AnalysisPackage;
import org.isotherm.solver.model.MonteCarlo;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Draws uncertain parameters, and describes the distribution of each target. */
final class MonteCarloKind implements StepKind<MonteCarlo> {
    private static final List<Integer> PERCENTILES = List.of(1, 5, 25, 50, 75, 95, 99);

    @Override
    public EClass type() {
        return AnalysisPackage.Literals.MONTE_CARLO;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(MonteCarlo step, Problems problems) {
        Hypercube.check(step, factors(step), step.getDraws(), step.getQuantities(), problems);
    }

    private static Factors factors(MonteCarlo step) {
        return new Factors(step.getDistributions(), step.getEstimates(), true);
    }

    @Override
    public Result run(MonteCarlo step, StepContext context) {
        List<Target> targets = Target.of(step.getQuantities(), context);
        Factors factors = factors(step);
        double[][] sample = Hypercube.sample(factors, step.getDraws(), step.getKey(), 0, context);
        Fans fans = new Fans(
                targets.getFirst().step(), context.result(targets.getFirst().step()), step.getFanFigure());
        Trials trials = new Trials(
                context,
                factors,
                targets,
                step.getDraws(),
                draw -> Arrays.stream(sample)
                        .mapToDouble(values -> values[draw])
                        .toArray(),
                fans);
        int[] kept = trials.succeeded();
        Result.Builder result = Result.builder();
        TableBuilder statistics = new TableBuilder(Stream.concat(
                        Stream.of("quantity", "unit", "draws", "mean", "monte_carlo_error", "standard_deviation"),
                        PERCENTILES.stream().map(percent -> "p" + percent))
                .toArray(String[]::new));
        List<Column> draws = new ArrayList<>(List.of(new NumberColumn("draw", Vectors.sequence(1, step.getDraws()))));
        List<ColumnSpec> drawSpecs = new ArrayList<>(List.of(ColumnSpec.ofKey("draw", "Draw")));
        for (int i = 0; i < sample.length; i++) {
            draws.add(new NumberColumn(factors.formatColumnName(i), sample[i]));
            drawSpecs.add(factors.declareColumn(draws.getLast().name(), i));
        }
        List<BarChart.Group> correlations = new ArrayList<>();
        for (Target target : targets) {
            double[] all = trials.values(targets.indexOf(target));
            double[] values = at(all, kept);
            describe(target, target.nameAmong(targets), values, trials, result, statistics);
            draws.add(new NumberColumn(target.path() + " (result)", all));
            drawSpecs.add(target.declareColumn(draws.getLast().name(), target.label()));
            correlations.add(BarChart.Group.of(
                    target.label(),
                    IntStream.range(0, sample.length)
                            .mapToDouble(i -> trials.misses(i, targets.indexOf(target))
                                    ? 0
                                    : kept.length < 3
                                            ? Double.NaN
                                            : new SpearmansCorrelation().correlation(at(sample[i], kept), values))
                            .toArray()));
        }
        result.quantity(trials.quantity(
                        "failed_draws", "Failed draws", trials.failedCount(), "of " + trials.ended().length))
                .figure(
                        "drivers",
                        "What drives the results",
                        new BarChart("Rank correlation", factors.labels(), correlations, 0))
                .table(declareStatistics(statistics.build(), targets))
                .table(new ResultTable(
                        "draws",
                        "Every draw; one that failed has no results",
                        new Table(draws).take(trials.ended()),
                        drawSpecs))
                .note(
                        "Latin hypercube of " + step.getDraws() + " draws with key " + step.getKey()
                                + ". The Monte Carlo error of the mean is that of independent draws, which overstates a hypercube's.");
        fans.addTo(result);
        return trials.finish(result);
    }

    private static ResultTable declareStatistics(Table table, List<Target> targets) {
        ColumnSpec mean = ColumnSpec.of("mean", "Mean").withFormat(ColumnSpec.Format.ROW_VALUE);
        List<ColumnSpec> specs = new ArrayList<>(List.of(
                ColumnSpec.ofKey("quantity", "Quantity")
                        .withRowLabels(targets.stream().map(Target::label).toList()),
                ColumnSpec.ofKey("unit", "Unit")
                        .withRowLabels(targets.stream()
                                .map(target -> target.base().formatDatedUnit())
                                .toList()),
                ColumnSpec.of("draws", "Draws"),
                mean,
                mean.derive("monte_carlo_error", "Monte Carlo error"),
                mean.derive("standard_deviation", "Standard deviation")));
        PERCENTILES.forEach(percent -> specs.add(mean.derive("p" + percent, "Percentile " + percent)));
        return new ResultTable("statistics", "Distributions", table, specs)
                .withNote(targets.getFirst().describeBase());
    }

    private static void describe(
            Target target,
            String name,
            double[] values,
            Trials trials,
            Result.Builder result,
            TableBuilder statistics) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double mean = StatUtils.mean(values);
        double deviation = Math.sqrt(StatUtils.variance(values, mean));
        double error = deviation / Math.sqrt(values.length);
        Confidence level = new Confidence(95);
        double margin = level.normalQuantile() * error;
        String unit = target.base().unit();
        String terms =
                (target.base().definition() + " Settings quoted here are the study's own; draws may differ.").strip();
        result.quantity(trials.quantity(name + "_mean", target.base().label() + ", mean", mean, unit)
                        .withUnitOf(target.base())
                        .within(mean - margin, mean + margin, level, "error of simulating the mean, " + level.label())
                        .defined(terms))
                .quantity(trials.quantity(
                                name + "_median",
                                target.base().label() + ", median",
                                Quantiles.LINEAR.of(sorted, 0.5),
                                unit)
                        .withUnitOf(target.base())
                        .within(
                                Quantiles.LINEAR.of(sorted, 0.05),
                                Quantiles.LINEAR.of(sorted, 0.95),
                                new Confidence(90),
                                "90 % of draws")
                        .defined(terms))
                .figure(
                        "histogram-" + name,
                        target.label(),
                        XyChart.of(target.axis(), "% of draws", Histogram.of(target.label(), values)));
        statistics.row(Stream.concat(
                        Stream.of(target.path(), unit, values.length, mean, error, deviation),
                        PERCENTILES.stream().map(percent -> Quantiles.LINEAR.of(sorted, percent / 100.0)))
                .toArray());
    }

    private static double[] at(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
    }
}
