package org.isotherm.panel.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.Transform;

/**
 * Reads a term such as {@code poly(temp,2)[0..5]:each(poor)}. A name with other signs than letters, digits and _ stands
 * in backticks.
 */
public final class TermParser {
    public static final int MOST_REGRESSORS = 2000;

    private static final int HIGHEST_POWER = 12;
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*|`[^`]+`");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,4}");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final String text;
    private final Variables variables;
    private int place;

    private TermParser(String text, Variables variables) {
        this.text = text;
        this.variables = variables;
    }

    /** Every product of the factors' columns, the leftmost varying slowest. */
    public static List<Regressor> parse(String term, Variables variables) {
        return new TermParser(term, variables).term();
    }

    public static void checkCount(long regressors) {
        if (regressors > MOST_REGRESSORS) {
            throw new InputException("The terms give more than " + MOST_REGRESSORS
                    + " regressors. Absorb a column with many levels as an effect.");
        }
    }

    private List<Regressor> term() {
        List<Regressor> products = List.of(new Regressor(List.of()));
        do {
            List<Factor> columns = factor();
            checkCount((long) products.size() * columns.size());
            products = products.stream()
                    .flatMap(left -> columns.stream().map(left::times))
                    .toList();
        } while (accept(":"));
        require(place == text.length(), "':' or the end");
        return products;
    }

    private List<Factor> factor() {
        boolean differenced = accept("D.");
        String function = Stream.of("poly", "bins", "each")
                .filter(name -> accept(name + "("))
                .findFirst()
                .orElse("");
        String variable = variable();
        if (!function.equals("each")) {
            variables.requireNumbers(variable);
        }
        List<? extends Transform> transforms = switch (function) {
            case "poly" -> {
                expect(",");
                yield IntStream.rangeClosed(1, power())
                        .mapToObj(Transform.Power::new)
                        .toList();
            }
            case "bins" -> bins();
            case "each" -> variables.levels(variable);
            default -> List.of(new Transform.Power(accept("^") ? power() : 1));
        };
        if (!function.isEmpty()) {
            expect(")");
        }
        int[] lags = lags();
        checkCount((long) transforms.size() * lags.length);
        return transforms.stream()
                .flatMap(transform ->
                        Arrays.stream(lags).mapToObj(lag -> new Factor(variable, transform, differenced, lag)))
                .toList();
    }

    private String variable() {
        int start = place;
        String typed = next(NAME, "the name of a column").replace("`", "");
        try {
            return variables.name(typed);
        } catch (InputException unknown) {
            place = start;
            throw fault(
                    text.substring(start).strip().matches("(?i)[LF]\\d*\\..*")
                            ? "Lags follow the name, as in temp[1], and leads are negative."
                            : unknown.getMessage());
        }
    }

    private int power() {
        int power = Integer.parseInt(next(WHOLE, "a power"));
        require(power >= 1 && power <= HIGHEST_POWER, "a power from 1 to " + HIGHEST_POWER);
        return power;
    }

    private List<Transform.Bin> bins() {
        List<Double> edges = new ArrayList<>(List.of(Double.NEGATIVE_INFINITY));
        OptionalDouble omitted = OptionalDouble.empty();
        while (omitted.isEmpty() && accept(",")) {
            if (accept("omit")) {
                expect("=");
                omitted = OptionalDouble.of(Double.parseDouble(next(NUMBER, "a value in the bin to leave out")));
            } else {
                edges.add(Double.parseDouble(next(NUMBER, "an edge")));
                if (edges.getLast() <= edges.get(edges.size() - 2)) {
                    throw fault("The edges of bins must rise.");
                }
            }
        }
        require(edges.size() > 1, "at least one edge");
        edges.add(Double.POSITIVE_INFINITY);
        double inOmitted = omitted.orElse(Double.NaN);
        return IntStream.range(1, edges.size())
                .mapToObj(end -> new Transform.Bin(edges.get(end - 1), edges.get(end)))
                .filter(bin -> bin.of(inOmitted) != 1)
                .toList();
    }

    private int[] lags() {
        if (!accept("[")) {
            return new int[] {0};
        }
        int first = Integer.parseInt(next(WHOLE, "a lag"));
        int last = accept("..") ? Integer.parseInt(next(WHOLE, "the last lag")) : first;
        require(last >= first, "a last lag that is not below the first");
        expect("]");
        return IntStream.rangeClosed(first, last).toArray();
    }

    private boolean accept(String word) {
        skipSpaces();
        boolean found = text.startsWith(word, place);
        place += found ? word.length() : 0;
        return found;
    }

    private void skipSpaces() {
        while (place < text.length() && Character.isWhitespace(text.charAt(place))) {
            place++;
        }
    }

    private void expect(String word) {
        require(accept(word), "'" + word + "'");
    }

    private String next(Pattern pattern, String wanted) {
        skipSpaces();
        Matcher match = pattern.matcher(text).region(place, text.length());
        require(match.lookingAt(), wanted);
        place = match.end();
        return match.group();
    }

    private void require(boolean holds, String wanted) {
        if (!holds) {
            throw fault("It needs " + wanted + " there.");
        }
    }

    private InputException fault(String reason) {
        return new InputException("The term '" + text + "' has a fault at position " + (place + 1) + ". " + reason);
    }
}
