package org.isotherm.ui.views.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.isotherm.ui.widgets.Widgets;

/** Styled text, gathered piece by piece or from Markdown. */
final class HelpText extends AbstractVisitor {
    private static final Parser MARKDOWN =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private String file = "";

    HelpText plain(String piece) {
        text.append(piece);
        return this;
    }

    HelpText bold(String piece) {
        return styled(piece, style -> style.fontStyle = SWT.BOLD);
    }

    HelpText muted(String piece) {
        return styled(piece, style -> style.foreground = Widgets.Tone.MUTED.colour());
    }

    HelpText code(String piece) {
        return styled(piece, style -> {
            style.font = JFaceResources.getTextFont();
            style.background = Widgets.shade();
        });
    }

    HelpText heading(String title) {
        anchors.put(
                title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} -]", "")
                        .replace(' ', '-'),
                text.length());
        return styled(title, style -> style.font = JFaceResources.getHeaderFont())
                .endBlock();
    }

    /** {@code target} is a page of the manual, with an anchor after "#" if wanted. */
    HelpText link(String piece, String target) {
        return styled(piece, style -> {
            style.underline = true;
            style.foreground = Widgets.Tone.LINK.colour();
            style.data = target;
        });
    }

    HelpText endBlock() {
        while (!text.isEmpty() && text.lastIndexOf("\n\n") != text.length() - 2) {
            text.append('\n');
        }
        return this;
    }

    HelpText markdown(String page, String source) {
        file = page;
        MARKDOWN.parse(source).accept(this);
        return this;
    }

    private HelpText styled(String piece, Consumer<StyleRange> look) {
        StyleRange style = new StyleRange(text.length(), piece.length(), null, null);
        look.accept(style);
        styles.add(style);
        return plain(piece);
    }

    void showIn(StyledText widget, String anchor) {
        widget.setText(text.toString());
        widget.setStyleRanges(styles.toArray(StyleRange[]::new));
        widget.setTopPixel(0);
        if (anchors.containsKey(anchor)) {
            widget.setTopIndex(widget.getLineAtOffset(anchors.get(anchor)));
        }
    }

    private static String words(Node node) {
        if (node instanceof org.commonmark.node.Text piece) {
            return piece.getLiteral();
        }
        if (node instanceof Code piece) {
            return piece.getLiteral();
        }
        return node instanceof SoftLineBreak
                ? " "
                : children(node).stream().map(HelpText::words).collect(Collectors.joining());
    }

    private static List<Node> children(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    @Override
    public void visit(org.commonmark.node.Text piece) {
        plain(piece.getLiteral());
    }

    @Override
    public void visit(SoftLineBreak lineBreak) {
        plain(" ");
    }

    @Override
    public void visit(Code piece) {
        code(piece.getLiteral());
    }

    @Override
    public void visit(StrongEmphasis piece) {
        bold(words(piece));
    }

    @Override
    public void visit(Heading title) {
        heading(words(title));
    }

    @Override
    public void visit(Paragraph paragraph) {
        visitChildren(paragraph);
        endBlock();
    }

    @Override
    public void visit(ListItem item) {
        plain(item.getParent() instanceof OrderedList list ? children(list).indexOf(item) + 1 + ". " : "• ");
        visitChildren(item);
    }

    @Override
    public void visit(FencedCodeBlock block) {
        code(block.getLiteral().stripTrailing()).endBlock();
    }

    @Override
    public void visit(IndentedCodeBlock block) {
        code(block.getLiteral().stripTrailing()).endBlock();
    }

    @Override
    public void visit(org.commonmark.node.Image picture) {
        muted("(Picture: " + words(picture) + ")");
    }

    @Override
    public void visit(org.commonmark.node.Link link) {
        String target = link.getDestination().startsWith("#") ? file + link.getDestination() : link.getDestination();
        if (target.matches("[\\w-]+\\.md(#.*)?")) {
            link(words(link), target);
        } else {
            visitChildren(link);
        }
    }

    /** A view is too narrow for a table, so each row becomes a paragraph that names its columns. */
    @Override
    public void visit(CustomBlock table) {
        List<Node> rows = children(table).stream()
                .flatMap(part -> children(part).stream())
                .toList();
        List<Node> titles = children(rows.getFirst());
        for (Node row : rows.subList(1, rows.size())) {
            List<Node> cells = children(row);
            bold(words(cells.getFirst()));
            for (int column = 1; column < cells.size(); column++) {
                if (!words(cells.get(column)).isBlank()) {
                    plain("\n").muted(cells.size() > 2 ? words(titles.get(column)) + ": " : "");
                    visitChildren(cells.get(column));
                }
            }
            endBlock();
        }
    }
}
