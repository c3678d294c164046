package org.isotherm.health.steps;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TemperatureUnit;
import org.isotherm.data.transform.AnnotatedSource;
import org.isotherm.health.steps.model.LongPanel;
import org.isotherm.health.steps.model.PanelStep;
import org.isotherm.solver.module.StepContext;

/**
 * Labels the table that a panel provides to later steps. A label of the corresponding input column takes precedence.
 */
final class PanelLabels {
    private static final Map<String, String> DEFAULT_LABELS = Map.of(
            "id",
            "Person",
            "year",
            "Year",
            "birth_year",
            "Year of birth",
            "age",
            "Age, years",
            "alive",
            "Alive",
            "health",
            "Self-rated health",
            "conditions",
            "Chronic conditions",
            "temperature",
            "Temperature, °C");

    private PanelLabels() {}

    static TableSource attachLabels(Table table, PanelStep step, StepContext context) {
        Map<String, ColumnInfo> inputs = findInputColumns(step, context);
        return new AnnotatedSource(
                table,
                table.columns().stream()
                        .map(column -> Optional.ofNullable(inputs.get(column.name()))
                                .filter(input -> !input.label().isEmpty())
                                .map(input -> column.withLabel(input.label()).withUnit(input.unit()))
                                .orElseGet(() -> column.withLabel(DEFAULT_LABELS.get(column.name()))))
                        .toList());
    }

    /** Returns the input columns whose values the panel retains, by their names in the panel. */
    private static Map<String, ColumnInfo> findInputColumns(PanelStep step, StepContext context) {
        Map<String, ColumnInfo> inputs = new HashMap<>();
        String temperatureDataset = step.getTemperatures();
        if (step instanceof LongPanel panel) {
            TableSource survey = context.input(panel.getData(), TableSource.class);
            Map.of("id", panel.getId(), "year", panel.getYear(), "alive", panel.getAlive(), "health", panel.getHealth())
                    .forEach((name, inputName) -> inputs.put(name, survey.column(inputName)));
            if (panel.getAge() == null) {
                inputs.put("birth_year", survey.column(panel.getBirthYear()));
            } else {
                inputs.put("age", survey.column(panel.getAge()));
            }
            if (temperatureDataset == null) {
                temperatureDataset = panel.getData();
            }
        }
        ColumnInfo temperature =
                context.input(temperatureDataset, TableSource.class).column(step.getTemperature());
        // The label of a converted column may name its original unit.
        if (TemperatureUnit.parse(temperature.unit()).orElse(TemperatureUnit.CELSIUS) == TemperatureUnit.CELSIUS) {
            inputs.put("temperature", temperature);
        }
        return inputs;
    }
}
