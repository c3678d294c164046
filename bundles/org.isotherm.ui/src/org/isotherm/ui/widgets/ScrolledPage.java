package org.isotherm.ui.widgets;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;

/** A column of controls that wraps to the width it has and scrolls when it is too tall. */
public final class ScrolledPage {
    private static final int PAUSE_MILLISECONDS = 300;
    private final ScrolledComposite scroller;
    private final Composite body;
    private final Runnable postponedReflow = this::reflow;
    private Control lastFocusedControl;
    private int viewportHeight;

    public ScrolledPage(Composite parent, int columns) {
        scroller = Widgets.paint(
                new ScrolledComposite(parent, SWT.V_SCROLL) {
                    /**
                     * A table takes the focus back after each edit of a cell, which must not move the form under the
                     * pointer.
                     */
                    @Override
                    public void showControl(Control control) {
                        Rectangle place = getDisplay().map(control.getParent(), this, control.getBounds());
                        if (!(control instanceof Table && place.intersects(getClientArea()))) {
                            super.showControl(control);
                        }
                    }
                },
                Widgets.ink());
        body = Widgets.panel(scroller, columns);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(12, 10)
                .spacing(6, 4)
                .applyTo(body);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, _ -> reflow());
        scroller.addDisposeListener(event -> event.display.timerExec(-1, postponedReflow));
        scroller.addListener(SWT.Resize, _ -> keepFocusedControlVisible());
        Listener focusFilter = event -> {
            if (event.widget instanceof Control control && around(control).equals(Optional.of(scroller))) {
                lastFocusedControl = control;
            }
        };
        scroller.getDisplay().addFilter(SWT.FocusIn, focusFilter);
        scroller.addDisposeListener(event -> event.display.removeFilter(SWT.FocusIn, focusFilter));
    }

    /** When the viewport shrinks, scrolls to {@code lastFocusedControl} if it was within the previous viewport. */
    private void keepFocusedControlVisible() {
        int previousHeight = viewportHeight;
        viewportHeight = scroller.getClientArea().height;
        if (viewportHeight >= previousHeight
                || lastFocusedControl == null
                || lastFocusedControl.isDisposed()
                || !lastFocusedControl.isVisible()) {
            return;
        }
        Rectangle bounds =
                scroller.getDisplay().map(lastFocusedControl.getParent(), scroller, lastFocusedControl.getBounds());
        if (bounds.y < previousHeight && bounds.y + bounds.height > viewportHeight) {
            reveal(lastFocusedControl);
        }
    }

    public Control control() {
        return scroller;
    }

    public Composite body() {
        return body;
    }

    /** Call it after the content has changed. */
    public void reflow() {
        scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        body.layout(true, true);
    }

    /** Reflows once the changes pause, since measuring a whole page at each move of a slider holds up its result. */
    public void reflowSoon() {
        body.getDisplay().timerExec(PAUSE_MILLISECONDS, postponedReflow);
    }

    /** Scrolls the page that holds this control, if any does, to show as much of it as fits. */
    public static void reveal(Control control) {
        // The control has its place, and the page its height, only after the pending layouts.
        control.getDisplay().asyncExec(() -> {
            if (!control.isDisposed()) {
                around(control).ifPresent(page -> page.showControl(control));
            }
        });
    }

    static Optional<ScrolledComposite> around(Control control) {
        return Stream.iterate(control.getParent(), Objects::nonNull, Control::getParent)
                .filter(ScrolledComposite.class::isInstance)
                .map(ScrolledComposite.class::cast)
                .findFirst();
    }

    public void scrollToTop() {
        scroller.setOrigin(0, 0);
    }
}
