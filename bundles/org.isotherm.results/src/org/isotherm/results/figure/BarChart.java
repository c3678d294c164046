package org.isotherm.results.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;

/**
 * Horizontal bars: for each category, one from each group.
 *
 * @param base where the bars start
 */
public record BarChart(String valueLabel, List<String> categories, List<Group> groups, double base) implements Chart {
    /** One value for each category, and perhaps an interval around it. */
    public record Group(String name, double[] values, Optional<Band> interval) {
        public static Group of(String name, double[] values) {
            return new Group(name, values, Optional.empty());
        }
    }

    public BarChart {
        categories = List.copyOf(categories);
        groups = List.copyOf(groups);
    }

    public static BarChart of(String valueLabel, List<String> categories, Group... groups) {
        return new BarChart(valueLabel, categories, List.of(groups), 0);
    }

    @Override
    public Table table() {
        List<Column> columns = new ArrayList<>(List.of(TextColumn.of("category", categories)));
        for (Group group : groups) {
            String name = group.name().isEmpty() ? valueLabel : group.name();
            columns.add(new NumberColumn(name, group.values()));
            group.interval().ifPresent(band -> {
                columns.add(new NumberColumn(name + ", " + band.label() + " lower", band.lower()));
                columns.add(new NumberColumn(name + ", " + band.label() + " upper", band.upper()));
            });
        }
        return new Table(columns);
    }
}
