package org.isotherm.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.isotherm.model.Fix;

/** A link for each quick fix, in one row of the parent's grid. The row is hidden while there is no fix. */
public final class FixLinks {
    private final Composite panel;
    private final Consumer<Fix> fixHandler;
    private List<Fix> shownFixes = List.of();

    public FixLinks(Composite parent, Consumer<Fix> fixHandler) {
        this.fixHandler = fixHandler;
        panel = Widgets.panel(parent, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(panel);
        Widgets.wide(panel);
        Widgets.show(panel, false);
    }

    public void showFixes(List<Fix> fixes) {
        if (fixes.equals(shownFixes)) {
            return;
        }
        shownFixes = fixes;
        Widgets.clear(panel);
        for (Fix fix : fixes) {
            // The handler runs asynchronously, since applying a fix disposes of its link.
            Widgets.wide(
                    Widgets.link(panel, fix.label(), () -> panel.getDisplay().asyncExec(() -> fixHandler.accept(fix))));
        }
        Widgets.show(panel, !fixes.isEmpty());
        panel.getParent().layout(true, true);
    }
}
