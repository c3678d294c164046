package org.isotherm.ui.editors.source;

import java.util.regex.Pattern;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.custom.StyleRange;
import org.isotherm.ui.widgets.Widgets;

/** Colours the tags, values and comments of a study's text. */
final class XmlColours {
    private static final Pattern TOKEN =
            Pattern.compile("(<!--.*?(?:-->|\\z))|(</?[\\w:.-]+|/?>)|((?<==)\"[^\"<]*\")", Pattern.DOTALL);

    private XmlColours() {}

    static TextPresentation of(String text) {
        TextPresentation colours = new TextPresentation(new Region(0, text.length()), 1000);
        colours.setDefaultStyleRange(new StyleRange(0, text.length(), null, null));
        TOKEN.matcher(text)
                .results()
                .forEach(token -> colours.addStyleRange(new StyleRange(
                        token.start(),
                        token.end() - token.start(),
                        token.group(1) != null
                                ? Widgets.Tone.MUTED.colour()
                                : token.group(2) != null
                                        ? Widgets.Tone.LINK.colour()
                                        : Widgets.colour(0x1A6B3C, 0x86D6A2),
                        null)));
        return colours;
    }
}
