package org.isotherm.data.transform;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnType;
import org.isotherm.data.Countries;
import org.isotherm.numerics.Names;

/** The values of one key of a join that never match, each named once. Those with a likely match come first. */
public record LoneValues(String key, boolean isNumeric, List<Lone> left, List<Lone> right) {
    /** Spellings are compared only up to this many pairs, since long lists of ids have no useful neighbours. */
    private static final long MOST_PAIRS = 250_000;

    private static final Pattern FORMATTING = Pattern.compile("^0+|\\h");

    /**
     * A value on one side.
     *
     * @param likely what it probably stands for on the other side; several if its name could mean either of two
     *     countries
     * @param isSameCountry whether it and that value are known spellings of one country
     */
    public record Lone(String value, List<String> likely, boolean isSameCountry) {}

    /** Collects the values of one key while the left table streams. Values match if their normal forms are equal. */
    static final class Collector {
        private final Column right;
        private final UnaryOperator<String> normaliseLeft;
        private final UnaryOperator<String> normaliseRight;
        private final Set<String> rightForms;
        private final Set<String> matchedForms = new HashSet<>();
        private final Set<String> leftOnly = new LinkedHashSet<>();

        Collector(Column right, UnaryOperator<String> normaliseLeft, UnaryOperator<String> normaliseRight) {
            this.right = right;
            this.normaliseLeft = normaliseLeft;
            this.normaliseRight = normaliseRight;
            rightForms = streamRightValues().map(normaliseRight).collect(Collectors.toSet());
        }

        void addLeftValue(String value) {
            String form = normaliseLeft.apply(value);
            if (rightForms.contains(form)) {
                matchedForms.add(form);
            } else if (!value.isEmpty() && leftOnly.size() < JoinedSource.MAX_UNMATCHED_VALUES) {
                leftOnly.add(value);
            }
        }

        LoneValues build(String key, ColumnType leftType) {
            List<String> leftValues = List.copyOf(leftOnly);
            List<String> rightValues = streamRightValues()
                    .filter(value -> !matchedForms.contains(normaliseRight.apply(value)))
                    .toList();
            boolean isNumeric = leftType == ColumnType.NUMBER && right.type() == ColumnType.NUMBER;
            boolean compares = !isNumeric && (long) leftValues.size() * rightValues.size() <= MOST_PAIRS;
            return new LoneValues(
                    key,
                    isNumeric,
                    paired(leftValues, compares ? rightValues : List.of()),
                    paired(rightValues, compares ? leftValues : List.of()));
        }

        private Stream<String> streamRightValues() {
            return IntStream.range(0, right.size())
                    .filter(row -> !right.isMissing(row))
                    .mapToObj(right::text)
                    .distinct();
        }
    }

    /** Counts the left values that differ from an unmatched right value only in case, spaces or leading zeros. */
    public long countFormattingVariants() {
        Set<String> rightForms = right.stream().map(LoneValues::stripFormatting).collect(Collectors.toSet());
        return isNumeric
                ? 0
                : left.stream()
                        .map(LoneValues::stripFormatting)
                        .filter(rightForms::contains)
                        .count();
    }

    private static String stripFormatting(Lone lone) {
        return FORMATTING.matcher(lone.value).replaceAll("").toLowerCase(Locale.ROOT);
    }

    private static List<Lone> paired(List<String> values, List<String> others) {
        Map<String, String> otherByCode = new HashMap<>();
        others.forEach(other -> Countries.code(other).ifPresent(code -> otherByCode.putIfAbsent(code, other)));
        return values.stream()
                .map(value -> others.isEmpty() ? new Lone(value, List.of(), false) : pair(value, others, otherByCode))
                .sorted(Comparator.comparing(lone -> lone.likely.isEmpty()))
                .toList();
    }

    private static Lone pair(String value, List<String> others, Map<String, String> otherByCode) {
        Optional<String> code = Countries.code(value);
        if (code.map(otherByCode::get).isPresent()) {
            return new Lone(value, List.of(otherByCode.get(code.get())), true);
        }
        List<String> meanings = Countries.meanings(value).stream()
                .flatMap(name -> Countries.code(name).map(otherByCode::get).stream())
                .toList();
        // Iran is no slip for Iraq: two known countries are never each other's match.
        List<String> candidates = code.isEmpty()
                ? others
                : others.stream()
                        .filter(other -> !otherByCode.containsValue(other))
                        .toList();
        return new Lone(
                value,
                meanings.isEmpty() && value.length() > 4
                        ? Names.nearest(value, candidates).stream().toList()
                        : meanings,
                false);
    }
}
