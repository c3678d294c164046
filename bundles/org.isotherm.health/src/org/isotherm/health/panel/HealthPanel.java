package org.isotherm.health.panel;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;

/**
 * A checked survey panel.
 *
 * @param observations in order of person, then year
 * @param counts what became of the rows that were read
 */
public record HealthPanel(List<Observation> observations, List<RowCount> counts) {
    /** The health states in order; higher is worse. */
    public static final List<String> STATES = List.of("Excellent", "Very good", "Good", "Fair", "Poor");

    public HealthPanel {
        observations = List.copyOf(observations);
        counts = List.copyOf(counts);
    }

    public Table table() {
        return Table.of(
                TextColumn.of(
                        "id", observations.stream().map(Observation::person).toList()),
                column("year", Observation::year),
                column("birth_year", row -> row.year() - row.age()),
                column("age", Observation::age),
                column("alive", row -> row.alive() ? 1 : 0),
                column("health", Observation::health),
                column("conditions", Observation::conditions),
                column("temperature", Observation::temperature));
    }

    private NumberColumn column(String name, ToDoubleFunction<Observation> value) {
        return new NumberColumn(name, observations.stream().mapToDouble(value).toArray());
    }
}
