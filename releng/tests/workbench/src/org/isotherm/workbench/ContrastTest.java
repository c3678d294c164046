package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.CellStyleUtil;
import org.eclipse.nebula.widgets.nattable.style.IStyle;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;
import org.isotherm.ui.Studies;
import org.isotherm.ui.Views;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.widgets.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Holds text to the contrast of 4.5 that WCAG asks for, on every kind of screen. */
@ExtendWith(CleanWorkbench.class)
@SuppressWarnings("restriction") // The workbench has no other way to choose a theme.
class ContrastTest {
    private static final double LEAST = 4.5;

    @TempDir
    Path folder;

    private final Set<String> faults = new TreeSet<>();
    private final Set<Class<?>> checked = new HashSet<>();

    private static void setTheme(String name) {

        PlatformUI.getWorkbench().getService(IThemeEngine.class).setTheme("org.eclipse.e4.ui.css.theme." + name, false);
        Robot.settle(100);
    }

    @Test
    void inTheLightTheme() throws CommandException {
        walk();
    }

    @Test
    void inTheDarkTheme() throws CommandException {
        setTheme("e4_dark");
        try {
            assertTrue(Widgets.isDark());
            walk();
        } finally {
            setTheme("e4_default");
        }
    }

    private void walk() throws CommandException {
        Views.showWelcome();
        check();
        Studies.open(Sessions.catalog().example("quickstart").copyTo(folder).toString());
        Robot.press("Run");
        Robot.waitForRun();
        Robot.select("response");
        for (String tab : List.of("Tables", "Notes", "Diagram", "Source", "Model")) {
            Robot.showTab(tab);
            check();
        }
        for (String view : List.of(Views.PROBLEMS, Views.HELP, Views.STUDIES)) {
            Views.show(view);
            check();
        }
        Robot.command("openWide");
        check();
        assertEquals(Set.of(), faults);
        assertTrue(
                checked.containsAll(List.of(NatTable.class, Table.class, Tree.class, StyledText.class, Combo.class)),
                checked.toString());
    }

    private void check() {
        Robot.settle(50);
        for (Control control : Robot.all(Robot.window(), Control.class)) {
            if (control instanceof NatTable grid) {
                check(grid);
            } else if (!(control instanceof Label label && label.getText().isBlank())
                    && Stream.of(
                                    Label.class,
                                    Link.class,
                                    Text.class,
                                    StyledText.class,
                                    Combo.class,
                                    Tree.class,
                                    Table.class)
                            .anyMatch(type -> type.isInstance(control))) {
                check(
                        control,
                        control instanceof Link link ? link.getLinkForeground() : control.getForeground(),
                        control.getBackground());
            }
            if (control instanceof StyledText text) {
                Arrays.stream(text.getStyleRanges())
                        .forEach(style -> check(
                                text,
                                Objects.requireNonNullElse(style.foreground, text.getForeground()),
                                Objects.requireNonNullElse(style.background, text.getBackground())));
            }
        }
    }

    private void check(NatTable grid) {
        grid.doCommand(new SelectCellCommand(grid, 1, 2, false, false));
        for (int row = 0; row < Math.min(5, grid.getRowCount()); row++) {
            for (int column = 0; column < 3; column++) {
                IStyle style =
                        CellStyleUtil.getCellStyle(grid.getCellByPosition(column, row), grid.getConfigRegistry());
                if (row > 1 || column > 0) {
                    check(
                            grid,
                            style.getAttributeValue(CellStyleAttributes.FOREGROUND_COLOR),
                            style.getAttributeValue(CellStyleAttributes.BACKGROUND_COLOR));
                }
            }
        }
    }

    private void check(Control control, Color text, Color background) {
        checked.add(control.getClass());
        double ratio = (Math.max(luminance(text), luminance(background)) + 0.05)
                / (Math.min(luminance(text), luminance(background)) + 0.05);
        if (ratio < LEAST) {
            faults.add(control + ": " + text + " on " + background);
        }
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
