package org.isotherm.health.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.panel.Observation;
import org.isotherm.health.panel.RowCount;

/** The rows of the three equations, and an account of those left out. */
public record Samples(List<Row> proxy, List<Row> transition, List<Row> survival, List<RowCount> counts) {
    /** An observation, with the health that the equation takes as a regressor. */
    public record Row(Observation observation, double health) {}

    public static Samples of(HealthPanel panel, SampleRules rules) {
        List<Observation> inWindow = panel.observations().stream()
                .filter(row -> row.year() >= rules.firstYear()
                        && row.year() - (rules.thesis() && !row.alive() ? rules.waveYears() : 0) <= rules.lastYear())
                .toList();
        List<RowCount> counts = new ArrayList<>(List.of(
                new RowCount("Rows of the panel", panel.observations().size()),
                new RowCount("Dropped: outside the years", panel.observations().size() - inWindow.size())));
        return rules.thesis() ? byThesisRules(inWindow, rules, counts) : byStandardRules(inWindow, rules, counts);
    }

    private static Samples byStandardRules(List<Observation> inWindow, SampleRules rules, List<RowCount> counts) {
        List<Row> rows = filter(withEarlierHealth(inWindow, rules), row -> row.observation.age() >= rules.minimumAge());
        List<Row> proxy = filter(rows, row -> row.observation.hasConditions());
        List<Row> survival = filter(rows, row -> !Double.isNaN(row.health));
        List<Row> transition = filter(survival, row -> row.observation.hasHealth());
        counts.addAll(List.of(
                new RowCount("Dropped: under the minimum age", inWindow.size() - rows.size()),
                new RowCount("Not in proxy: dead, or a condition unknown", rows.size() - proxy.size()),
                new RowCount("Proxy sample", proxy.size()),
                new RowCount("Not in survival: no health one wave earlier", rows.size() - survival.size()),
                new RowCount("Survival sample", survival.size()),
                new RowCount("Not in transition either: dead, or health unknown", survival.size() - transition.size()),
                new RowCount("Transition sample", transition.size())));
        return new Samples(proxy, transition, survival, List.copyOf(counts));
    }

    private static Samples byThesisRules(List<Observation> inWindow, SampleRules rules, List<RowCount> counts) {
        List<Observation> complete = IntStream.range(0, inWindow.size())
                .mapToObj(i -> {
                    Observation row = inWindow.get(i);
                    return row.alive()
                            ? row
                            : previous(inWindow, i, rules)
                                    .map(row::withHealthOf)
                                    .orElse(row);
                })
                .filter(row -> row.hasHealth() && row.hasConditions())
                .toList();
        List<Row> proxy = withEarlierHealth(complete, rules);
        List<Row> transition = filter(proxy, row -> !Double.isNaN(row.health));
        counts.addAll(List.of(
                new RowCount("Dropped: health or a condition unknown", inWindow.size() - proxy.size()),
                new RowCount("Proxy sample", proxy.size()),
                new RowCount("Not in the others: previous wave not kept", proxy.size() - transition.size()),
                new RowCount("Transition and survival samples", transition.size())));
        return new Samples(
                proxy,
                transition,
                transition.stream()
                        .map(row -> new Row(row.observation, row.observation.health()))
                        .toList(),
                List.copyOf(counts));
    }

    private static List<Row> withEarlierHealth(List<Observation> rows, SampleRules rules) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Row(
                        rows.get(i),
                        previous(rows, i, rules).map(Observation::health).orElse(Double.NaN)))
                .toList();
    }

    private static Optional<Observation> previous(List<Observation> rows, int index, SampleRules rules) {
        for (int i = index - 1; i >= Math.max(0, index - rules.waveYears()); i--) {
            if (rows.get(index).follows(rows.get(i), rules.waveYears())) {
                return Optional.of(rows.get(i));
            }
        }
        return Optional.empty();
    }

    private static List<Row> filter(List<Row> rows, Predicate<Row> kept) {
        return rows.stream().filter(kept).toList();
    }

    /** The observations of all three samples, with repeats. */
    public Stream<Observation> observations() {
        return Stream.of(proxy, transition, survival).flatMap(List::stream).map(Row::observation);
    }

    public int[] waves() {
        return observations().mapToInt(Observation::year).distinct().sorted().toArray();
    }

    public long persons() {
        return observations().map(Observation::person).distinct().count();
    }

    public long deaths() {
        return survival.stream().filter(row -> !row.observation.alive()).count();
    }
}
