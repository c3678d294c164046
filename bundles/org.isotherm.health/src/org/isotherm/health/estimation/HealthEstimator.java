package org.isotherm.health.estimation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.panel.Observation;
import org.isotherm.health.regression.BinaryModel;
import org.isotherm.health.regression.ClusteredScores;
import org.isotherm.health.regression.Covariances;
import org.isotherm.health.regression.Design;
import org.isotherm.health.regression.Fit;
import org.isotherm.health.regression.LinearModel;
import org.isotherm.health.regression.Link;
import org.isotherm.health.regression.OrderedModel;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/** Estimates the proxy, then transitions and survival on its fitted values, with errors that carry both stages. */
public final class HealthEstimator {
    private static final double DIFFERENCE_STEP = 1e-5;

    /**
     * The covariances that could be computed.
     *
     * @param jackknifeFault why the jackknife, and so the default, is absent
     */
    public record Errors(Map<Uncertainty, double[][]> covariances, Optional<String> jackknifeFault) {}

    private final Samples samples;
    private final SampleRules rules;
    private final Link link;
    private final List<Equation> equations;

    public HealthEstimator(HealthPanel panel, SampleRules rules, Link link) {
        this.rules = rules;
        this.link = link;
        samples = Samples.of(panel, rules);
        new Checks()
                .that(
                        !samples.proxy().isEmpty(),
                        "No row from " + rules.firstYear() + " to " + rules.lastYear()
                                + " is left for the proxy equation. Check the years, the minimum age and the conditions.")
                .that(
                        samples.proxy().isEmpty() || !samples.transition().isEmpty(),
                        "Nobody's health is known in two waves that are " + rules.waveYears()
                                + " years apart. Check the years, and the years between waves.")
                .that(
                        samples.survival().isEmpty() || samples.deaths() > 0,
                        "Nobody in the sample dies, so survival cannot be estimated. A death is a row with alive = 0.")
                .orThrow();
        equations = List.of(
                Equation.of("proxy", new LinearModel(), samples.proxy(), "conditions", Observation::conditions),
                Equation.of(
                        "transition",
                        new OrderedModel(link, List.of("1", "2", "3", "4", "5"), Workers.ONE),
                        samples.transition(),
                        "health",
                        Observation::health),
                Equation.of(
                        "survival",
                        new BinaryModel(Link.LOGIT, Workers.ONE),
                        samples.survival(),
                        "alive",
                        row -> row.alive() ? 1 : 0));
    }

    public Samples samples() {
        return samples;
    }

    public HealthEstimates estimate(Progress progress) {
        return fit(equations, progress);
    }

    private static HealthEstimates fit(List<Equation> equations, Progress progress) {
        Fit proxy = equations.get(0).fit(Equation::proxyDesign, progress.silent());
        Function<Equation, Design> design = equation -> equation.healthDesign(proxy.estimates());
        return new HealthEstimates(
                proxy, equations.get(1).fit(design, progress), equations.get(2).fit(design, progress));
    }

    public HealthProcess process(HealthEstimates estimates) {
        DoubleSummaryStatistics ages =
                samples.observations().mapToDouble(Observation::age).summaryStatistics();
        DoubleSummaryStatistics temperatures =
                samples.observations().mapToDouble(Observation::temperature).summaryStatistics();
        double[] transition = estimates.transition().estimates();
        return new HealthProcess(
                estimates.proxy().estimates(),
                Arrays.copyOf(transition, 3),
                Arrays.copyOfRange(transition, 3, transition.length),
                estimates.survival().estimates(),
                link,
                rules.waveYears(),
                Optional.of(new HealthProcess.Support(
                        ages.getMin(), ages.getMax(), temperatures.getMin(), temperatures.getMax())));
    }

    public Errors errors(HealthEstimates estimates, Workers workers, Progress progress) {
        Map<Uncertainty, double[][]> covariances = new EnumMap<>(Uncertainty.class);
        covariances.put(Uncertainty.MODEL, estimates.blockDiagonal(Fit::covariance));
        addSandwiches(estimates, covariances, progress);
        try {
            double[][] jackknife = jackknife(estimates.stacked(), workers, progress);
            double[][] sum = Arrays.stream(covariances.get(Uncertainty.STACKED_PERSON))
                    .map(double[]::clone)
                    .toArray(double[][]::new);
            IntStream.range(0, sum.length).forEach(j -> Vectors.addScaled(sum[j], 1, jackknife[j]));
            covariances.put(Uncertainty.JACKKNIFE_YEAR, jackknife);
            covariances.put(Uncertainty.DEFAULT, sum);
            return new Errors(covariances, Optional.empty());
        } catch (SolveException e) {
            return new Errors(covariances, Optional.of(e.getMessage()));
        }
    }

    private void addSandwiches(HealthEstimates estimates, Map<Uncertainty, double[][]> covariances, Progress progress) {
        double[][] bread = estimates.blockDiagonal(Fit::bread);
        ClusteredScores byPerson = new ClusteredScores(bread.length);
        ClusteredScores byYear = new ClusteredScores(bread.length);
        Map<String, Integer> persons = new HashMap<>();
        List<List<Samples.Row>> rows = List.of(samples.proxy(), samples.transition(), samples.survival());
        int first = 0;
        for (int e = 0; e < equations.size(); e++) {
            Equation equation = equations.get(e);
            Fit fit = estimates.fits().get(e);
            double[][] scores = equation.scores(
                    e == 0
                            ? equation.proxyDesign()
                            : equation.healthDesign(estimates.proxy().estimates()),
                    fit);
            byPerson.add(
                    first,
                    scores,
                    rows.get(e).stream()
                            .mapToInt(row ->
                                    persons.computeIfAbsent(row.observation().person(), _ -> persons.size()))
                            .toArray());
            byYear.add(
                    first,
                    scores,
                    rows.get(e).stream()
                            .mapToInt(row -> row.observation().year())
                            .toArray());
            // The Jacobian is block triangular, so its inverse passes the proxy's errors on to the later equations.
            for (int a = 0; e > 0 && a < estimates.proxy().estimates().length; a++) {
                progress.checkCancelled();
                double[] slope = scoreSlope(equation, fit, estimates.proxy(), a);
                for (int j = 0; j < slope.length; j++) {
                    Vectors.addScaled(bread[first + j], Vectors.dot(fit.bread()[j], slope), bread[a]);
                }
            }
            first += scores.length;
        }
        covariances.put(Uncertainty.STACKED_PERSON, byPerson.covariance(bread));
        covariances.put(Uncertainty.STACKED_YEAR, byYear.covariance(bread));
    }

    /** The derivative of an equation's summed scores in one coefficient of the proxy, by central differences. */
    private static double[] scoreSlope(Equation equation, Fit fit, Fit proxy, int term) {
        double size = term == 0
                ? 1
                : Arrays.stream(equation.proxyDesign().columns().get(term - 1).values())
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
        double step = size > 0 ? DIFFERENCE_STEP / size : DIFFERENCE_STEP;
        double[] slope = new double[fit.estimates().length];
        for (int sign : new int[] {-1, 1}) {
            double[] moved = proxy.estimates().clone();
            moved[term] += sign * step;
            Vectors.addScaled(
                    slope,
                    sign / (2 * step),
                    Arrays.stream(equation.scores(equation.healthDesign(moved), fit))
                            .mapToDouble(scores -> Arrays.stream(scores).sum())
                            .toArray());
        }
        return slope;
    }

    private double[][] jackknife(double[] full, Workers workers, Progress progress) {
        int[] waves = samples.waves();
        List<double[]> changes = workers.map(waves.length, g -> {
            progress.report((double) g / waves.length, "without " + waves[g]);
            try {
                double[] change = fit(
                                equations.stream()
                                        .map(equation -> equation.without(waves[g]))
                                        .toList(),
                                progress)
                        .stacked();
                Vectors.addScaled(change, -1, full);
                return change;
            } catch (InputException | SolveException e) {
                throw new SolveException(
                        "The model cannot be fitted without the wave of " + waves[g] + ". " + e.getMessage(), e);
            }
        });
        return Covariances.outerProducts(changes, (waves.length - 1.0) / waves.length);
    }
}
