package org.isotherm.ui.editors.diagram;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.ui.session.Category;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.widgets.Icons;
import org.isotherm.ui.widgets.Widgets;

/** Draws the boxes and arrows, with what the selection needs in one colour and what uses it in another. */
record DiagramPainter(
        StudySession session, StepLayout layout, Set<String> selected, Set<String> needed, Set<String> users) {
    static final int TEXT_INDENT = 26;
    private static final int HEAD = 5;

    static DiagramPainter of(StudySession session, StepLayout layout) {
        StepGraph graph = session.document().plan().graph();
        Set<String> selected = session.selection().stepsWithGroups().stream()
                .map(StudyPaths::segment)
                .collect(Collectors.toSet());
        Set<String> users = graph.names().stream()
                .filter(name -> graph.withUpstream(List.of(name)).stream().anyMatch(selected::contains))
                .collect(Collectors.toSet());
        return new DiagramPainter(session, layout, selected, Set.copyOf(graph.withUpstream(selected)), users);
    }

    static Color neededColour() {
        return Widgets.Tone.LINK.colour();
    }

    static Color userColour() {
        return Widgets.Tone.WARNING.colour();
    }

    boolean isRelated(String step) {
        return selected.isEmpty() || needed.contains(step) || users.contains(step);
    }

    void paint(GC graphics) {
        graphics.setAntialias(SWT.ON);
        layout.arrows()
                .forEach(arrow ->
                        paint(graphics, arrow, selected.isEmpty() ? Widgets.Tone.MUTED.colour() : Widgets.rule(), 1));
        layout.arrows().stream()
                .filter(arrow -> users.contains(arrow.from()))
                .forEach(arrow -> paint(graphics, arrow, userColour(), 2));
        layout.arrows().stream()
                .filter(arrow -> needed.contains(arrow.to()))
                .forEach(arrow -> paint(graphics, arrow, neededColour(), 2));
        layout.boxes()
                .forEach((name, box) -> session.document()
                        .plan()
                        .graph()
                        .find(name)
                        .ifPresent(step -> paint(graphics, step, name, box)));
    }

    private static void paint(GC graphics, StepLayout.Arrow arrow, Color colour, int width) {
        int[] points = arrow.points();
        int x = points[points.length - 2];
        int y = points[points.length - 1];
        graphics.setForeground(colour);
        graphics.setBackground(colour);
        graphics.setLineWidth(width);
        graphics.drawPolyline(points);
        graphics.fillPolygon(new int[] {x, y, x - HEAD - 2, y - HEAD + 1, x - HEAD - 2, y + HEAD - 1});
    }

    private void paint(GC graphics, Step step, String name, Rectangle box) {
        graphics.setBackground(
                selected.contains(name) ? Widgets.highlight() : isRelated(name) ? Widgets.shade() : Widgets.paper());
        graphics.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
        graphics.setLineWidth(selected.contains(name) ? 2 : 1);
        graphics.setForeground(
                selected.contains(name)
                        ? Widgets.ink()
                        : needed.contains(name)
                                ? neededColour()
                                : users.contains(name) ? userColour() : Widgets.rule());
        graphics.drawRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
        Image icon = Icons.marked(
                Category.of(step.eClass()).icon(), session.runner().state(name).mark());
        graphics.drawImage(icon, box.x + 5, box.y + (box.height - icon.getBounds().height) / 2);
        graphics.setForeground(isRelated(name) ? Widgets.ink() : Widgets.Tone.MUTED.colour());
        graphics.drawString(name, box.x + TEXT_INDENT, box.y + (box.height - graphics.stringExtent(name).y) / 2, true);
    }
}
