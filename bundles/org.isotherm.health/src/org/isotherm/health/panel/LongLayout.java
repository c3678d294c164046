package org.isotherm.health.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/**
 * The columns of a panel with one row for each person and wave.
 *
 * @param age used in place of the birth year, if given
 * @param temperature read only when there is no separate series
 */
public record LongLayout(
        String id,
        String year,
        String birthYear,
        Optional<String> age,
        String alive,
        String health,
        List<String> conditions,
        String temperature) {
    public static final LongLayout STANDARD = new LongLayout(
            "id",
            "year",
            "birth_year",
            Optional.empty(),
            "alive",
            "health",
            List.of("hibp", "lung", "heart", "stroke"),
            "temperature");

    public HealthPanel read(TableSource source, Optional<YearlyTemperature> series, Progress progress) {
        List<String> names = new ArrayList<>(List.of(id, year, age.orElse(birthYear), alive, health));
        names.addAll(conditions);
        if (series.isEmpty()) {
            names.add(temperature);
        }
        Table table = source.load(names, progress);
        PanelBuilder panel = new PanelBuilder();
        for (int row = 0; row < table.rowCount(); row++) {
            if (row % TableSource.BATCH_ROWS == 0) {
                progress.checkCancelled();
            }
            int number = row + 1;
            double wave = table.numbers(year)[row];
            if (table.get(id).isMissing(row) || wave != (int) wave) {
                throw new InputException(
                                "Row " + number + " needs a person in '" + id + "' and a whole year in '" + year + "'.")
                        .withSubject(Subject.ofColumn(table.get(id).isMissing(row) ? id : year));
            }
            double status = PanelBuilder.flag(table, alive, row);
            if (Double.isNaN(status)) {
                panel.drop("not known to be alive or dead");
            } else {
                panel.add(
                        new Observation(
                                table.get(id).text(row),
                                (int) wave,
                                age.isPresent() ? table.numbers(age.get())[row] : wave - table.numbers(birthYear)[row],
                                status == 1,
                                table.numbers(health)[row],
                                PanelBuilder.countConditions(table, conditions, row),
                                series.isPresent() ? series.get().in((int) wave) : table.numbers(temperature)[row]),
                        () -> "Row " + number);
            }
        }
        return panel.build();
    }
}
