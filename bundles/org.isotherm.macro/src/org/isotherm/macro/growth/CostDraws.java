package org.isotherm.macro.growth;

import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isotherm.macro.bootstrap.ResponseDraws;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Workers;

/**
 * The social cost of carbon under the damage function that fits each draw of a response.
 *
 * @param costs NaN for a draw that failed
 * @param failures the number of failed draws for each diagnostic code, by the message of the first such draw
 */
public record CostDraws(double[] costs, SortedMap<String, Integer> failures) {
    /**
     * {@code cost} takes a response of output to its social cost. A draw for which it has no answer is counted, not
     * fatal.
     */
    public static CostDraws of(
            ResponseDraws draws, ToDoubleFunction<double[]> cost, Workers workers, Progress progress) {
        double[] costs = new double[draws.count()];
        Diagnostic[] diagnostics = new Diagnostic[costs.length];
        AtomicInteger done = new AtomicInteger();
        workers.forEach(costs.length, draw -> {
            progress.report((double) done.getAndIncrement() / costs.length);
            try {
                costs[draw] = cost.applyAsDouble(draws.draw(draw));
                if (!Double.isFinite(costs[draw])) {
                    throw new SolveException("The social cost is not finite.");
                }
            } catch (SolveException e) {
                costs[draw] = Double.NaN;
                diagnostics[draw] = e.getDiagnostic();
            }
        });
        SortedMap<String, Integer> failures = new TreeMap<>();
        Arrays.stream(diagnostics)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(Diagnostic::code))
                .values()
                .forEach(group -> failures.merge(group.getFirst().message(), group.size(), Integer::sum));
        if (Arrays.stream(costs).allMatch(Double::isNaN)) {
            throw new SolveException("Every draw failed. " + String.join(" ", failures.keySet()));
        }
        return new CostDraws(costs, Collections.unmodifiableSortedMap(failures));
    }

    /** The costs of the draws that did not fail, from the lowest. */
    public double[] sorted() {
        return Arrays.stream(costs).filter(Double::isFinite).sorted().toArray();
    }
}
