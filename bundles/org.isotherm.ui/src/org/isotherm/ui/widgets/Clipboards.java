package org.isotherm.ui.widgets;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** The system's clipboard, and what Copy and Paste mean for the control that has the focus. */
public final class Clipboards {
    private static final String COPY = "org.isotherm.copy";
    private static final String PASTE = "org.isotherm.paste";

    private Clipboards() {}

    public static void put(Object content, Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
        clipboard.dispose();
    }

    public static void putText(String text) {
        if (!text.isEmpty()) {
            put(text, TextTransfer.getInstance());
        }
    }

    public static String text() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return Objects.toString(text, "");
    }

    public static void onCopy(Control control, Runnable copy) {
        control.setData(COPY, copy);
    }

    public static void onPaste(Control control, Runnable paste) {
        control.setData(PASTE, paste);
    }

    public static void copyFrom(Control control) {
        act(control, COPY, Text::copy, Combo::copy);
    }

    public static void pasteInto(Control control) {
        act(control, PASTE, Text::paste, Combo::paste);
    }

    private static void act(Control control, String key, Consumer<Text> onText, Consumer<Combo> onCombo) {
        if (control != null && control.getData(key) instanceof Runnable own) {
            own.run();
        } else if (control instanceof Text text) {
            onText.accept(text);
        } else if (control instanceof Combo combo) {
            onCombo.accept(combo);
        } else if (control instanceof StyledText styled) {
            styled.invokeAction(key.equals(COPY) ? ST.COPY : ST.PASTE);
        }
    }
}
