package org.isotherm.data.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isotherm.data.ReadOptions;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Subject;

/** The rules for two rows above the numbers: names over units, names in two levels, or labels over names. */
record HeaderLevels(List<Row> rows, ReadOptions options, Grid grid, Remarks remarks) {
    private static final String RULE = "Two rows of names";
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|.*[%°$€£/].*|.*\\b(deg\\w*|celsius|kelvin|usd|eur|dollars?|percent|pp[mb]|[mb]illions?|thousands?|tonnes?|[kmg]tc?|mm|km2?|index|per)\\b.*");

    /** The header that the row at this position is part of. */
    Header around(int at) {
        if (at > 0 && !rows.get(at).afterGap && rows.get(at - 1).extent() > 1 && hasUnlikeTwins(rows.get(at), at + 1)) {
            return joined(at - 1).orElse(Header.at(rows, at));
        }
        if (at + 2 >= rows.size() || rows.get(at + 1).afterGap) {
            return Header.at(rows, at);
        }
        Row upper = rows.get(at);
        Row lower = rows.get(at + 1);
        Shape below = new Shape(rows.subList(at + 2, rows.size()));
        List<String> words = IntStream.of(below.numeric)
                .filter(j -> NumberSyntax.isWord(lower, j))
                .mapToObj(lower::text)
                .toList();
        boolean hasSpans = hasUnlikeTwins(upper, at + 2)
                || IntStream.of(below.numeric)
                        .anyMatch(j -> j > upper.firstFilled() && upper.isEmpty(j) && !lower.isEmpty(j));
        if (hasSpans
                && below.numeric.length > 0
                && below.looksLikeNames(lower)
                && (words.size() > 1 || hasUnlikeTwins(upper, at + 2))) {
            if (namesEachOnce(lower, upper.extent()) && !words.stream().allMatch(UNIT.asMatchPredicate())) {
                remarks.decide(
                        RULE,
                        "line " + lower.line + " holds the names",
                        "it names every column once, and the line above only groups them");
                return Header.at(rows, at + 1);
            }
            return joined(at).orElse(Header.at(rows, at));
        }
        if (words.isEmpty()
                || below.hasNumbers(lower)
                || lower.extent() > upper.extent()
                || lower.texts().equals(upper.texts())
                || options.missing().containsAll(words)
                || isAnyText(upper, lower, below)) {
            return Header.at(rows, at);
        }
        if (2 * words.stream().filter(word -> UNIT.matcher(word).matches()).count() >= words.size()
                && lower.filled() + 1 >= below.numeric.length) {
            remarks.decide(
                    "Units",
                    "line " + upper.line + " holds the names, and line " + lower.line + " is passed over",
                    "it gives units: " + lower.excerpt());
            return new Header(upper, at, at + 2);
        }
        if (words.size() < Math.max(2, below.numeric.length) || !namesEachOnce(lower, upper.extent())) {
            return Header.at(rows, at);
        }
        remarks.decide(
                RULE, "line " + lower.line + " holds the names", "it is next to the data, and names every column");
        remarks.warnings.add(Diagnostic.of(
                        "data.several-header-lines",
                        "Lines " + upper.line + " and " + lower.line
                                + " both hold names, and the second is taken. For the first, set headerLine to "
                                + upper.line
                                + " and firstLine to " + (lower.line + 1) + ".")
                .withSubject(Subject.ofParameter("headerLine"))
                .withSubject(Subject.ofParameter("firstLine")));
        return Header.at(rows, at + 1);
    }

    /** Whether the user has said that a word of the lower row is a value. */
    private boolean isAnyText(Row upper, Row lower, Shape below) {
        return IntStream.of(below.numeric)
                .anyMatch(j ->
                        !lower.isEmpty(j) && options.textColumns().stream().anyMatch(upper.text(j)::equalsIgnoreCase));
    }

    /** Whether a name stands twice, over columns whose values differ. */
    private boolean hasUnlikeTwins(Row names, int firstData) {
        Map<String, Integer> first = new HashMap<>();
        return IntStream.range(0, names.extent()).filter(j -> !names.isEmpty(j)).anyMatch(j -> {
            int twin = first.computeIfAbsent(names.text(j), _ -> j);
            return twin != j
                    && rows.stream()
                            .skip(firstData)
                            .limit(5)
                            .anyMatch(row -> !row.text(j).equals(row.text(twin)));
        });
    }

    /** An upper name holds for the empty cells to its right. pandas names the index in a third row. */
    private Optional<Header> joined(int start) {
        Row upper = rows.get(start);
        Row lower = rows.get(start + 1);
        if (!grid.keepsPlaces() && upper.extent() != lower.extent()) {
            return Optional.empty();
        }
        int width = Math.max(upper.extent(), lower.extent());
        int firstValue = IntStream.range(1, width)
                .filter(j -> !lower.isEmpty(j))
                .findFirst()
                .orElse(1);
        Row third = start + 2 < rows.size() ? rows.get(start + 2) : new Row();
        int indexes = third.extent() <= firstValue && NumberSyntax.isWord(third, 0) ? third.extent() : 0;
        List<String> names = new ArrayList<>();
        String span = "";
        for (int j = 0; j < width; j++) {
            span = upper.isEmpty(j) && j > 1 ? span : upper.text(j);
            boolean alone = lower.isEmpty(j) || lower.sameCell(j, upper);
            names.add(j < indexes ? third.text(j) : alone ? upper.text(j) : (span + " " + lower.text(j)).strip());
        }
        List<String> given = names.stream().filter(name -> !name.isEmpty()).toList();
        if (Set.copyOf(given).size() < given.size()) {
            return Optional.empty();
        }
        remarks.decide(
                RULE, "lines " + upper.line + " and " + lower.line + " are joined", "neither names every column once");
        return Optional.of(new Header(Row.of(names, upper), start, start + (indexes > 0 ? 3 : 2)));
    }

    private static boolean namesEachOnce(Row names, int columns) {
        return names.texts().stream().filter(name -> !name.isEmpty()).distinct().count()
                >= Math.max(columns, names.extent());
    }
}
