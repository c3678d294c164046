package org.isotherm.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.isotherm.model.study.Step;
import org.isotherm.results.Quantity;
import org.isotherm.ui.session.Sessions;
import org.isotherm.ui.session.StudySession;

/** Works the real workbench through its widgets, as a user would. */
final class Robot {
    private static final long TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(Long.getLong("isotherm.timeout", 180));

    private Robot() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    /** Lets the workbench run until the condition holds. The time limit only guards against a hang. */
    static void waitUntil(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        Display display = Display.getCurrent();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - start < TIMEOUT_NANOS, "Gave up waiting until " + what);
            if (!display.readAndDispatch()) {
                display.timerExec(20, () -> {});
                display.sleep();
            }
        }
    }

    /** The visible controls of a class, in the order of the window. */
    static <C extends Control> List<C> all(Composite root, Class<C> type) {
        List<C> matches = new ArrayList<>();
        for (Control child : root.getChildren()) {
            // A SashForm keeps the siblings of its maximised control visible, and moves them off screen.
            boolean isHiddenBySash = root instanceof SashForm sash
                    && sash.getMaximizedControl() != null
                    && sash.getMaximizedControl() != child;
            if (!child.getVisible() || isHiddenBySash) {
                continue;
            }
            if (type.isInstance(child)) {
                matches.add(type.cast(child));
            }
            if (child instanceof Composite composite) {
                matches.addAll(all(composite, type));
            }
        }
        return matches;
    }

    /** What the visible controls show of this class, such as figures or quantities. */
    static <T> List<T> shown(Class<T> type) {
        return all(window(), Control.class).stream()
                .map(Control::getData)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    static double headline(String name) {
        return shown(Quantity.class).stream()
                .filter(quantity -> quantity.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    static void type(String parameter, String text) {
        field(Text.class, parameter).setText(text);
    }

    static ToolItem tool(String textOrTip) {
        return all(window(), ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getText().equals(textOrTip) || textOrTip.equals(item.getToolTipText()))
                .findFirst()
                .orElseThrow();
    }

    static void press(String textOrTip) {
        ToolItem item = tool(textOrTip);
        // The workbench brings its buttons up to date after a pause.
        waitUntil(textOrTip + " is enabled", item::isEnabled);
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
    }

    private static Stream<TreeItem> stepItems() {
        return all(window(), Tree.class).stream()
                .flatMap(tree -> Arrays.stream(tree.getItems()))
                .flatMap(branch -> Arrays.stream(branch.getItems()))
                .filter(item -> item.getData() instanceof Step);
    }

    static List<Step> steps() {
        return stepItems().map(item -> (Step) item.getData()).toList();
    }

    static TreeItem item(String step) {
        return stepItems()
                .filter(item -> step.equals(((Step) item.getData()).getName()))
                .findFirst()
                .orElseThrow();
    }

    /** Lets the workbench paint and do what is queued, for at least this long. */
    static void settle(int milliseconds) {
        AtomicBoolean over = new AtomicBoolean();
        Display.getCurrent().timerExec(milliseconds, () -> over.set(true));
        waitUntil("the window settles", over::get);
        window().update();
    }

    static StudySession session() {
        return Sessions.active().orElseThrow();
    }

    /** The texts of a step's parts in the tree, which it unfolds. */
    static List<String> parts(String step) {
        Event event = new Event();
        event.item = item(step);
        item(step).getParent().notifyListeners(SWT.Expand, event);
        item(step).setExpanded(true);
        return Arrays.stream(item(step).getItems()).map(TreeItem::getText).toList();
    }

    static void selectPart(String step, String part) {
        select(item(step).getItem(parts(step).indexOf(part)));
    }

    /** Adds the first kind of step that these words find. */
    static void add(String words) {
        answer("Add", words);
        press("Add");
    }

    static String statusLine() {
        return all(window(), CLabel.class).stream()
                .map(CLabel::getText)
                .filter(Objects::nonNull)
                .collect(Collectors.joining());
    }

    /** Sends a control the events of one click. */
    static void click(Control control, int x, int y) {
        drag(control, new Point(x, y), new Point(x, y));
    }

    static void drag(Control control, Point from, Point to) {
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Event mouse = new Event();
            mouse.x = type == SWT.MouseDown ? from.x : to.x;
            mouse.y = type == SWT.MouseDown ? from.y : to.y;
            mouse.button = 1;
            mouse.count = 1;
            control.notifyListeners(type, mouse);
        }
    }

    static void select(String... steps) {
        select(Arrays.stream(steps).map(Robot::item).toArray(TreeItem[]::new));
    }

    private static void select(TreeItem... items) {
        items[0].getParent().setSelection(items);
        Event event = new Event();
        event.item = items[0];
        items[0].getParent().notifyListeners(SWT.Selection, event);
    }

    /** Presses a button that drops down a menu, and picks the item at the end of this path of labels. */
    static void choose(String tool, String... path) {
        ToolItem button = tool(tool);
        press(tool);
        MenuManager menu = (MenuManager) button.getData();
        menu.getMenu().setVisible(false);
        // A menu that is hidden before it appears sends no event.
        menu.getMenu().notifyListeners(SWT.Hide, new Event());
        for (String label : path) {
            for (IContributionItem item : menu.getItems()) {
                if (item instanceof MenuManager branch && branch.getMenuText().equals(label)) {
                    menu = branch;
                } else if (item instanceof ActionContributionItem leaf
                        && leaf.getAction().getText().equals(label)) {
                    leaf.getAction().run();
                    return;
                }
            }
        }
        fail("There is no menu item " + List.of(path));
    }

    /** Runs the command behind a menu item or key. An id without a dot is one of Isotherm's own. */
    static void command(String id) throws CommandException {
        // The window's service, since without a window manager no window may be active once a dialog has closed.
        page().getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand(id.contains(".") ? id : "org.isotherm.ui." + id, null);
    }

    /** Waits in the background for a dialog with this button, types into it, presses the button and gives its text. */
    static CompletableFuture<String> answer(String button, String... typed) {
        CompletableFuture<String> question = new CompletableFuture<>();
        Display display = Display.getCurrent();
        display.timerExec(30, new Runnable() {
            @Override
            public void run() {
                Optional<Button> found = Arrays.stream(window().getShells())
                        .filter(Shell::isVisible)
                        .flatMap(shell -> all(shell, Button.class).stream())
                        .filter(each -> each.getText().replace("&", "").equals(button))
                        .findFirst();
                if (found.isEmpty()) {
                    display.timerExec(30, this);
                    return;
                }
                Shell dialog = found.get().getShell();
                List.of(typed)
                        .forEach(text -> all(dialog, Text.class).getFirst().setText(text));
                question.complete(
                        all(dialog, Label.class).stream().map(Label::getText).collect(Collectors.joining(" ")));
                found.get().notifyListeners(SWT.Selection, new Event());
            }
        });
        return question;
    }

    static <C extends Control> C field(Class<C> type, String parameter) {
        if (all(window(), type).stream().noneMatch(field -> parameter.equals(field.getData()))) {
            all(window(), Link.class).stream()
                    .filter(fold -> fold.getText().startsWith("<a>▸"))
                    .forEach(fold -> fold.notifyListeners(SWT.Selection, new Event()));
        }
        return all(window(), type).stream()
                .filter(field -> parameter.equals(field.getData()))
                .findFirst()
                .orElseThrow();
    }

    static boolean says(String text) {
        return all(window(), Label.class).stream()
                .anyMatch(label -> label.getText().contains(text));
    }

    static void click(String link) {
        all(window(), Link.class).stream()
                .filter(each -> each.getText().equals("<a>" + link + "</a>"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    static void showTab(String title) {
        CTabItem tab = all(window(), CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> item.getText().strip().startsWith(title))
                .findFirst()
                .orElseThrow();
        tab.getParent().setSelection(tab);
        Event event = new Event();
        event.item = tab;
        tab.getParent().notifyListeners(SWT.Selection, event);
    }

    /** How many colours the lower half of a canvas has. NatTable hides its own failures, and just stays blank. */
    static long coloursPainted(String canvasClass) {
        settle(0);
        Canvas canvas = all(window(), Canvas.class).stream()
                .filter(each -> each.getClass().getSimpleName().equals(canvasClass))
                .findFirst()
                .orElseThrow();
        ImageData pixels = paint(canvas);
        return IntStream.range(pixels.width * pixels.height / 2, pixels.width * pixels.height)
                .map(i -> pixels.getPixel(i % pixels.width, i / pixels.width))
                .distinct()
                .count();
    }

    static ImageData paint(Canvas canvas) {
        Rectangle area = canvas.getClientArea();
        Image image = new Image(canvas.getDisplay(), area.width, area.height);
        Event paint = new Event();
        paint.gc = new GC(image);
        paint.setBounds(area);
        canvas.notifyListeners(SWT.Paint, paint);
        paint.gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels;
    }

    static void waitForRun() {
        waitUntil("the run ends", () -> Sessions.all().stream().noneMatch(StudySession::isBusy));
    }
}
