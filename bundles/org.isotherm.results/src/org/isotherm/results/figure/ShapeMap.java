package org.isotherm.results.figure;

import java.util.List;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;

/**
 * Areas coloured by a value, such as the countries of the world.
 *
 * @param showsGains whether high values are good, so that losses are red; otherwise high values are
 */
public record ShapeMap(String valueLabel, List<Area> areas, boolean showsGains) implements Chart {
    public ShapeMap(String valueLabel, List<Area> areas) {
        this(valueLabel, areas, false);
    }

    /**
     * One area; a value of NaN is left grey.
     *
     * @param rings closed outlines as x0, y0, x1, y1 and so on, already projected, with y pointing up
     */
    public record Area(String name, List<double[]> rings, double value) {}

    public ShapeMap {
        areas = List.copyOf(areas);
    }

    @Override
    public Table table() {
        TableBuilder table = new TableBuilder("area", valueLabel);
        areas.forEach(area -> table.row(area.name(), area.value()));
        return table.build();
    }
}
