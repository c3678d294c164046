package org.isotherm.panel.steps;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Percentiles;
import org.isotherm.numerics.RandomStream;
import org.isotherm.panel.projection.Projector;
import org.isotherm.panel.steps.model.CountryProjection;
import org.isotherm.results.figure.Band;
import org.isotherm.solver.module.StepContext;
import org.isotherm.values.response.ResponseRule;

/** The percentile bands of a projection, over draws of the coefficients and members of a climate ensemble. */
record ProjectionBands(Band world, Band median, List<Band> countries) {
    /** One draw's changes in percent, by year. */
    private record Aggregate(double[] world, double[] median) {}

    /**
     * Returns the draws, of which draw i uses member i modulo their number; empty if nothing is uncertain.
     *
     * @param bootstrap the bootstrap's draws of the response's coefficients, if the curve has one
     */
    static List<Projector.Draw> createDraws(
            CountryProjection step,
            ResponseRule rule,
            List<double[]> bootstrap,
            List<double[]> memberWarmings,
            Projector.Draw central) {
        List<double[]> coefficients = !bootstrap.isEmpty()
                ? bootstrap
                : IntStream.range(0, step.getDraws())
                        .mapToObj(draw -> rule.drawCoefficients(RandomStream.of(step.getKey(), draw)::normal))
                        .toList();
        return IntStream.range(0, coefficients.isEmpty() ? memberWarmings.size() : coefficients.size())
                .mapToObj(draw -> new Projector.Draw(
                        coefficients.isEmpty() ? central.coefficients() : coefficients.get(draw),
                        memberWarmings.isEmpty()
                                ? central.warming()
                                : memberWarmings.get(draw % memberWarmings.size())))
                .toList();
    }

    /** Simulates each draw twice, by draw and by country, so that draws × countries × years are never in memory. */
    static ProjectionBands compute(
            Projector projector, List<Projector.Draw> draws, Confidence level, StepContext context) {
        int countryCount = projector.getCountries().size();
        AtomicInteger drawsDone = new AtomicInteger();
        List<Aggregate> aggregates = context.workers().map(draws.size(), draw -> {
            context.progress()
                    .report(
                            0.5 * drawsDone.getAndIncrement() / draws.size(),
                            "draw " + drawsDone.get() + " of " + draws.size());
            Projector.Changes changes = projector.computeChanges(draws.get(draw));
            return new Aggregate(
                    changes.world(),
                    IntStream.range(0, changes.world().length)
                            .mapToDouble(changes::median)
                            .toArray());
        });
        AtomicInteger countriesDone = new AtomicInteger();
        return new ProjectionBands(
                computeBand(aggregates.stream().map(Aggregate::world).toList(), level),
                computeBand(aggregates.stream().map(Aggregate::median).toList(), level),
                context.workers().map(countryCount, index -> {
                    context.progress()
                            .report(
                                    0.5 + 0.5 * countriesDone.getAndIncrement() / countryCount,
                                    "each country's interval");
                    return computeBand(
                            draws.stream()
                                    .map(draw ->
                                            projector.convertToChanges(index, projector.computeIncomes(index, draw)))
                                    .toList(),
                            level);
                }));
    }

    private static Band computeBand(List<double[]> paths, Confidence level) {
        return Band.of(
                level,
                IntStream.range(0, paths.getFirst().length)
                        .mapToObj(year -> Percentiles.of(paths.stream().mapToDouble(path -> path[year]), level))
                        .toList());
    }
}
