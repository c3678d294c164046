package org.isotherm.results.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.isotherm.numerics.Names;
import org.isotherm.results.Note;
import org.isotherm.results.figure.Figure;

/** Writes a report as one self-contained page. All text is escaped, and the page may run and fetch nothing. */
public final class HtmlReport {
    private static final int MOST_CARDS = 4;
    /** In a longer study the sections of single steps are folded. */
    private static final int MOST_UNFOLDED = 12;

    private final Html html = new Html();
    private final Report report;
    private final Outline outline;
    private final ReportParts parts;
    private final Map<String, Outline.Node> nodes;
    private final List<String> citations;

    private HtmlReport(Report report, Outline outline, BiFunction<Report.Section, Figure, byte[]> svg) {
        this.report = report;
        this.outline = outline;
        parts = new ReportParts(html, svg);
        nodes = outline.steps().stream().collect(Collectors.toMap(Outline.Node::name, node -> node));
        citations = report.sections().stream()
                .flatMap(section -> section.result().stream())
                .flatMap(result -> result.citations().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** {@code svg} returns each figure's drawing, which the caller has already written to its own file. */
    public static void write(
            Report report, Outline outline, BiFunction<Report.Section, Figure, byte[]> svg, OutputStream out)
            throws IOException {
        HtmlReport page = new HtmlReport(report, outline, svg);
        page.head();
        page.answer();
        page.contents();
        page.method();
        page.results();
        page.appendix();
        page.references();
        out.write(page.html.tags("</html>\n").toString().getBytes(StandardCharsets.UTF_8));
    }

    private void head() throws IOException {
        html.tags(
                        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n")
                .tags(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'\">\n")
                .element("title", report.title());
        try (InputStream style = HtmlReport.class.getResourceAsStream("report.css")) {
            html.tags("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8) + "</style>\n");
        }
        html.element("h1", report.title()).element("p class=\"lead\"", report.description());
    }

    private List<Report.Section> sections(boolean ofData) {
        return report.sections().stream()
                .filter(section -> nodes.get(section.name()).isData() == ofData)
                .toList();
    }

    /** Anchors of the report's own parts have a dot, which no step's name can. */
    private void part(String title) {
        html.element("h2 id=\"part." + title.replace(' ', '-') + "\"", title);
    }

    private void answer() {
        part("Main results");
        List<Caveat> unfinished = describeUnfinishedSteps();
        boolean allSkipped = report.sections().stream()
                .map(section -> section.completion().status())
                .allMatch(status -> status == Report.Status.DONE || status == Report.Status.SKIPPED);
        if (!allSkipped) {
            unfinished.forEach(this::caveat);
        }
        for (String name : outline.main()) {
            Report.Section section = report.sections().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            html.tags("<h3>")
                    .text(section.kind() + " ")
                    .element("small", name)
                    .tags("</h3>\n")
                    .element("p", section.description());
            section.result().ifPresent(result -> {
                parts.cards(result.quantities(), MOST_CARDS);
                result.figures().stream().limit(1).forEach(figure -> parts.figure(section, figure));
            });
        }
        Set<String> behind = outline.behindMain();
        List<Caveat> caveats = Caveat.of(report, outline).stream()
                .filter(caveat -> outline.main().isEmpty() || caveat.concerns(behind))
                .toList();
        if (!caveats.isEmpty() || allSkipped && !unfinished.isEmpty()) {
            html.element("h3", "Caveats");
            caveats.forEach(this::caveat);
            if (allSkipped) {
                unfinished.forEach(this::caveat);
            }
        }
    }

    /** Returns one caveat for each status and origin, with the remark of its first step. */
    private List<Caveat> describeUnfinishedSteps() {
        Map<List<Object>, List<Report.Section>> groups = report.sections().stream()
                .filter(section -> section.completion().status() != Report.Status.DONE)
                .collect(Collectors.groupingBy(
                        section -> List.of(
                                section.completion().status(),
                                section.completion().origin()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.values().stream()
                .map(group -> new Caveat(
                        group.getFirst().completion().remark(),
                        group.stream().map(Report.Section::name).toList()))
                .toList();
    }

    private void caveat(Caveat caveat) {
        html.tags("<p class=\"warning\">")
                .text(caveat.text() + " ")
                .element("small", Names.list(caveat.steps()))
                .tags("</p>\n");
    }

    private Html openContentsEntry(String title) {
        return html.tags("<li>").link("part." + title.replace(' ', '-'), title);
    }

    private void contents() {
        html.tags("<nav>").element("h2", "Contents").tags("<ol>");
        List<Report.Section> sections = sections(false);
        boolean isFolded = sections.size() > MOST_UNFOLDED;
        openContentsEntry("Main results").tags("</li>");
        openContentsEntry("Method").tags("</li>");
        openContentsEntry("All results")
                .tags(isFolded ? "<details><summary>" + sections.size() + " steps</summary><ul>" : "<ul>");
        sections.forEach(section -> html.tags("<li>")
                .link(section.name(), section.name())
                .element("small", section.kind())
                .tags("</li>"));
        html.tags(isFolded ? "</ul></details></li>" : "</ul></li>");
        openContentsEntry("Appendix").tags("</li>");
        if (!citations.isEmpty() || !report.credits().isEmpty()) {
            openContentsEntry("References").tags("</li>");
        }
        html.tags("</ol></nav>\n");
    }

    private void method() {
        part("Method");
        html.element(
                        "p",
                        "The main results rest on these steps. In the diagram, an arrow leads from a step to those that use it.")
                .tags("<ol>");
        Set<String> behind = outline.behindMain();
        Map<String, List<Report.Section>> byMethod = outline.steps().stream()
                .filter(node -> behind.contains(node.name()))
                .flatMap(node -> report.sections().stream()
                        .filter(section -> section.name().equals(node.name())))
                .collect(Collectors.groupingBy(Report.Section::kind, LinkedHashMap::new, Collectors.toList()));
        byMethod.forEach((kind, sections) -> html.tags("<li>")
                .element("b", kind + ".")
                .text(nodes.get(sections.getFirst().name()).method() + " ")
                .element(
                        "small",
                        Names.list(sections.stream().map(Report.Section::name).toList()))
                .tags("</li>"));
        html.tags("</ol>\n");
        ReportDiagram.write(outline, html);
    }

    private void results() {
        part("All results");
        sections(false).forEach(section -> section(section, sections(false).size() <= MOST_UNFOLDED));
    }

    private void section(Report.Section section, boolean unfolded) {
        html.tags("<details class=\"step\"" + (unfolded ? " open" : "") + "><summary>")
                .text(section.name() + " ")
                .element("small", section.kind())
                .tags("</summary>\n<div id=\"")
                .text(section.name())
                .tags("\">")
                .element("p", section.description())
                .element("p class=\"warning\"", section.completion().remark());
        section.result().ifPresent(result -> {
            parts.headlines(result.quantities());
            result.notes()
                    .forEach(note -> html.element(
                            note.level() == Note.Level.WARNING ? "p class=\"note doubt\"" : "p class=\"note\"",
                            note.text()));
            result.figures().forEach(figure -> parts.figure(section, figure));
            result.tables().forEach(table -> parts.table(section, table));
        });
        html.tags("</div></details>\n");
    }

    private void appendix() {
        part("Appendix");
        sections(true).forEach(section -> section(section, false));
        html.tags("<details class=\"step\"><summary>Settings</summary>\n")
                .element("p class=\"note\"", "Those that differ from their defaults come first, and are shaded.");
        for (Report.Section section : report.sections()) {
            html.element("h4", section.name());
            parts.settings(section.settings());
        }
        html.tags("</details>\n");
    }

    private void references() {
        if (!report.credits().isEmpty() || !citations.isEmpty()) {
            part("References");
            html.element("p", report.credits());
            citations.forEach(citation -> html.element("p class=\"reference\"", citation));
        }
    }
}
