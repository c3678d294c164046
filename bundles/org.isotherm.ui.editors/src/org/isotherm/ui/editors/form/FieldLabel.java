package org.isotherm.ui.editors.form;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.isotherm.model.Parameter;
import org.isotherm.ui.widgets.Widgets;

/** A parameter's label, with its symbol and unit. */
final class FieldLabel {
    private FieldLabel() {}

    /** What follows an underscore in the symbol is set as a subscript. */
    static Control create(Composite parent, Parameter parameter) {
        String[] symbol = parameter.symbol().split("_", 2);
        String start = parameter.label() + (symbol[0].isEmpty() ? "" : "  " + symbol[0]);
        String unit = parameter.unit().isEmpty() ? "" : "  (" + parameter.unit().replace(' ', '\u00A0') + ")";
        if (symbol.length == 1) {
            return Widgets.label(parent, start + unit);
        }
        String subscript = symbol[1].replace('_', ',').replace("inf", "∞");
        StyledText label =
                Widgets.paint(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.NO_FOCUS), Widgets.ink());
        label.setText(start + subscript + unit);
        label.setCaret(null);
        label.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
        Widgets.passWheel(label);
        StyleRange lowered = new StyleRange(start.length(), subscript.length(), null, null);
        lowered.rise = -3;
        lowered.font = JFaceResources.managerFor(label)
                .create(JFaceResources.getDialogFontDescriptor().increaseHeight(-3));
        label.setStyleRange(lowered);
        return label;
    }
}
