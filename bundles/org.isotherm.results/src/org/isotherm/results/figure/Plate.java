package org.isotherm.results.figure;

import java.util.List;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;

/** One or more charts as the panels of a figure for print. No panel is itself a plate. */
public record Plate(List<Panel> panels, int columns, Sheet sheet) implements Chart {
    /** An empty title takes no room. */
    public record Panel(Figure figure, View view) {}

    public Plate {
        panels = List.copyOf(panels);
    }

    /** A figure as it is, but for its view and its sheet. */
    public static Figure of(Figure figure, View view, Sheet sheet) {
        return new Figure(
                figure.name(),
                figure.title(),
                figure.chart() instanceof Plate plate
                        ? new Plate(plate.panels, plate.columns, sheet)
                        : new Plate(List.of(new Panel(new Figure(figure.name(), "", figure.chart()), view)), 1, sheet));
    }

    /** With several panels, each number has a row of its own, since their columns differ. */
    @Override
    public Table table() {
        if (panels.size() == 1) {
            return panels.getFirst().figure.chart().table();
        }
        TableBuilder rows = new TableBuilder("panel", "row", "name", "column", "value");
        for (int panel = 0; panel < panels.size(); panel++) {
            Table own = panels.get(panel).figure.chart().table();
            Column first = own.content().getFirst();
            for (int row = 0; row < own.rowCount(); row++) {
                for (Column column : own.content()) {
                    if (column instanceof NumberColumn numbers) {
                        rows.row(
                                panel + 1,
                                row + 1,
                                first instanceof NumberColumn ? "" : first.text(row),
                                column.name(),
                                numbers.values()[row]);
                    }
                }
            }
        }
        return rows.build();
    }
}
