package org.isotherm.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Sash;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;

/**
 * Keeps the theme's style sheets away from our controls. A sheet lets a control inherit its parent's colours, which
 * fails where the parent has none from a sheet, so everything within a painted control is painted too.
 */
final class OwnColours {
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";
    private static final String WATCHED = OwnColours.class.getName();

    private OwnColours() {}

    static void claim(Control control) {
        control.setData(UNSTYLED, Boolean.TRUE);
        Display display = control.getDisplay();
        if (display.getData(WATCHED) == null) {
            display.setData(WATCHED, Boolean.TRUE);
            // A filter hears of a new widget before the theme does.
            display.addFilter(SWT.Skin, event -> adopt(event.widget));
        }
    }

    private static void adopt(Widget widget) {
        if (widget.getData(UNSTYLED) != null || !isWithinOurs(parentOf(widget))) {
            return;
        }
        widget.setData(UNSTYLED, Boolean.TRUE);
        if (widget instanceof Control control && !(control instanceof Sash) && Widgets.isDark()) {
            control.setBackground(
                    control instanceof Text || control instanceof Combo ? Widgets.shade() : Widgets.paper());
            control.setForeground(Widgets.ink());
            if (control instanceof Table table) {
                table.setHeaderBackground(Widgets.shade());
                table.setHeaderForeground(Widgets.ink());
            }
        }
    }

    private static Control parentOf(Widget widget) {
        if (widget instanceof CTabItem tab) {
            return tab.getParent();
        }
        if (widget instanceof ToolItem tool) {
            return tool.getParent();
        }
        return widget instanceof Control control && !(control instanceof Shell) ? control.getParent() : null;
    }

    private static boolean isWithinOurs(Control control) {
        return control != null && (control.getData(UNSTYLED) != null || isWithinOurs(parentOf(control)));
    }
}
