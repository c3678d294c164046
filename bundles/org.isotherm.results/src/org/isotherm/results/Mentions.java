package org.isotherm.results;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;

/** Looks for a word in all that a result shows. */
final class Mentions {
    private Mentions() {}

    static boolean in(Result result, String word) {
        Pattern whole = Pattern.compile("(?<![\\p{L}\\p{N}-])" + Pattern.quote(word) + "(?![\\p{L}\\p{N}-])");
        return Stream.of(
                        result.quantities().stream()
                                .flatMap(each -> Stream.of(each.name(), each.label(), each.definition())),
                        result.notes().stream().map(Note::text),
                        result.tables().stream().flatMap(each -> texts(each.title(), each.table())),
                        result.figures().stream()
                                .flatMap(
                                        each -> texts(each.title(), each.chart().table())))
                .flatMap(texts -> texts)
                .anyMatch(text -> whole.matcher(text).find());
    }

    private static Stream<String> texts(String title, Table table) {
        return Stream.concat(
                Stream.concat(Stream.of(title), table.names().stream()),
                table.content().stream()
                        .filter(TextColumn.class::isInstance)
                        .flatMap(column -> ((TextColumn) column).dictionary().stream()));
    }
}
