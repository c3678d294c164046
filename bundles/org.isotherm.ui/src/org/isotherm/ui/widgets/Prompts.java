package org.isotherm.ui.widgets;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListSelectionDialog;

/** The questions that the workbench asks. */
public final class Prompts {
    private static final Queue<Path> PREPARED_FILES = new ArrayDeque<>();

    private Prompts() {}

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Returns whether the user chose the first answer. */
    public static boolean ask(String title, String question, String yes, String no) {
        return MessageDialog.open(
                        MessageDialog.QUESTION, shell(), title, question.replace("&", "&&"), SWT.SHEET, yes, no)
                == 0;
    }

    public static void error(String title, String message) {
        MessageDialog.openError(shell(), title, message.replace("&", "&&"));
    }

    /** For tests: the path that the next file dialog returns, since they cannot drive the system's dialogs. */
    public static void prepare(Path answer) {
        PREPARED_FILES.add(answer);
    }

    public static Optional<Path> fileToOpen(String title, Path folder, String pattern) {
        return file(SWT.OPEN, title, folder, "", pattern);
    }

    public static Optional<Path> fileToSave(String title, Path folder, String name) {
        return file(SWT.SAVE, title, folder, name, "*" + name.substring(name.lastIndexOf('.')));
    }

    public static Optional<Path> folder(String title, Path start) {
        DirectoryDialog dialog = new DirectoryDialog(shell());
        dialog.setText(title);
        dialog.setFilterPath(start.toString());
        return answer(dialog::open);
    }

    private static Optional<Path> file(int style, String title, Path folder, String name, String pattern) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(folder.toString());
        dialog.setFileName(name);
        dialog.setFilterExtensions(pattern);
        dialog.setOverwrite(true);
        return answer(dialog::open);
    }

    private static Optional<Path> answer(Supplier<String> dialog) {
        return Optional.ofNullable(PREPARED_FILES.poll())
                .or(() -> Optional.ofNullable(dialog.get()).map(Path::of));
    }

    /** Lets the user tick some of these. */
    public static Optional<List<String>> some(String title, String message, List<String> offered, List<String> ticked) {
        ListSelectionDialog dialog = ListSelectionDialog.of(offered)
                .title(title)
                .message(message)
                .preselect(ticked.toArray())
                .create(shell());
        return dialog.open() == Window.OK
                ? Optional.of(
                        Arrays.stream(dialog.getResult()).map(Object::toString).toList())
                : Optional.empty();
    }

    /** Drops a menu down from a toolbar's button. */
    public static void dropDown(ToolItem item, Consumer<IMenuManager> content) {
        MenuManager manager = new MenuManager();
        content.accept(manager);
        Menu menu = manager.createContextMenu(item.getParent());
        Optional.ofNullable((MenuManager) item.getData()).ifPresent(MenuManager::dispose);
        item.setData(manager);
        Rectangle bounds = item.getBounds();
        menu.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
        // GTK draws the button's tooltip over the menu.
        String tip = item.getToolTipText();
        item.setToolTipText(null);
        menu.addListener(SWT.Hide, _ -> {
            if (!item.isDisposed() && tip != null) {
                item.setToolTipText(tip);
            }
        });
        menu.setVisible(true);
    }

    public static void contextMenu(Control control, Consumer<IMenuManager> content) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(content::accept);
        control.setMenu(manager.createContextMenu(control));
    }
}
