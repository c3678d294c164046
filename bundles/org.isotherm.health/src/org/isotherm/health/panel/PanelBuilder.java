package org.isotherm.health.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.isotherm.data.Table;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;

/** Checks observations from any layout, and counts those that it drops. */
final class PanelBuilder {
    private static final int OLDEST = 130;

    private record Entry(Observation observation, Supplier<String> place) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Integer> dropped = new LinkedHashMap<>();

    void drop(String reason) {
        dropped.merge(reason, 1, Integer::sum);
    }

    /** Adds a row, unless its age is unknown. {@code place} names it in an error. The dead have no health. */
    void add(Observation row, Supplier<String> place) {
        if (Double.isNaN(row.age())) {
            drop("no birth year");
            return;
        }
        Entry entry = new Entry(
                row.alive()
                        ? row
                        : new Observation(
                                row.person(), row.year(), row.age(), false, Double.NaN, Double.NaN, row.temperature()),
                place);
        if (row.hasHealth()
                && (row.health() < 1
                        || row.health() > HealthPanel.STATES.size()
                        || row.health() != Math.rint(row.health()))) {
            throw createRowError(
                    entry,
                    "health.invalid-health",
                    "health must be a whole number from 1 to 5, or missing, but is " + Numbers.exact(row.health())
                            + ".");
        }
        if (row.age() < 0 || row.age() > OLDEST) {
            throw createRowError(
                    entry, "health.invalid-age", "the age is " + Numbers.exact(row.age()) + ". Check the birth year.");
        }
        if (!Double.isFinite(row.temperature())) {
            throw createRowError(
                    entry,
                    "health.missing-temperature",
                    "there is no temperature for " + row.year() + ". Extend the series, or leave that wave out.");
        }
        entries.add(entry);
    }

    HealthPanel build() {
        entries.sort(Comparator.comparing(
                Entry::observation, Comparator.comparing(Observation::person).thenComparingInt(Observation::year)));
        for (int i = 1; i < entries.size(); i++) {
            Entry before = entries.get(i - 1);
            Observation row = entries.get(i).observation;
            if (row.follows(before.observation, 0)) {
                throw createRowError(
                        entries.get(i),
                        "health.duplicate-row",
                        "this person and year occur twice. The other is: " + before.place.get() + ".");
            }
            if (row.person().equals(before.observation.person()) && !before.observation.alive()) {
                throw createRowError(
                        entries.get(i),
                        "health.row-after-death",
                        "it comes after this person's death in " + before.observation.year() + ".");
            }
        }
        if (entries.isEmpty()) {
            throw new InputException("The panel has no usable row."
                    + (dropped.isEmpty() ? "" : " Rows were dropped for: " + Names.list(dropped.keySet()) + "."));
        }
        List<Observation> rows = entries.stream().map(Entry::observation).toList();
        List<RowCount> counts = new ArrayList<>();
        counts.add(new RowCount(
                "Read",
                rows.size()
                        + dropped.values().stream().mapToInt(Integer::intValue).sum()));
        dropped.forEach((reason, count) -> counts.add(new RowCount("Dropped: " + reason, count)));
        counts.add(new RowCount("Kept", rows.size()));
        counts.add(new RowCount("Kept: alive, health known", (int)
                rows.stream().filter(Observation::hasHealth).count()));
        counts.add(new RowCount("Kept: alive, health unknown", (int)
                rows.stream().filter(row -> row.alive() && !row.hasHealth()).count()));
        counts.add(new RowCount(
                "Kept: deaths", (int) rows.stream().filter(row -> !row.alive()).count()));
        return new HealthPanel(rows, counts);
    }

    /** The sum of a row's yes-or-no columns, or NaN if any is missing. */
    static double countConditions(Table table, List<String> columns, int row) {
        double sum = 0;
        for (String column : columns) {
            sum += flag(table, column, row);
        }
        return sum;
    }

    /** A cell that must be 0, 1 or missing. */
    static double flag(Table table, String column, int row) {
        double value = table.numbers(column)[row];
        if (value != 0 && value != 1 && !Double.isNaN(value)) {
            throw new InputException("Row " + (row + 1) + ": '" + column + "' must be 0, 1 or missing, but is "
                            + Numbers.exact(value) + ".")
                    .withSubject(Subject.ofColumn(column));
        }
        return value;
    }

    private static InputException createRowError(Entry entry, String code, String reason) {
        return new InputException(Diagnostic.of(
                code,
                entry.place.get() + " (person " + entry.observation.person() + ", " + entry.observation.year() + "): "
                        + reason));
    }
}
