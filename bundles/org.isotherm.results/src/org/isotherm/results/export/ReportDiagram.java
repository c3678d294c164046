package org.isotherm.results.export;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What feeds what, as an SVG within the report. A step stands one column to the right of its furthest input. */
final class ReportDiagram {
    private static final int ROW = 36;
    private static final int BOX = 22;
    private static final int GAP = 34;
    private static final double LETTER = 6.6;

    private ReportDiagram() {}

    private record Box(int x, int y, int width) {}

    static void write(Outline outline, Html html) {
        Map<String, Integer> depths = new HashMap<>();
        outline.steps()
                .forEach(step -> depths.put(
                        step.name(),
                        step.inputs().stream()
                                .mapToInt(input -> depths.getOrDefault(input, 0) + 1)
                                .max()
                                .orElse(0)));
        // A step without inputs stands just before its first user.
        outline.steps().stream()
                .filter(step -> step.inputs().isEmpty())
                .forEach(source -> depths.put(
                        source.name(),
                        outline.steps().stream()
                                .filter(step -> step.inputs().contains(source.name()))
                                .mapToInt(step -> depths.get(step.name()) - 1)
                                .min()
                                .orElse(0)));
        Map<String, Box> boxes = new LinkedHashMap<>();
        int x = 1;
        int height = 0;
        for (List<Outline.Node> column : outline.steps().stream()
                .collect(Collectors.groupingBy(step -> depths.get(step.name()), TreeMap::new, Collectors.toList()))
                .values()) {
            ToDoubleFunction<Outline.Node> level = step -> step.inputs().stream()
                    .filter(boxes::containsKey)
                    .mapToInt(input -> boxes.get(input).y)
                    .average()
                    .orElse(0);
            int width = 16
                    + (int) (LETTER
                            * column.stream()
                                    .mapToInt(step -> step.name().length())
                                    .max()
                                    .orElseThrow());
            int y = 1;
            for (Outline.Node step :
                    column.stream().sorted(Comparator.comparingDouble(level)).toList()) {
                boxes.put(step.name(), new Box(x, y, width));
                y += ROW;
                height = Math.max(height, boxes.get(step.name()).y + ROW);
            }
            x += width + GAP;
        }
        int width = Math.max(1, x - GAP + 2);
        html.tags(
                "<div class=\"table\"><svg class=\"diagram\" role=\"img\" aria-label=\"What feeds what\" viewBox=\"0 0 "
                        + width + " " + height + "\" width=\"" + width + "\">\n");
        outline.steps()
                .forEach(step -> step.inputs().stream()
                        .filter(boxes::containsKey)
                        .forEach(input -> arrow(boxes.get(input), boxes.get(step.name()), html)));
        boxes.forEach((name, box) -> html.tags("<a href=\"#" + Html.escape(name) + "\"><rect"
                        + (outline.main().contains(name) ? " class=\"main\"" : "") + " x=\"" + box.x + "\" y=\"" + box.y
                        + "\" width=\"" + box.width + "\" height=\"" + BOX + "\" rx=\"4\"/>")
                .element("text x=\"" + (box.x + box.width / 2) + "\" y=\"" + (box.y + 15) + "\"", name)
                .tags("</a>"));
        html.tags("</svg></div>\n");
    }

    /** An arrow that passes other columns runs between their rows, so that it touches no box. */
    private static void arrow(Box from, Box to, Html html) {
        int right = from.x + from.width;
        int start = from.y + BOX / 2;
        int end = to.y + BOX / 2;
        html.tags("<path d=\"M" + right + " " + start);
        if (to.x > right + GAP) {
            html.tags(curve(right, start, right + GAP, start + ROW / 2) + "H" + (to.x - GAP));
            start += ROW / 2;
        }
        html.tags(curve(to.x - GAP, start, to.x - 6, end) + "h6m-5-3l5 3-5 3\"/>");
    }

    private static String curve(int fromX, int fromY, int toX, int toY) {
        return String.format(Locale.ROOT, "C%1$d %2$d %1$d %3$d %4$d %3$d", (fromX + toX) / 2, fromY, toY, toX);
    }
}
