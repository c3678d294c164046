package org.isotherm.ui.editors.form;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.isotherm.model.Parameter;
import org.isotherm.model.Setting;
import org.isotherm.numerics.ListSyntax;
import org.isotherm.ui.session.Parts;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.Widgets;

/** The control in which one parameter's value is shown and changed, always as text. */
record ValueControl(Control control, Supplier<String> reader, Consumer<String> writer) {
    private static final int MULTILINE_ROWS = 5;

    /** Picks the control that suits the parameter. {@code changed} hears of the user's changes and the program's. */
    static ValueControl create(
            Composite parent, Setting setting, FormContext context, Supplier<List<String>> choices, Runnable changed) {
        Parameter parameter = setting.parameter();
        if (Parts.isFlag(parameter)) {
            Button box = Widgets.paint(new Button(parent, SWT.CHECK), Widgets.ink());
            box.addListener(SWT.Selection, _ -> changed.run());
            return new ValueControl(
                    box,
                    () -> Boolean.toString(box.getSelection()),
                    text -> box.setSelection(Boolean.parseBoolean(text)));
        }
        if (context.hasChoices(setting) && !parameter.attribute().isMany()) {
            return combo(parent, setting, choices, changed);
        }
        Text field = new Text(
                parent,
                parameter.isMultiline()
                        ? SWT.BORDER
                                | SWT.MULTI
                                | SWT.V_SCROLL
                                | (parameter.attribute().isMany() ? SWT.H_SCROLL : SWT.WRAP)
                        : SWT.BORDER);
        field.addModifyListener(_ -> changed.run());
        if (parameter.attribute().isMany() && !parameter.isMultiline()) {
            field.setMessage("a, b, …");
            Clipboards.onPaste(field, () -> field.insert(pastedList(Clipboards.text())));
        }
        return new ValueControl(field, () -> field.getText().replace("\r\n", "\n"), field::setText);
    }

    /** A row or column of cells becomes a list, in which a cell with a comma stays one value. */
    private static String pastedList(String text) {
        List<String> cells = List.of(text.strip().split("\\s*[\t\r\n]\\s*"));
        return cells.size() == 1 ? cells.getFirst() : ListSyntax.join(cells);
    }

    private static ValueControl combo(
            Composite parent, Setting setting, Supplier<List<String>> choices, Runnable changed) {
        Parameter parameter = setting.parameter();
        boolean closed =
                parameter.inputType().isPresent() || !parameter.choices().isEmpty();
        Combo combo = new Combo(parent, closed ? SWT.READ_ONLY : SWT.DROP_DOWN);
        combo.addModifyListener(_ -> changed.run());
        Widgets.passWheel(combo);
        return new ValueControl(combo, combo::getText, text -> {
            Set<String> offered = new LinkedHashSet<>();
            if (!parameter.attribute().isRequired() && parameter.choices().isEmpty()) {
                offered.add("");
            }
            offered.addAll(choices.get());
            if (closed) {
                offered.add(text);
            }
            String[] items = offered.toArray(String[]::new);
            if (!Arrays.equals(items, combo.getItems())) {
                combo.setItems(items);
            }
            if (!combo.getText().equals(text)) {
                combo.setText(text);
            }
        });
    }

    int heightHint() {
        return control instanceof Text text && (text.getStyle() & SWT.MULTI) != 0
                ? MULTILINE_ROWS * text.getLineHeight()
                : SWT.DEFAULT;
    }

    void show(String text) {
        if (control instanceof Combo || !reader.get().equals(text)) {
            writer.accept(text);
        }
    }
}
