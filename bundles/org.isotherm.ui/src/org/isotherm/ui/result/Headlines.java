package org.isotherm.ui.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.isotherm.results.Digits;
import org.isotherm.results.Quantity;
import org.isotherm.ui.widgets.Widgets;

/** The headline figures of a result, each with its unit, its interval and its definition. */
final class Headlines {
    private static final int COLUMNS = 4;
    private static final int MOST_SHOWN = 16;

    private final Composite panel;
    private final List<Label> values = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<Label> details = new ArrayList<>();
    private List<Quantity> quantities = List.of();
    private List<Digits> formatted = List.of();
    private Label definition;
    private boolean stale;
    private boolean expanded;

    Headlines(Composite parent) {
        panel = Widgets.panel(parent, COLUMNS);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .equalWidth(true)
                .spacing(10, 0)
                .applyTo(panel);
        Widgets.wide(panel);
    }

    /** Greys the numbers out, so that nobody takes them for the present ones. */
    void markStale(boolean isStale) {
        stale = isStale;
        values.forEach(value -> Widgets.setInk(value, stale ? Widgets.colour(0x8A9199, 0x80868D) : Widgets.ink()));
    }

    /** Each number has its definition as a tip, too. */
    void showDefinition(boolean hasRoom) {
        if (definition != null) {
            Widgets.show(definition, hasRoom || expanded);
        }
    }

    /**
     * Returns whether it made new labels. Other values of the same quantities go into the old ones, which is faster.
     */
    boolean show(List<Quantity> given) {
        boolean alike = given.stream()
                        .map(Quantity::label)
                        .toList()
                        .equals(quantities.stream().map(Quantity::label).toList())
                && defined(given).isPresent() == (definition != null);
        quantities = given;
        formatted = Digits.formatAll(given);
        if (!alike || given.isEmpty()) {
            build();
            return true;
        }
        defined(given).ifPresent(quantity -> Widgets.setText(definition, definition(quantity)));
        for (int i = 0; i < values.size(); i++) {
            Quantity quantity = given.get(i);
            values.get(i).setData(quantity);
            Widgets.setText(values.get(i), value(quantity));
            Widgets.setText(details.get(i), detail(quantity));
            Stream.of(labels.get(i), values.get(i), details.get(i))
                    .forEach(cell -> cell.setToolTipText(quantity.definition()));
        }
        return false;
    }

    private List<Quantity> shownOf(List<Quantity> all) {
        return all.subList(0, Math.min(expanded ? MOST_SHOWN : COLUMNS, all.size()));
    }

    /** A sum of money means little without its year and its discounting. */
    private Optional<Quantity> defined(List<Quantity> all) {
        return shownOf(all).stream().filter(Quantity::requiresDefinition).findFirst();
    }

    /** Shows one row at first, which leaves the room to the figure. */
    private void build() {
        Stream.of(labels, values, details).forEach(List::clear);
        definition = null;
        Widgets.clear(panel);
        List<Quantity> shown = shownOf(quantities);
        for (int first = 0; first < shown.size(); first += COLUMNS) {
            List<Quantity> row = shown.subList(first, Math.min(shown.size(), first + COLUMNS));
            labels.addAll(addLine(row, SWT.END, first == 0 ? 0 : 6, quantity -> remark(quantity.label())));
            values.addAll(addLine(row, SWT.BEGINNING, 0, this::large));
            details.addAll(addLine(row, SWT.BEGINNING, 0, quantity -> remark(detail(quantity))));
        }
        if (quantities.size() > COLUMNS) {
            Link more = Widgets.link(
                    panel, expanded ? "Fewer" : (Math.min(MOST_SHOWN, quantities.size()) - COLUMNS) + " more", () -> {
                        expanded = !expanded;
                        build();
                        markStale(stale);
                        panel.getParent().layout(true, true);
                    });
            GridDataFactory.swtDefaults().span(COLUMNS, 1).indent(0, 2).applyTo(more);
        }
        if (expanded && quantities.size() > MOST_SHOWN) {
            remark("These are the first " + MOST_SHOWN + " of " + quantities.size() + ". Tables has them all.");
        }
        defined(quantities).ifPresent(quantity -> {
            definition = remark(definition(quantity));
            ((GridData) definition.getLayoutData()).verticalIndent = 6;
        });
        Widgets.show(panel, !quantities.isEmpty());
    }

    /** Labels, values and units each have a line of the grid, so that the values align however the labels wrap. */
    private List<Label> addLine(List<Quantity> row, int alignment, int indent, Function<Quantity, Label> cell) {
        List<Label> line = new ArrayList<>();
        for (int column = 0; column < COLUMNS; column++) {
            Label label = column < row.size() ? cell.apply(row.get(column)) : remark("");
            label.setToolTipText(column < row.size() ? row.get(column).definition() : null);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, alignment)
                    .grab(true, false)
                    .hint(50, SWT.DEFAULT)
                    .indent(0, indent)
                    .applyTo(label);
            line.add(label);
        }
        return line.subList(0, row.size());
    }

    private static boolean isShort(Quantity quantity) {
        return quantity.unit().equals("%") || quantity.unit().equals("°C");
    }

    private Label remark(String text) {
        return Widgets.paragraph(panel, text, Widgets.Tone.MUTED);
    }

    private Label large(Quantity quantity) {
        Label label = Widgets.heading(panel, value(quantity), 5);
        label.setData(quantity);
        return label;
    }

    private Digits getDigits(Quantity quantity) {
        return formatted.get(quantities.indexOf(quantity));
    }

    private String value(Quantity quantity) {
        return getDigits(quantity).value() + (isShort(quantity) ? "\u00A0" + quantity.unit() : "");
    }

    private String detail(Quantity quantity) {
        Digits digits = getDigits(quantity);
        return ((isShort(quantity) ? "" : digits.unit()) + "\n" + digits.interval()).strip();
    }

    private static String definition(Quantity quantity) {
        return quantity.label() + ": " + quantity.definition();
    }
}
