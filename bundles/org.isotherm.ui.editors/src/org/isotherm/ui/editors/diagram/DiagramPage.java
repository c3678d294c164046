package org.isotherm.ui.editors.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.isotherm.model.Declarations;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.ui.commands.StepActions;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Background;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.Widgets;

/** What feeds what, with each step's state. Clicking a step selects it everywhere. */
public final class DiagramPage {
    /** A longer study opens on what concerns the selection. */
    private static final int MOST_SHOWN_WHOLE = 30;

    private static final float ZOOM_STEP = 1.25f;

    private final StudySession session;
    private final Composite panel;
    private final Button focused;
    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private final Background arranging;
    private List<StepLayout.Node> arranged = List.of();
    private StepLayout layout = StepLayout.EMPTY;
    private Set<String> revealed = Set.of();
    private float zoom = 1;

    public DiagramPage(Composite parent, StudySession session) {
        this.session = session;
        panel = Widgets.panel(parent, 4);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .spacing(14, 2)
                .extendedMargins(10, 4, 4, 0)
                .applyTo(panel);
        focused = Widgets.paint(new Button(panel, SWT.CHECK), Widgets.ink());
        focused.setText("Hide unrelated steps");
        focused.setSelection(session.document().study().getSteps().size() > MOST_SHOWN_WHOLE);
        focused.addListener(SWT.Selection, _ -> refresh());
        Widgets.paint(Widgets.label(panel, "→ what it needs"), DiagramPainter.neededColour());
        GridDataFactory.swtDefaults()
                .grab(true, false)
                .applyTo(Widgets.paint(Widgets.label(panel, "→ what uses it"), DiagramPainter.userColour()));
        ToolBar tools = Widgets.toolBar(panel);
        Widgets.tool(tools, SWT.PUSH, "zoom-out", "Zoom out", () -> zoom(1 / ZOOM_STEP));
        Widgets.tool(tools, SWT.PUSH, "zoom-in", "Zoom in", () -> zoom(ZOOM_STEP));
        scroller = Widgets.paint(new ScrolledComposite(panel, SWT.H_SCROLL | SWT.V_SCROLL), Widgets.ink());
        Widgets.fill(scroller);
        canvas = Widgets.paint(new Canvas(scroller, SWT.DOUBLE_BUFFERED), Widgets.ink());
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(24);
        arranging = new Background(canvas);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, this::click);
        canvas.addListener(
                SWT.MouseDoubleClick,
                _ -> session.selection().steps().stream()
                        .findFirst()
                        .ifPresent(step -> session.reveal(StudyPaths.segment(step))));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setToolTipText(at(event)
                        .map(step -> Declarations.label(step.eClass()) + ": "
                                + session.runner()
                                        .state(StudyPaths.segment(step))
                                        .word())
                        .orElse(null)));
        StepActions actions = new StepActions(session);
        Clipboards.onCopy(canvas, actions::copy);
        Clipboards.onPaste(canvas, actions::paste);
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                actions.delete();
            }
        });
    }

    public Control control() {
        return panel;
    }

    public Control canvas() {
        return canvas;
    }

    public void refresh() {
        StepGraph graph = session.document().plan().graph();
        DiagramPainter painter = DiagramPainter.of(session, layout);
        List<String> shown = graph.names().stream()
                .filter(name -> !focused.getSelection() || painter.isRelated(name))
                .toList();
        GC measure = new GC(canvas);
        List<StepLayout.Node> nodes = shown.stream()
                .map(name -> {
                    Point text = measure.stringExtent(name);
                    return new StepLayout.Node(
                            name,
                            new Point(text.x + DiagramPainter.TEXT_INDENT + 8, text.y + 10),
                            graph.inputs(name).stream().filter(shown::contains).toList());
                })
                .toList();
        measure.dispose();
        if (!nodes.equals(arranged)) {
            arranged = nodes;
            arranging.start(
                    "Laying out the diagram",
                    _ -> StepLayout.of(nodes),
                    done -> {
                        layout = done;
                        canvas.setData(done.boxes());
                        zoom(1);
                    },
                    message -> Prompts.error("Cannot draw the diagram", message));
        } else if (!painter.selected().equals(revealed)) {
            revealSelection();
        }
        canvas.redraw();
    }

    private void zoom(float factor) {
        zoom = Math.clamp(zoom * factor, 0.3f, 2.5f);
        scroller.setMinSize((int) (layout.size().x * zoom), (int) (layout.size().y * zoom));
        revealSelection();
        canvas.redraw();
    }

    private void revealSelection() {
        revealed = DiagramPainter.of(session, layout).selected();
        Rectangle view = scroller.getClientArea();
        Point origin = scroller.getOrigin();
        Rectangle inView = new Rectangle(origin.x, origin.y, view.width, view.height);
        revealed.stream()
                .map(layout.boxes()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(box -> new Point((int) ((box.x + box.width / 2) * zoom), (int) ((box.y + box.height / 2) * zoom)))
                .filter(centre -> !inView.contains(centre))
                .ifPresent(centre -> scroller.setOrigin(centre.x - view.width / 2, centre.y - view.height / 2));
    }

    private void paint(GC graphics) {
        Transform scale = new Transform(canvas.getDisplay());
        scale.scale(zoom, zoom);
        graphics.setTransform(scale);
        DiagramPainter.of(session, layout).paint(graphics);
        scale.dispose();
    }

    private Optional<Step> at(Event mouse) {
        return layout.boxes().entrySet().stream()
                .filter(box -> box.getValue().contains((int) (mouse.x / zoom), (int) (mouse.y / zoom)))
                .findFirst()
                .flatMap(box -> session.document().step(box.getKey()));
    }

    private void click(Event mouse) {
        canvas.setFocus();
        Optional<Step> clicked = at(mouse);
        List<Step> selected = new ArrayList<>(session.selection().steps());
        // The second click of a double click must not meet a diagram that the first has rearranged.
        if (mouse.count > 1
                || mouse.button != 1 && clicked.filter(selected::contains).isPresent()) {
            return;
        }
        if ((mouse.stateMask & SWT.MOD1) == 0) {
            selected.clear();
        }
        clicked.filter(step -> !selected.remove(step)).ifPresent(selected::add);
        session.select(selected);
    }
}
