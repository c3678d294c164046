package org.isotherm.data.grid;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Decision;
import org.isotherm.data.Finding;
import org.isotherm.data.ReadOptions;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;

/** The rule for Eurostat's layout, in which a colon is a missing value and letters after a number are flags. */
final class FlaggedGrid implements Grid {
    private static final Pattern FLAGGED =
            Pattern.compile("(:|[-+]?\\d[\\d.,]*+(?:[eE][-+]?\\d++)?) ?(\\p{Ll}{0,4}+(?: ?@\\p{Lu})?)");

    private final Grid plain;
    private final BitSet spared = new BitSet();
    private final Set<String> flags = new TreeSet<>();

    private FlaggedGrid(Grid plain) {
        this.plain = plain;
    }

    /**
     * It applies where the first name has a backslash, as in geo\TIME_PERIOD, or where a colon stands among numbers.
     */
    static Optional<Grid> over(Grid grid, List<Row> sample, ReadOptions options) {
        List<Row> start = sample.subList(0, Math.min(sample.size(), 2000));
        boolean applies = grid.keepsPlaces()
                && (start.getFirst().text(0).matches("(?i).*\\\\time\\w*")
                        || start.stream()
                                .anyMatch(row -> IntStream.range(1, row.extent())
                                        .anyMatch(j -> row.to(j) - row.from(j) == 1 && row.chars[row.from(j)] == ':')));
        if (!applies) {
            return Optional.empty();
        }
        FlaggedGrid flagged = new FlaggedGrid(grid);
        flagged.spared.set(0);
        for (int j = 1; j < start.stream().mapToInt(Row::extent).max().orElse(0); j++) {
            flagged.examine(start, j, options);
        }
        return Optional.of(flagged);
    }

    /** A column of text keeps its cells. */
    private void examine(List<Row> rows, int column, ReadOptions options) {
        List<String> cells = rows.stream()
                .filter(row -> !NumberSyntax.isMissing(row, column))
                .map(row -> row.text(column))
                .toList();
        List<Matcher> values =
                cells.stream().map(FLAGGED::matcher).filter(Matcher::matches).toList();
        boolean hasPlainValue = values.stream()
                .anyMatch(value -> value.group(1).equals(":")
                        || value.group(2).isEmpty()
                        || value.group().contains(" "));
        if (!hasPlainValue
                || 2 * values.size() < cells.size() - 1
                || cells.stream()
                        .limit(20)
                        .anyMatch(cell -> options.textColumns().stream().anyMatch(cell::equalsIgnoreCase))) {
            spared.set(column);
        } else {
            values.stream()
                    .map(value -> value.group(2))
                    .filter(flag -> !flag.isEmpty())
                    .forEach(flags::add);
        }
    }

    @Override
    public void read(Progress progress, Predicate<Row> visitor) {
        Row clean = new Row();
        Matcher cell = FLAGGED.matcher("");
        plain.read(progress, row -> {
            clean.clear(row.line);
            for (int j = 0; j < row.count(); j++) {
                if (!spared.get(j)
                        && !row.isStoredNumber(j)
                        && cell.reset(row.text(j)).matches()) {
                    clean.add(cell.group(1).equals(":") ? QuotedText.MISSING : cell.group(1));
                } else {
                    clean.add(row, j);
                }
            }
            return visitor.test(clean);
        });
    }

    @Override
    public List<Decision> decisions() {
        return Stream.concat(
                        plain.decisions().stream(),
                        Stream.of(new Decision(
                                "Flags",
                                "a colon is missing, and letters after a number are taken off",
                                "the file has Eurostat's layout")))
                .toList();
    }

    @Override
    public List<Diagnostic> warnings() {
        return Stream.concat(
                        plain.warnings().stream(),
                        Stream.of(
                                        Diagnostic.of(
                                                "data.value-flags",
                                                "The flags  " + Names.list(flags)
                                                        + " are taken off the values. They may mark estimates or breaks in a series."))
                                .filter(_ -> !flags.isEmpty()))
                .toList();
    }

    @Override
    public String origin() {
        return plain.origin();
    }

    @Override
    public List<Finding> findings() {
        return plain.findings();
    }

    @Override
    public boolean isDelimited() {
        return plain.isDelimited();
    }

    @Override
    public boolean suggestsDecimalComma() {
        return plain.suggestsDecimalComma();
    }
}
