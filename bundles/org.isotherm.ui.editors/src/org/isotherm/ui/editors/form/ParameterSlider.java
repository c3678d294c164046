package org.isotherm.ui.editors.form;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.isotherm.model.Parameter;
import org.isotherm.model.Range;
import org.isotherm.numerics.Numbers;
import org.isotherm.ui.widgets.Widgets;

/** A slider over a parameter's range, or over the part of a wide range that lies around its value. */
final class ParameterSlider {
    private static final int POSITIONS = 200;

    private final Scale scale;
    private final Range range;
    private double low;
    private double high;
    private double shown = Double.NaN;

    /** {@code moved} gets each new value as text. */
    ParameterSlider(Composite parent, Parameter parameter, Consumer<String> moved, Runnable released) {
        range = parameter.range().orElse(new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false));
        boolean whole =
                EcoreUtil.wrapperClassFor(parameter.attribute().getEType().getInstanceClass()) != Double.class;
        scale = Widgets.paint(new Scale(parent, SWT.HORIZONTAL), Widgets.ink());
        scale.setMaximum(POSITIONS);
        scale.setData(parameter.name());
        Widgets.wide(scale);
        Widgets.passWheel(scale);
        scale.addListener(SWT.MouseUp, _ -> released.run());
        scale.addListener(SWT.Selection, _ -> {
            double value = low + (high - low) * scale.getSelection() / POSITIONS;
            String text = whole ? Long.toString(Math.round(value)) : Numbers.rounded(value, 3);
            if (range.contains(Numbers.parse(text))) {
                shown = Numbers.parse(text);
                moved.accept(text);
            }
        });
    }

    static boolean suits(Parameter parameter) {
        return parameter.isNumeric() && !parameter.attribute().isMany();
    }

    /** An optional number has a slider only while it has a value. */
    void show(double value) {
        if (Double.isNaN(value)) {
            Widgets.show(scale, false);
        }
        if (value == shown || Double.isNaN(value)) {
            return;
        }
        if (Double.isNaN(shown) || value < low || value > high) {
            double reach = value == 0 ? 1 : 2 * Math.abs(value);
            low = Math.max(range.lowest(), value - reach);
            high = Math.min(range.highest(), value + reach);
        }
        shown = value;
        scale.setSelection((int) Math.round(POSITIONS * (value - low) / (high - low)));
    }
}
