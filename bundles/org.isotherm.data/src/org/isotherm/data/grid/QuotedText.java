package org.isotherm.data.grid;

import java.util.List;
import java.util.regex.Pattern;
import org.isotherm.data.Decision;

/**
 * The rule for files that quote all their text, as R writes them. There a bare NA is missing, even in a column of text,
 * and "NA" is Namibia.
 */
final class QuotedText {
    /** Stands in a row for a bare NA. It is a private character, which no file holds. */
    static final String MISSING = "\uE000";

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern BARE_WORD =
            Pattern.compile("(?<![\\p{L}\\d])(?!(?:NA|NaN|Inf|TRUE|FALSE)(?!\\p{L}))\\p{L}");
    private static final Pattern BARE_NA = Pattern.compile("(?<!\\p{L})NA(?!\\p{L})");

    private QuotedText() {}

    static boolean holdsFor(String head) {
        return head.startsWith("\"")
                && !BARE_WORD
                        .matcher(QUOTED.matcher(head).replaceAll("").replaceFirst("\"[^\"]*+$", ""))
                        .find();
    }

    static List<Decision> decisions(String head) {
        return holdsFor(head)
                        && BARE_NA.matcher(QUOTED.matcher(head).replaceAll("")).find()
                ? List.of(new Decision(
                        "Quoted text",
                        "a bare NA is missing, in text too",
                        "the file puts all its text in quotation marks"))
                : List.of();
    }
}
