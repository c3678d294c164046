package org.isotherm.ui.widgets;

import org.eclipse.jface.action.Action;

/** A menu or toolbar action that runs a piece of code. */
public final class SimpleAction extends Action {
    private final Runnable work;

    public SimpleAction(String text, Runnable work) {
        super(text);
        this.work = work;
    }

    public SimpleAction enabledIf(boolean enabled) {
        setEnabled(enabled);
        return this;
    }

    @Override
    public void run() {
        work.run();
    }
}
