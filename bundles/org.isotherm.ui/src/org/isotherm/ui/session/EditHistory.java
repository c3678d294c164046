package org.isotherm.ui.session;

import org.eclipse.emf.common.command.BasicCommandStack;

/** An undo history from which the last edit can be taken back for good. */
final class EditHistory extends BasicCommandStack {
    /** Undoes the last edit, and leaves nothing to redo. */
    void retract() {
        undo();
        commandList.subList(top + 1, commandList.size()).clear();
    }
}
