package org.isotherm.ui.widgets;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.isotherm.numerics.InputException;

/** The few widgets and colours that every screen uses, right in both the light and the dark theme. */
public final class Widgets {
    private Widgets() {}

    /** What a piece of text is for. */
    public enum Tone {
        MUTED(0x5F6770, 0xA8B0B8),
        LINK(0x0B62A4, 0x8CCBF7),
        WARNING(0x9A5B00, 0xF0B35A),
        ERROR(0xB3261E, 0xFF8A80);

        private final int light;
        private final int dark;

        Tone(int light, int dark) {
            this.light = light;
            this.dark = dark;
        }

        public Color colour() {
            return Widgets.colour(light, dark);
        }
    }

    @SuppressWarnings("restriction") // The workbench has no other way to tell its theme.
    public static boolean isDark() {
        IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        return themes != null
                && themes.getActiveTheme() != null
                && themes.getActiveTheme().getId().contains("dark");
    }

    public static Color colour(int light, int dark) {
        int code = isDark() ? dark : light;
        return new Color(code >> 16, code >> 8 & 0xFF, code & 0xFF);
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The background of headers. */
    public static Color shade() {
        return colour(0xF1F3F5, 0x383B3F);
    }

    /** The background of what is selected. */
    public static Color highlight() {
        return colour(0xDCEBF9, 0x26486B);
    }

    /** The colour of rules and borders. */
    public static Color rule() {
        return colour(0xD5D9DE, 0x50555B);
    }

    /** The background of forms, charts and grids. */
    public static Color paper() {
        return colour(0xFFFFFF, 0x2A2C2F);
    }

    public static Color ink() {
        return colour(0x24292F, 0xE6E6E6);
    }

    /** Gives a control its colours, and keeps the theme from changing them. */
    public static <C extends Control> C paint(C control, Color foreground) {
        OwnColours.claim(control);
        control.setBackground(paper());
        control.setForeground(foreground);
        return control;
    }

    /** A composite with a grid layout and no margins. */
    public static Composite panel(Composite parent, int columns) {
        Composite panel = paint(new Composite(parent, SWT.NONE), ink());
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(panel);
        return panel;
    }

    public static Label label(Composite parent, String text) {
        Label label = paint(new Label(parent, SWT.WRAP), ink());
        setText(label, text);
        return label;
    }

    /** Text that wraps at the width of its grid, across all the columns. */
    public static Label paragraph(Composite parent, String text, Tone tone) {
        Label label = paint(label(parent, text), tone.colour());
        wide(label);
        return label;
    }

    /** Bold text, this many points larger than usual. */
    public static Label heading(Composite parent, String text, int larger) {
        Label label = label(parent, text);
        label.setFont(JFaceResources.managerFor(label)
                .create(JFaceResources.getDialogFontDescriptor()
                        .increaseHeight(larger)
                        .setStyle(SWT.BOLD)));
        wide(label);
        return label;
    }

    /** Makes a control fill a whole row of its parent's grid. */
    public static void wide(Control control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(((GridLayout) control.getParent().getLayout()).numColumns, 1)
                .hint(50, SWT.DEFAULT)
                .applyTo(control);
    }

    public static void fill(Control control) {
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(((GridLayout) control.getParent().getLayout()).numColumns, 1)
                .hint(50, 50)
                .applyTo(control);
    }

    /** Users' text stays text: an ampersand does not become a mnemonic. */
    public static void setText(Label label, String text) {
        String escaped = text.replace("&", "&&");
        if (!escaped.equals(label.getText())) {
            label.setText(escaped);
        }
    }

    /** GTK styles and measures a control anew even for the colour that it has. */
    public static void setInk(Control control, Color colour) {
        if (!colour.equals(control.getForeground())) {
            control.setForeground(colour);
        }
    }

    public static void setText(Link link, String text) {
        link.setText("<a>" + text.replace("&", "&&").replace('<', '‹') + "</a>");
    }

    /** The wheel over this control scrolls the page around it, and does not change its value. */
    public static void passWheel(Control control) {
        control.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            ScrolledPage.around(control)
                    .ifPresent(page -> page.setOrigin(
                            0,
                            page.getOrigin().y
                                    - event.count * page.getVerticalBar().getIncrement()));
        });
    }

    /** Shows a control, or takes it out of its grid. */
    public static void show(Control control, boolean visible) {
        if (((GridData) control.getLayoutData()).exclude == visible) {
            control.setVisible(visible);
            ((GridData) control.getLayoutData()).exclude = !visible;
            control.requestLayout();
        }
    }

    /** Sets a label's text, and hides the label while that is empty. */
    public static void setOptionalText(Label label, String text) {
        setText(label, text);
        show(label, !text.isEmpty());
    }

    public static Link link(Composite parent, String text, Runnable action) {
        Link link = paint(new Link(parent, SWT.NONE), ink());
        link.setLinkForeground(Tone.LINK.colour());
        setText(link, text);
        link.addListener(SWT.Selection, _ -> action.run());
        return link;
    }

    public static SashForm sashes(Composite parent, int direction) {
        SashForm sashes = paint(new SashForm(parent, direction), ink());
        sashes.setBackground(colour(0xE6E8EB, 0x44484D));
        sashes.setSashWidth(3);
        return sashes;
    }

    public static CTabFolder tabs(Composite parent) {
        CTabFolder folder = paint(new CTabFolder(parent, SWT.FLAT), Tone.MUTED.colour());
        folder.setSelectionBackground(paper());
        folder.setSelectionForeground(ink());
        return folder;
    }

    /** A button that drops down a menu. */
    public static ToolItem menuTool(ToolBar bar, String icon, String tip, Consumer<IMenuManager> content) {
        ToolItem item = tool(bar, SWT.PUSH, icon, tip, () -> {});
        item.addListener(SWT.Selection, _ -> Prompts.dropDown(item, content));
        return item;
    }

    public static TableViewerColumn column(TableViewer viewer, String title, int width, ColumnLabelProvider labels) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.getColumn().setWidth(width);
        column.setLabelProvider(labels);
        return column;
    }

    public static Text searchField(Composite parent, String prompt) {
        Text field = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL | SWT.ICON_SEARCH);
        field.setMessage(prompt);
        field.setData(prompt);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .applyTo(field);
        return field;
    }

    /** Whether a text holds every word that was typed in a search field. */
    public static boolean matches(String text, String search) {
        return Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+"))
                .allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    public static ToolBar toolBar(Composite parent) {
        return paint(new ToolBar(parent, SWT.FLAT | SWT.RIGHT), ink());
    }

    public static ToolItem tool(ToolBar bar, int style, String icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, style);
        item.setImage(Icons.image(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, _ -> {
            // On GTK no shortcut works while a button of a toolbar has the focus.
            Control focus = bar.getDisplay().getFocusControl();
            if (focus == null || focus == bar) {
                Optional.ofNullable(page().getActivePart()).ifPresent(IWorkbenchPart::setFocus);
            }
            action.run();
        });
        return item;
    }

    /** Puts the focus where no key changes anything: on the first row of tabs, if there is one. */
    public static void restFocus(Composite area) {
        firstTabs(area).ifPresentOrElse(Control::forceFocus, area::setFocus);
    }

    private static Optional<Control> firstTabs(Control control) {
        if (!control.getVisible() || !(control instanceof Composite parent)) {
            return Optional.empty();
        }
        return control instanceof CTabFolder
                ? Optional.of(control)
                : Arrays.stream(parent.getChildren())
                        .flatMap(child -> firstTabs(child).stream())
                        .findFirst();
    }

    public static void clear(Composite parent) {
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
    }

    /** Runs an action for the user; bad input is explained in a dialog. Returns whether it succeeded. */
    public static boolean attempt(String title, Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException e) {
            Prompts.error(title, e.getMessage());
            return false;
        }
    }
}
