package org.isotherm.ui.widgets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;

/** Files that are dragged in from a file manager. */
public final class FileDrops {
    private FileDrops() {}

    /** Lets files be dropped on a control. */
    public static void accept(Control control, Consumer<Path> receiver) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        // Never a move, after which the file manager would delete the original.
        target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
        target.addListener(DND.DragOperationChanged, event -> event.detail = DND.DROP_COPY);
        target.addListener(DND.Drop, event -> {
            if (event.data instanceof String[] files) {
                control.getDisplay()
                        .asyncExec(() -> Arrays.stream(files).map(Path::of).forEach(receiver));
            }
        });
    }
}
